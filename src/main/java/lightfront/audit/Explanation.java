package lightfront.audit;

import java.util.List;

/**
 * The outcome of the search for the one change that makes a failing table reproduce.
 *
 * @param change in words; empty if nothing fits
 * @param explained how many of the values reproduce with the change, or as the table stands if there is none
 * @param values how many values of the table need the solver
 * @param command the command line that shows it; empty if no flag makes the change
 * @param tried the kinds of change that were tried
 */
public record Explanation(String change, int explained, int values, String command, List<String> tried) {
    /** In one or two sentences. */
    @Override
    public String toString() {
        return change.isEmpty()
                ? "no single change makes the table reproduce; tried " + String.join(", ", tried)
                : change + " explains " + explained + " of the " + values + " values";
    }
}
