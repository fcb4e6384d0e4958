package lightfront.table;

import java.util.Optional;
import lightfront.document.Markup;
import lightfront.settings.Numbers;

/** The Q² at which a form factor is given, as printed. */
public record Transfer(double value, Measure measure) {
    static boolean isName(String name) {
        return Markup.key(name).matches("q2|qsquared");
    }

    static Optional<Transfer> read(String cell, Measure ofHeading) {
        Measure.Found found = Measure.takeFromCell(cell);
        Measure measure = found.measure().and(ofHeading);
        return Numbers.read(found.rest())
                .filter(value -> value >= 0 && (!measure.isPhysical() || measure.dimension() == 2))
                .map(value -> new Transfer(value, measure));
    }
}
