package lightfront.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lightfront.problem.Measures;
import lightfront.problem.Quantity;
import lightfront.settings.MesonCatalogue;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.heading.Lexicon;
import lightfront.table.heading.Subject;
import lightfront.table.prose.Facts;
import lightfront.table.value.PrintedUnit;

/** The columns that papers on mesons set beside the model's: measured values, and the model's under the name BLFQ. */
final class MesonColumns {
    private MesonColumns() {}

    /** With each column of measured numbers as one of values. */
    static List<Heading> withMeasured(List<Heading> headings, Optional<Subject> subject, Lexicon lexicon) {
        return headings.stream()
                .map(heading -> heading.is(Plain.QUOTED) ? heading.as(Plain.OTHER) : heading)
                .map(heading -> lexicon.measured(heading)
                        .map(measured -> completed(measured, headings, subject))
                        .orElse(heading))
                .toList();
    }

    /** A bare "PDG" is the quantity that the caption or all other columns give, or else M, and is in that one's unit. */
    private static Heading completed(Heading measured, List<Heading> all, Optional<Subject> subject) {
        if (!measured.holdsValues() || all.stream().anyMatch(heading -> heading.is(Plain.QUANTITIES))) {
            return measured;
        }
        List<Heading> values =
                all.stream().filter(heading -> heading.is(Plain.VALUES)).toList();
        List<Quantity> named = Stream.concat(values.stream(), subject.flatMap(Subject::heading).stream())
                .flatMap(heading -> heading.named().stream())
                .distinct()
                .toList();
        Quantity quantity = measured.named().orElse(named.size() == 1 ? named.get(0) : Measures.MASS);
        String symbol = values.stream()
                .filter(heading -> heading.names(quantity))
                .map(heading -> heading.unit().symbol())
                .findFirst()
                .orElse("");
        return measured.as(Plain.VALUES).of(quantity).in(new PrintedUnit(1, symbol));
    }

    /** The method of the model of mesons is called BLFQ. That is another's only beside a column of the author's own. */
    static List<Heading> withOwnMethod(List<Heading> headings, Facts around, Lexicon lexicon) {
        boolean mesons =
                around.labels().stream().anyMatch(label -> label.particle().isPresent())
                        || around.settings().has(MesonCatalogue.KAPPA)
                        || headings.stream().anyMatch(heading -> heading.is(Plain.NAMES));
        if (!mesons || headings.stream().anyMatch(Heading::holdsValues)) {
            return headings;
        }
        return headings.stream().map(heading -> withoutBlfq(heading, lexicon)).toList();
    }

    private static Heading withoutBlfq(Heading heading, Lexicon lexicon) {
        if (!heading.name().contains("BLFQ")) {
            return heading;
        }
        Heading own = lexicon.heading(heading.name().replace("BLFQ", " "));
        return own.holdsValues() ? own.called(heading.name()).saying(heading.says()) : heading;
    }
}
