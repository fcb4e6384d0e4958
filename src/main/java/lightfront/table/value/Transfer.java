package lightfront.table.value;

import java.util.Optional;
import lightfront.document.Markup;
import lightfront.settings.Numbers;

/** The Q² at which a form factor is given, as printed. */
public record Transfer(double value, PrintedUnit unit) {
    public static boolean isName(String name) {
        return Markup.key(name).matches("q2|qsquared");
    }

    public static Optional<Transfer> read(String cell, PrintedUnit ofHeading) {
        PrintedUnit.Found found = PrintedUnit.takeFromCell(cell);
        PrintedUnit unit = found.unit().and(ofHeading);
        return Numbers.read(found.rest())
                .filter(value -> value >= 0 && (!unit.isPhysical() || unit.dimension() == 2))
                .map(value -> new Transfer(value, unit));
    }
}
