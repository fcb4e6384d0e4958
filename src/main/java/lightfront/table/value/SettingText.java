package lightfront.table.value;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import lightfront.document.Markup;
import lightfront.model.BadInputException;
import lightfront.settings.Setting;
import lightfront.settings.SettingNames;
import lightfront.settings.Syntax;

/** Settings and their values as running text and cells spell them. */
public final class SettingText {
    private static final Pattern INVERSE = Pattern.compile("1/(.*)|(.*)(?:\\^\\(?-1\\)?|[_ ]inv(?:erse)?)");

    private SettingText() {}

    /** A name may carry the fermion's mass as its unit, as Λ/m does. */
    public static Optional<Setting<?>> named(String name) {
        String bare = name.indexOf('/') < 0 && name.indexOf('(') < 0 && name.indexOf('[') < 0
                ? name
                : withoutNaturalUnit(name);
        return SettingNames.find(bare);
    }

    private static String withoutNaturalUnit(String name) {
        PrintedUnit.Found found = PrintedUnit.takeFrom(name);
        return found.unit().equals(new PrintedUnit(1, "m")) ? found.rest() : name;
    }

    /** The setting of which a name such as 1/α or α^-1 is the inverse. */
    public static Optional<Setting<?>> inverted(String name) {
        return INVERSE.matcher(name).matches() ? named(INVERSE.matcher(name).replaceFirst("$1$2")) : Optional.empty();
    }

    /** The value in its one spelling; empty if the text is none. */
    public static Optional<String> value(Setting<?> setting, String text) {
        String word = setting.syntax().kind() != Syntax.Kind.SWITCH
                ? text
                : switch (text) {
                    case "✓", "T", ".TRUE.", ".TRUE", ".true.", ".true", "included" -> "true";
                    case "✗", "F", ".FALSE.", ".FALSE", ".false.", ".false", "excluded" -> "false";
                    default -> text;
                };
        PrintedUnit.Found number = PrintedUnit.takeFromCell(word.matches("m(_?[fe])?") ? "1 m" : word);
        for (String form :
                List.of(word, number.unit().isPhysical() ? word : number.rest().replaceFirst("^± ?", ""))) {
            Optional<String> value = spelled(setting, form);
            if (value.isPresent()) {
                return value;
            }
        }
        return Optional.empty();
    }

    private static <T> Optional<String> spelled(Setting<T> setting, String text) {
        return setting.syntax().reader().apply(text.strip()).map(setting::text);
    }

    /** Why a text is no value of the setting. */
    public static String complaint(Setting<?> setting, String text) {
        if (UnknownMacros.unknownIn(text).isPresent()) {
            return "the " + setting + " " + UnknownMacros.complaint(text, "");
        }
        if (PrintedUnit.takeFromCell(text).unit().isPhysical()) {
            return "the " + setting + " " + Markup.quoted(text) + " must be in units of the fermion mass";
        }
        try {
            setting.parse(text);
            return Markup.quoted(text) + " is not a plain value of " + setting;
        } catch (BadInputException refusal) {
            return refusal.getMessage();
        }
    }
}
