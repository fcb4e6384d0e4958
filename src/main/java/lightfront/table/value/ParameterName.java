package lightfront.table.value;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.document.Markup;
import lightfront.model.BadInputException;
import lightfront.numerics.Digits;
import lightfront.settings.Choices;
import lightfront.settings.MesonCatalogue;
import lightfront.settings.Numbers;
import lightfront.settings.Origin;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.settings.SettingNames;
import lightfront.settings.Syntax;

/**
 * A setting as a table names it, with all that the name says of its values: Λ/m, κ (MeV), 1/α or 10³α.
 *
 * @param inverse whether the numbers are 1 over its values
 */
public record ParameterName(Setting<?> setting, boolean inverse, PrintedUnit unit) {
    /** "1/α", "α^-1" or "alpha_inv". Of "10³/α" the factor has been taken. */
    private static final Pattern INVERSE = Pattern.compile("1?/(.*)|(.*)(?:\\^\\(?-1\\)?|[_ ]inv(?:erse)?)");
    /** "(m^2)" and "(1/m)" are natural units, but no parameter has them. */
    private static final Pattern POWER_OF_MASS = Pattern.compile("[/(\\[ ]m(?:_?[fe])?\\^?(?:2|-1)|[(\\[]1/m");
    /** "m", "m_f" or "m_e". */
    private static final Pattern MASS = Pattern.compile("m(_?[fe])?");

    private static final String DECIMAL_COMMA = ", since its comma may be a decimal or a thousands comma";

    public static ParameterName of(Setting<?> setting) {
        return new ParameterName(setting, false, PrintedUnit.NONE);
    }

    /** Empty unless the whole of the name is understood. */
    public static Optional<ParameterName> read(String name) {
        return in(name, PrintedUnit.NONE).or(() -> {
            PrintedUnit.Found sized = PrintedUnit.takeFrom(name);
            return hasPowerOfMass(name) ? Optional.empty() : in(sized.rest(), sized.unit());
        });
    }

    private static Optional<ParameterName> in(String name, PrintedUnit unit) {
        Matcher inverted = INVERSE.matcher(name);
        boolean inverse = inverted.matches() && !unit.isPhysical();
        return SettingNames.find(inverse ? inverted.replaceFirst("$1$2") : name)
                .map(setting -> new ParameterName(setting, inverse, unit));
    }

    /** A bare m, as in "m (GeV)", taken for the mass of a quark. */
    public static Optional<ParameterName> readAsQuarkMass(String name) {
        PrintedUnit.Found sized = PrintedUnit.takeFrom(name);
        return isMass(sized.rest())
                ? Optional.of(new ParameterName(MesonCatalogue.QUARK_MASS, false, sized.unit()))
                : Optional.empty();
    }

    public static boolean hasPowerOfMass(String name) {
        return POWER_OF_MASS.matcher(name).find();
    }

    public static boolean isMass(String name) {
        return MASS.matcher(name).matches();
    }

    public boolean takes(String text) {
        return value(text).isPresent();
    }

    /** What a text gives it, with a fault if that is no value or may be two. */
    public Choices.Value read(String text, Origin origin) {
        String number = PrintedUnit.takeFromCell(text).rest();
        String doubt = Numbers.isAmbiguous(number) ? setting + " " + Numbers.ambiguity(number) + DECIMAL_COMMA : "";
        return value(text)
                .map(value -> new Choices.Value(value, origin, doubt))
                .orElseGet(() -> new Choices.Value("?", origin, complaint(withUnit(text))));
    }

    /**
     * The same for a value from outside a file.
     *
     * @throws BadInputException if it is none
     */
    public Choices choose(String text) {
        if (equals(of(setting))) {
            return Choices.NONE.with(setting, text);
        }
        Choices.Value value = read(text, Origin.DEFAULT);
        if (!value.fault().isEmpty()) {
            throw new BadInputException(value.fault());
        }
        return Choices.NONE.with(setting, value);
    }

    /** With one of its values, as prose would have it. A comma that may be read in two ways stays in doubt. */
    public String equation(String text) {
        if (Numbers.isAmbiguous(text)) {
            return (inverse ? "1/" : "") + setting + "=" + (unit.scale() == 1 ? withUnit(text) : "?");
        }
        return setting + "=" + read(text, Origin.DEFAULT).text();
    }

    /** The choices of a table that plainly has decimal commas, in which 1,800 is 1.8. */
    public static Choices withDecimalCommas(Choices choices) {
        Map<Setting<?>, Choices.Value> values = new HashMap<>(choices.values());
        values.replaceAll((setting, value) ->
                value.fault().endsWith(DECIMAL_COMMA) ? new Choices.Value(value.text(), value.origin(), "") : value);
        return new Choices(values);
    }

    /** In its one spelling. */
    private Optional<String> value(String text) {
        if (!inverse && unit.scale() == 1) {
            return spelled(withUnit(text));
        }
        return Numbers.read(text)
                .map(printed -> new BigDecimal(Digits.exact(printed))
                        .scaleByPowerOfTen(-unit.exponent())
                        .doubleValue())
                .flatMap(number -> spelled(withUnit(Numbers.text(inverse ? 1 / number : number))));
    }

    private String withUnit(String text) {
        boolean hasOwn = PrintedUnit.takeFromCell(text).unit().isPhysical();
        return unit.isPhysical() && !hasOwn ? text + " " + unit.symbol() : text;
    }

    /** Cells also have "✓" for true, "m" and "1.8 m_f" for a cutoff, and "±1" for J_z. */
    private Optional<String> spelled(String text) {
        if (setting.syntax().kind() == Syntax.Kind.SWITCH) {
            return spelled(
                    setting,
                    switch (text) {
                        case "✓", "T", ".TRUE.", ".TRUE", ".true.", ".true", "included" -> "true";
                        case "✗", "F", ".FALSE.", ".FALSE", ".false.", ".false", "excluded" -> "false";
                        default -> text;
                    });
        }
        PrintedUnit.Found number = PrintedUnit.takeFromCell(isMass(text) ? "1 m" : text);
        return spelled(setting, text)
                .or(() -> number.unit().isPhysical()
                        ? Optional.empty()
                        : spelled(setting, number.rest().replaceFirst("^± ?", "")));
    }

    private static <T> Optional<String> spelled(Setting<T> setting, String text) {
        return setting.syntax().reader().apply(text.strip()).map(setting::text);
    }

    private String complaint(String text) {
        if (UnknownMacros.unknownIn(text).isPresent()) {
            return "the " + setting + " " + UnknownMacros.complaint(text, "");
        }
        boolean natural = PositroniumCatalogue.INSTANCE.own(setting).isPresent();
        if (natural && PrintedUnit.takeFromCell(text).unit().isPhysical()) {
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
