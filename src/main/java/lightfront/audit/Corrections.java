package lightfront.audit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import lightfront.audit.compare.Comparison;
import lightfront.model.BadInputException;
import lightfront.numerics.Digits;
import lightfront.problem.SolutionCache;
import lightfront.settings.Choices;
import lightfront.settings.PositroniumCatalogue;
import lightfront.spectrum.Term;
import lightfront.table.value.Entry;
import lightfront.table.value.Printed;

/**
 * The errata that change what a table's values are checked against: a wrong term, or a wrong grid in the caption. Each
 * is a check of its own, which holds only if the values fail as printed and pass as corrected.
 */
final class Corrections {
    private final String table;
    private final Errata errata;
    private final SolutionCache cache;
    private final Check.Place caption;

    Corrections(String table, Errata errata, SolutionCache cache) {
        this.table = table;
        this.errata = errata;
        this.cache = cache;
        this.caption = new Check.Place(table, "caption", "grid", 1);
    }

    /** The value with its right term and on the right grid. */
    Comparison apply(Comparison value) {
        Comparison relabelled = errata.at(Check.Place.of(table, value.entry(), "term"))
                .map(recorded ->
                        value.with(recorded.read(() -> value.problem().scheme().parse(recorded.right()))))
                .orElse(value);
        return errata.at(caption)
                .map(recorded -> recorded.read(() -> onGrid(relabelled, recorded.right())))
                .orElse(relabelled);
    }

    private static Comparison onGrid(Comparison value, String size) {
        if (!size.matches("[0-9]{1,3}x[0-9]{1,3}") || !value.problem().hasFixedGrid()) {
            throw new BadInputException("a caption is corrected from one grid to another, written like 41x11");
        }
        String[] points = size.split("x", -1);
        return value.with(value.run()
                .with(Choices.NONE.with(PositroniumCatalogue.N1, points[0]).with(PositroniumCatalogue.N2, points[1])));
    }

    /** A cell that follows rightly from a wrong one is formed from the right one, if an erratum names it too. */
    Check arithmetic(Check.Place place, Entry entry) {
        Check asPrinted = Formulas.arithmetic(place, entry, entry.operands());
        if (asPrinted.verdict() != Verdict.REPRODUCED || errata.at(place).isEmpty()) {
            return asPrinted;
        }
        Stream<Printed> corrected = entry.operands().stream().map(operand -> errata.corrected(place, operand));
        return Formulas.arithmetic(place, entry, corrected.toList());
    }

    Optional<Check> label(Comparison value) {
        Check.Place place = Check.Place.of(table, value.entry(), "term");
        return errata.at(place).filter(any -> value.quantity().isMassOfRow()).map(recorded -> {
            Optional<Term> printed = value.label().term();
            String right = value.text(Objects.requireNonNull(value.term()));
            boolean holds = value.with(printed.orElse(null)).reproduced(cache);
            Check asPrinted = Check.inWords(place, printed.map(value::text).orElse("null"), right, holds);
            return Errata.judge(asPrinted, recorded, value.reproduced(cache));
        });
    }

    Optional<Check> caption(Choices printed, List<Comparison> values) {
        String size = printed.text(PositroniumCatalogue.N1).orElse("") + "x"
                + printed.text(PositroniumCatalogue.N2).orElse("");
        return errata.at(caption).map(recorded -> caption(recorded, size, ofFirstAndLastRun(values)));
    }

    /** These are enough to show that the printed grid misses. */
    private static List<Comparison> ofFirstAndLastRun(List<Comparison> values) {
        List<Comparison> levels = values.stream()
                .filter(value -> value.needsSolver() && value.quantity().isLevel())
                .toList();
        return levels.stream()
                .filter(value -> value.run().equals(levels.get(0).run())
                        || value.run().equals(levels.get(levels.size() - 1).run()))
                .toList();
    }

    private Check caption(Errata.Recorded recorded, String size, List<Comparison> sample) {
        List<Comparison> asPrinted = sample.stream()
                .map(value -> recorded.read(() -> onGrid(value, size)))
                .toList();
        long fitPrinted =
                asPrinted.stream().filter(value -> value.reproduced(cache)).count();
        long fitRight = sample.stream().filter(value -> value.reproduced(cache)).count();
        double worst =
                asPrinted.stream().mapToDouble(value -> value.miss(cache)).reduce(0, Math::max);
        Check check = Check.inWords(caption, size, recorded.right(), fitPrinted == sample.size())
                .noting("of the " + sample.size() + " values of the first and last run, the corrected grid gives "
                        + fitRight + " and the printed one " + fitPrinted + ", missing by up to "
                        + Digits.error(worst));
        return Errata.judge(check, recorded, fitRight > fitPrinted);
    }
}
