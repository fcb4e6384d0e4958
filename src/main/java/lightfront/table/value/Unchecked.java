package lightfront.table.value;

import java.util.Optional;
import lightfront.settings.Setting;
import lightfront.settings.SettingNames;

/**
 * A number, or something that looks like a parameter, that the audit cannot use.
 *
 * @param column its heading, or the kind of remark that it stands in
 */
public record Unchecked(int line, String row, String column, String text, String reason) {
    public static final String NOT_UNDERSTOOD = "this looks like a parameter, and is not understood";
    public static final String SPARE_ERROR =
            "this error belongs to no value that is checked, or to one with an error of its own";

    /** The reason of a number that the user has declared to be someone else's. It is counted apart. */
    public static final String QUOTED = "it is quoted from other people";

    /** Something that stands in no row with a name. */
    public static Unchecked remark(int line, String kind, String text, String reason) {
        return new Unchecked(line, "line " + line, kind, text, reason);
    }

    /** The setting, if this is a mention of one that gives it no value. Any statement of it settles that. */
    public Optional<Setting<?>> mention() {
        return SettingNames.find(text);
    }
}
