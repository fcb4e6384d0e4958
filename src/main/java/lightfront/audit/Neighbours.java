package lightfront.audit;

import java.util.List;
import java.util.Optional;
import lightfront.calculation.SpectrumCache;
import lightfront.spectrum.Term;

/** Finds the values that hold only within a tolerance so wide that another state would pass as well. */
final class Neighbours {
    private static final int MAX_NAMED = 5;
    /** The levels of shell N lie below this many times the Bohr value 1/N², short of the critical coupling. */
    private static final double ABOVE_BOHR = 1.5;

    private Neighbours() {}

    /** @param shell the highest that the table needs of the value's run */
    static Optional<String> of(Comparison value, int shell, SpectrumCache spectra) {
        Term own = value.state(spectra);
        if (own == null) {
            return Optional.empty();
        }
        double reach = Prediction.find(spectra, value.run(), own)
                        .flatMap(state -> state.binding().stream().boxed().findAny())
                        .orElse(0.0)
                - 2 * value.allowed().widest() / value.perBinding();
        boolean intoNextShell = own.shell() == shell
                && shell < 5
                && 2 * value.allowed().widest() / value.perBinding() > 0.01
                && reach < ABOVE_BOHR / ((shell + 1) * (shell + 1));
        List<Term> fitting = value.fittingStates(spectra, shell);
        return (intoNextShell && fitting.size() < 2 ? value.fittingStates(spectra, shell + 1) : fitting)
                .stream()
                        .filter(term -> !term.equals(own))
                        .findFirst()
                        .map(term -> term + " for " + value.entry().row() + ", "
                                + value.setup().headingOf(value.entry()));
    }

    static List<String> warning(List<String> cases) {
        return cases.isEmpty()
                ? List.of()
                : List.of("the tolerance of " + cases.size() + (cases.size() == 1 ? " value" : " values")
                        + " is so wide that a neighbouring state would pass too: "
                        + String.join("; ", cases.subList(0, Math.min(MAX_NAMED, cases.size())))
                        + (cases.size() > MAX_NAMED ? "; ..." : ""));
    }
}
