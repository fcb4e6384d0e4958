package lightfront.table;

import lightfront.settings.Origin;
import lightfront.settings.Setting;
import lightfront.settings.Syntax;

/** How a message names what its reader can set: a caller of the library has options, and a command line has flags. */
public enum Wording {
    OPTIONS,
    FLAGS;

    /** "--columns", or "the option columns". */
    public String option(String name) {
        return (this == FLAGS ? "--" : "the option ") + name;
    }

    /** "--method grid", or "method=grid". */
    public String choice(String name, String value) {
        if (this == OPTIONS) {
            return name + "=" + value;
        }
        return switch (value) {
            case "true" -> "--" + name;
            case "false" -> "--no-" + name;
            default -> "--" + name + " " + value.replace(' ', ',');
        };
    }

    /** How to settle a setting that a file leaves in doubt. */
    public String remedy(Setting<?> setting) {
        return "settle it with "
                + (setting.syntax().kind() == Syntax.Kind.SWITCH
                        ? choice(setting.name(), "true") + " or " + choice(setting.name(), "false")
                        : option(setting.name()))
                + ", or with a comment '" + setting + ": ...' in the table";
    }

    /** The origin of a value that was given from outside the file. */
    public Origin origin() {
        return new Origin(this == FLAGS ? "flag" : "option", 0);
    }
}
