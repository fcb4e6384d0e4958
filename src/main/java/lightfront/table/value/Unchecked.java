package lightfront.table.value;

import java.util.Optional;
import lightfront.settings.Setting;

/**
 * A number, or something that looks like a parameter, that the audit cannot use.
 *
 * @param column its heading, or the kind of remark that it stands in
 */
public record Unchecked(int line, String row, String column, String text, String reason) {
    /** The setting, if this is a mention of one that says neither yes nor no. Any statement of it settles that. */
    public Optional<Setting<?>> mention() {
        return SettingText.named(text);
    }
}
