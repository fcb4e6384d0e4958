package lightfront.table.value;

import java.util.Optional;
import java.util.OptionalDouble;
import lightfront.document.Markup;
import lightfront.model.BadInputException;
import lightfront.settings.Numbers;

/**
 * A number as a table prints it.
 *
 * @param text the value without its error, with a decimal point and an ASCII minus
 * @param halfUnit half a unit of the last digit that is meant
 * @param bar the error printed with it, if any
 * @param dumped whether it has all the digits of a double, which claim no accuracy
 * @param commaInDoubt whether it was printed as 3,031, and may be a thousand times larger than its value
 */
public record Printed(
        String text, double value, double halfUnit, Optional<Bar> bar, boolean dumped, boolean commaInDoubt) {

    /** How far the true value may lie above and below. */
    public record Bar(double above, double below) {
        /** Independent errors add in quadrature. */
        public Bar and(Bar other) {
            return new Bar(StrictMath.hypot(above, other.above), StrictMath.hypot(below, other.below));
        }

        public Bar times(double factor) {
            return new Bar(factor * above, factor * below);
        }

        public double widest() {
            return Math.max(above, below);
        }
    }

    /**
     * Reads {@code 1.049552(17)}, {@code 1.04955 ± 0.00002}, {@code 1,0D-3} and their kin.
     *
     * @return empty for a blank or a dash
     * @throws BadInputException for anything else that is not a number
     */
    public static Optional<Printed> parse(String cell) {
        String plain = cell.length() > Numbers.MAX_LENGTH ? cell : Markup.plain(cell);
        return NumberSyntax.isNoValue(plain)
                ? Optional.empty()
                : Optional.of(NumberSyntax.read(plain).orElseThrow(() -> notANumber(cell)));
    }

    /** A finite number without an error. */
    public static double parsePlain(String cell) {
        return parse(cell)
                .filter(number -> Double.isFinite(number.value) && number.bar.isEmpty())
                .orElseThrow(() -> notANumber(cell))
                .value;
    }

    /** A tolerance of zero is most often a small one that was printed with too few decimals. */
    public static double parseTolerance(String cell) {
        double value = parsePlain(cell);
        if (value <= 0) {
            throw new BadInputException("the tolerance " + Markup.quoted(cell) + " is not above zero");
        }
        return value;
    }

    public static boolean isNumber(String cell) {
        return NumberSyntax.read(cell).isPresent();
    }

    private static BadInputException notANumber(String cell) {
        return new BadInputException(UnknownMacros.complaint(cell, "is not a number"));
    }

    /** The wider side of its error. */
    public OptionalDouble error() {
        return bar.stream().mapToDouble(Bar::widest).findAny();
    }

    public Printed with(Bar own) {
        return new Printed(text, value, halfUnit, Optional.of(own), dumped, commaInDoubt);
    }

    public Printed withHalfUnit(double other) {
        return new Printed(text, value, other, bar, dumped, commaInDoubt);
    }
}
