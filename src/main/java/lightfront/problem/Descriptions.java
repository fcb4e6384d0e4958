package lightfront.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import lightfront.model.Model;
import lightfront.observable.Estimate;
import lightfront.problem.Quantity.Kind;
import lightfront.theory.Perturbation;

/**
 * The numbers that stand beside results without being any. An audit checks them only where a column mapping asks for
 * them, or the file is this program's own.
 */
public final class Descriptions {

    /** One column minus another. */
    public static final Quantity DIFFERENCE =
            Quantity.named("difference", "difference").as(Kind.ARITHMETIC);

    /** The size of one column in per cent of another. */
    public static final Quantity PERCENT =
            Quantity.named("percent", "percentage").as(Kind.ARITHMETIC);

    private static final Quantity PERTURBATIVE = Quantity.named("bindingPT", "B to order alpha^4")
            .written("B_PT", "$B_\\mathrm{PT}$")
            .errorAs("")
            .as(Kind.THEORY);

    static final List<Definition> DEFINITIONS = List.of(
            PERTURBATIVE
                    .in(PositroniumProblem.class)
                    .warning(problem -> beyondPerturbationTheory(problem.model()))
                    .inTheory(Measures::bindingInTheory)
                    .by((states, query) -> Optional.of(Estimate.exact(Perturbation.binding(
                            query.state(),
                            states.problem(PositroniumProblem.class).model())))),
            Quantity.named("weight", "weight")
                    .errorAs("")
                    .as(Kind.WEIGHT)
                    .in(Problem.class)
                    .by((states, query) -> states.level(query.state()).map(level -> Estimate.exact(level.weight()))),
            sign(Quantity.named("c", "charge parity").written("C", "$C$"), Level::c),
            sign(Quantity.named("h", "T-parity").written("H", "$H$"), Level::h),
            DIFFERENCE.in(Problem.class).by((states, query) -> Optional.empty()),
            PERCENT.in(Problem.class).by((states, query) -> Optional.empty()));

    private Descriptions() {}

    private static Definition sign(Quantity.Builder quantity, Function<Level, OptionalInt> sign) {
        return quantity.errorAs("")
                .as(Kind.SIGN)
                .in(Problem.class)
                .by((states, query) -> states.level(query.state())
                        .map(sign)
                        .filter(OptionalInt::isPresent)
                        .map(value -> Estimate.exact(value.getAsInt())));
    }

    private static Optional<String> beyondPerturbationTheory(Model model) {
        if (model.photon().mass() > 0) {
            return Optional.of("perturbation theory is that of a massless photon, and leaves out the photon's mass");
        }
        return model.loops().isEmpty()
                ? Optional.empty()
                : Optional.of("perturbation theory to order alpha^4 leaves out the lepton loops");
    }
}
