package lightfront.fit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import lightfront.audit.compare.Comparison;
import lightfront.model.BadInputException;
import lightfront.problem.TermScheme;
import lightfront.spectrum.Term;
import lightfront.table.value.StateLabel;

/** Refuses rows whose labels do not give each value one state of its own. Nothing is solved. */
final class Labels {
    private Labels() {}

    /**
     * Rows without a whole term go by the order of mass. That settles their states only if the table has a row for
     * each state that the label admits in a shell: four for 1P, where a single row may as well be their centroid.
     */
    static void requireSettled(List<Comparison> values) {
        for (Comparison value : values) {
            Term term = value.quantity().about().orElse(value.term());
            if (term != null && !term.occursAt(value.problem().jz())) {
                throw new BadInputException("line " + value.line() + ": the model has no state "
                        + value.entry().row() + " at J_z = " + value.problem().jz());
            }
            if (value.rank() >= 0 && !value.label().isEmpty()) {
                requireWholeGroup(value, values);
            }
        }
        requireDistinct(values.stream().filter(value -> value.rank() < 0).toList());
    }

    private static void requireWholeGroup(Comparison value, List<Comparison> values) {
        TermScheme scheme = value.problem().scheme();
        List<Term> admitted = scheme.upToShell(value.shell(), value.problem().jz()).stream()
                .filter(value.label()::admits)
                .sorted(Comparator.comparingInt(scheme::shellOf).thenComparingInt(Term::orbital))
                .toList();
        if (value.rank() >= admitted.size()) {
            throw new BadInputException("line " + value.line() + ": the model has no state "
                    + value.entry().row() + " at J_z = " + value.problem().jz() + " besides those of the other rows");
        }
        Term own = admitted.get(value.rank());
        // A label without a level, such as 1^--, counts through the waves one after another.
        boolean countsWaves = !value.label().parts().containsKey(StateLabel.Part.N);
        List<Term> group = admitted.stream()
                .filter(term -> scheme.shellOf(term) == scheme.shellOf(own)
                        && (!countsWaves || term.orbital() == own.orbital()))
                .toList();
        long rows = values.stream()
                .filter(other -> other.problem().equals(value.problem()))
                .filter(other -> other.rank() >= 0
                        ? other.label().equals(value.label())
                                && other.rank() < admitted.size()
                                && group.contains(admitted.get(other.rank()))
                        : other.term() != null && group.contains(other.term()))
                .map(other -> other.rank() >= 0 ? other.rank() : other.term())
                .distinct()
                .count();
        if (rows < group.size()) {
            throw new BadInputException("line " + value.line() + ": the label '" + value.label()
                    + "' leaves its state open among "
                    + group.stream().map(scheme::text).collect(Collectors.joining(", "))
                    + "; write its term, since a fit takes no average over states");
        }
    }

    /** @param values each with its term, unless its quantity is about one state */
    static void requireDistinct(List<Comparison> values) {
        Map<List<Object>, Comparison> claims = new HashMap<>();
        for (Comparison value : values) {
            Term term = Objects.requireNonNull(value.quantity().about().orElse(value.term()));
            // The same number in another unit is no second measurement.
            List<Object> claim =
                    List.of(value.problem(), value.quantity(), value.entry().transfer(), value.statesFrom(term));
            Comparison earlier = claims.put(claim, value);
            if (earlier != null) {
                throw new BadInputException("line " + value.line() + ": line " + earlier.line() + " already gives "
                        + value.quantity() + " of " + value.text(term));
            }
        }
    }
}
