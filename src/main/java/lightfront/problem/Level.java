package lightfront.problem;

import java.util.OptionalInt;
import lightfront.meson.MesonTerm;
import lightfront.spectrum.Term;

/** What a row of a spectrum is about: an {@link Eigenstate} or a whole {@link Multiplet}. */
public interface Level {

    /** Below this weight, another term may have more than half as much of a state as the one that names it. */
    double MIXED = 2.0 / 3;

    /** No level with this much of its term is about to lose its name to another. */
    double SAFE = 0.75;

    Term term();

    /** The probability of its term in it. */
    double weight();

    /** The charge parity, which unequal masses lack. */
    OptionalInt c();

    /** The T-parity, which exists at J_z = 0 only. */
    OptionalInt h();

    /** Whether its term is too small a part of it to name it beyond doubt. */
    default boolean isMixture() {
        return weight() < MIXED;
    }

    /** J^PC as {@code 1--}, or J^P where there is no C. */
    default String jpc() {
        return MesonTerm.of(term()).jpc(c().isPresent());
    }
}
