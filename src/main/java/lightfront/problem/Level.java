package lightfront.problem;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import lightfront.meson.MesonTerm;
import lightfront.observable.Estimate;
import lightfront.spectrum.Term;

/** One state of a {@link Problem}. */
public interface Level {
    Term term();

    /** The probability of its term in it. */
    double weight();

    /** The charge parity, which unequal masses lack. */
    OptionalInt c();

    /** The T-parity, which exists at J_z = 0 only. */
    OptionalInt h();

    /** J^PC as {@code 1--}, or J^P where there is no C. */
    default String jpc() {
        return MesonTerm.of(term()).jpc(c().isPresent());
    }

    /** In the problem's unit of mass, with the solver's error. Empty if the state has no such quantity. */
    Optional<Estimate> value(Quantity quantity);

    /** Its distance from the ground state, as a quantity that {@link Quantity#isInterval is an interval}. */
    Optional<Estimate> above(Level ground, Quantity interval);

    /** F(Q²), for a Q² in the problem's unit of mass squared. */
    Estimate formFactor(double q2);

    /** The quantities that say which state it is, and not how heavy. */
    default Optional<Estimate> label(Quantity quantity) {
        OptionalDouble value = switch (quantity) {
            case WEIGHT -> OptionalDouble.of(weight());
            case CHARGE_PARITY -> c().stream().asDoubleStream().findFirst();
            case T_PARITY -> h().stream().asDoubleStream().findFirst();
            default -> OptionalDouble.empty();
        };
        return value.stream()
                .mapToObj(exact -> new Estimate(exact, OptionalDouble.empty()))
                .findFirst();
    }
}
