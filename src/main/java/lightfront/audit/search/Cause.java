package lightfront.audit.search;

/**
 * A change that makes more of a table reproduce.
 *
 * @param change in words; empty if nothing does
 * @param explained how many values reproduce with it
 * @param command the command line that shows it; empty if no flag makes the change
 */
public record Cause(String change, int explained, String command) {}
