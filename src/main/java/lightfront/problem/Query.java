package lightfront.problem;

import java.util.List;
import java.util.OptionalDouble;
import lightfront.spectrum.Term;

/**
 * One number that is asked for.
 *
 * @param states as many as its quantity takes, the initial one first
 * @param q2 in the problem's unit of mass squared, for a quantity that takes it
 */
public record Query(Definition definition, List<Term> states, OptionalDouble q2) {

    public Query {
        states = List.copyOf(states);
    }

    public Query(Definition definition, Term... states) {
        this(definition, List.of(states), OptionalDouble.empty());
    }

    /** The only state, or the initial one. */
    public Term state() {
        return states.get(0);
    }

    public Term finalState() {
        return states.get(1);
    }
}
