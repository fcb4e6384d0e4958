package lightfront.audit.compare;

import java.util.Optional;
import lightfront.observable.Estimate;
import lightfront.problem.Level;
import lightfront.problem.Problem;
import lightfront.problem.Quantity;
import lightfront.problem.Refinement;
import lightfront.problem.SolutionCache;
import lightfront.spectrum.Term;
import org.jspecify.annotations.Nullable;

/** What the model gives for a quantity, with the solver's error where the method has one. NaN if it gives nothing. */
public record Prediction(double value, double error) {
    /** For any quantity but a form factor, in the problem's own unit. */
    public static Prediction of(SolutionCache cache, Problem problem, Quantity quantity, @Nullable Term ofRow) {
        Optional<Level> level = level(cache, problem, quantity, termOf(quantity, ofRow));
        return of(
                quantity.isInterval()
                        ? level.flatMap(ground -> level(cache, problem, quantity, Term.TRIPLET)
                                .flatMap(triplet -> triplet.above(ground, quantity)))
                        : level.flatMap(found -> found.value(quantity)));
    }

    /** Refining for an observable is worth it only for a state that is there. */
    static Optional<Level> level(SolutionCache cache, Problem problem, Quantity quantity, @Nullable Term term) {
        return Optional.ofNullable(term)
                .filter(known -> !quantity.isObservable()
                        || cache.find(problem, known, Refinement.NONE).isPresent())
                .flatMap(known -> cache.find(problem, known, Refinement.of(quantity, known)));
    }

    static Prediction of(Optional<Estimate> estimate) {
        return estimate.map(found -> new Prediction(found.value(), found.error().orElse(0)))
                .orElse(new Prediction(Double.NaN, 0));
    }

    /** The state that a quantity is about, which for some is the same in every row. */
    static @Nullable Term termOf(Quantity quantity, @Nullable Term ofRow) {
        return switch (quantity) {
            case SINGLET, HYPERFINE, HYPERFINE_INTERVAL -> Term.SINGLET;
            case TRIPLET -> Term.TRIPLET;
            default -> ofRow;
        };
    }

    Prediction times(double factor) {
        return new Prediction(factor * value, Math.abs(factor) * error);
    }
}
