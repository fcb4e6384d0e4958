package lightfront.audit.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.audit.compare.Comparison;
import lightfront.problem.Problem;
import lightfront.problem.Quantity;
import lightfront.settings.Choices;
import lightfront.settings.SharedSettings;
import lightfront.spectrum.Term;
import lightfront.table.Wording;

/** Finds that a value is right for its term, but for another member of the multiplet or for their mean. */
final class OtherSectors {
    private OtherSectors() {}

    /** @param matches whether the value is reproduced with a change */
    static Optional<String> hint(Comparison value, Term term, Predicate<Choices> matches, Wording wording) {
        Problem problem = value.problem();
        // An interval between the lowest levels stands in the singlet's row, and moves with the triplet.
        int last = Math.min(value.quantity().needsState() ? term.total() : 1, problem.lastSector());
        if (value.quantity().is(Quantity.Trait.OF_MULTIPLET) || (last == 0 && problem.jz() == 0)) {
            return Optional.empty();
        }
        List<String> sectors = IntStream.rangeClosed(0, last)
                .filter(jz -> problem.isOfMultiplets() || jz != Math.abs(problem.jz()))
                .mapToObj(Integer::toString)
                .filter(jz -> matches.test(Choices.NONE.with(SharedSettings.JZ, jz)))
                .toList();
        boolean mean = !problem.isOfMultiplets()
                && last > 0
                && matches.test(Choices.NONE.with(SharedSettings.JZ, SharedSettings.ALL));
        return Stream.concat(
                        Stream.of("belongs to J_z = " + String.join(" or ", sectors))
                                .filter(any -> !sectors.isEmpty()),
                        Stream.of("is the mean of the multiplet over J_z, which needs "
                                        + wording.choice(SharedSettings.JZ.name(), SharedSettings.ALL))
                                .filter(any -> mean))
                .reduce((member, whole) -> member + ", or " + whole)
                .map(found -> "the value " + found);
    }
}
