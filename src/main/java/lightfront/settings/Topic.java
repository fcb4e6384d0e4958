package lightfront.settings;

/**
 * Words by which a text speaks of a setting without naming it, as "a fixed coupling" speaks of N_f. No value is read from
 * them. They only keep a default from standing in for what the author meant.
 *
 * @param words a pattern, in any letter case
 * @param fitting a pattern for the values that the words describe; empty if they describe none
 */
public record Topic(Setting<?> setting, String words, String fitting) {}
