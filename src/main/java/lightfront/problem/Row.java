package lightfront.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lightfront.observable.Estimate;
import lightfront.spectrum.Term;

/**
 * The numbers of one level, or of a pair of levels, without any wavefunction.
 *
 * @param states one, or an initial and a final one
 * @param byField its value in each column of the output that has one
 */
public record Row(List<Term> states, Map<String, Estimate> byField) {

    /** The field of the final state. */
    public static final String FINAL = "final";

    public Row {
        states = List.copyOf(states);
        byField = Map.copyOf(byField);
    }

    public Row(Term term, Map<String, Estimate> byField) {
        this(List.of(term), byField);
    }

    /** With a value in each column that takes so many states, where they have one. */
    public static Row of(States states, List<Term> terms, List<Column> columns) {
        Map<String, Estimate> byField = new HashMap<>();
        for (Column column : columns) {
            if (column.quantity().states() == terms.size()) {
                column.value(states, terms).ifPresent(value -> byField.put(column.field(), value));
            }
        }
        return new Row(terms, byField);
    }

    /** The only state, or the initial one. */
    public Term term() {
        return states.get(0);
    }

    public Optional<Term> finalState() {
        return states.stream().skip(1).findFirst();
    }

    public Optional<Estimate> in(Column column) {
        return Optional.ofNullable(byField.get(column.field()));
    }

    /** NaN where it has none. */
    public double valueIn(Column column) {
        return in(column).map(Estimate::value).orElse(Double.NaN);
    }

    /** NaN for a pair, and for a multiplet without a mean. */
    public double massSquared() {
        Estimate value = byField.get(Measures.MASS_SQUARED.field());
        return value == null ? Double.NaN : value.value();
    }
}
