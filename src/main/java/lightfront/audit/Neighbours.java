package lightfront.audit;

import java.util.List;
import java.util.Optional;
import lightfront.calculation.SpectrumCache;
import lightfront.spectrum.Term;

/** Finds the values that hold only within a tolerance so wide that another state would pass as well. */
final class Neighbours {
    private static final int MAX_NAMED = 5;
    /** Above this shell one more costs too much for a warning. */
    private static final int LAST_SHELL = 4;

    private Neighbours() {}

    /** @param shell the highest that the table needs of the value's run */
    static Optional<String> of(Comparison value, int shell, SpectrumCache spectra) {
        Term own = value.state(spectra);
        if (own == null) {
            return Optional.empty();
        }
        boolean intoNextShell =
                own.shell() == shell && mayReachNextShell(value.allowed().widest() / value.perBinding(), shell);
        List<Term> fitting = value.fittingStates(spectra, shell);
        return (intoNextShell && fitting.size() < 2 ? value.fittingStates(spectra, shell + 1) : fitting)
                .stream()
                        .filter(term -> !term.equals(own))
                        .findFirst()
                        .map(term -> term + " for " + value.entry().row() + ", "
                                + value.setup().headingOf(value.entry()));
    }

    /** Whether twice a tolerance in B covers half the gap between Bohr's levels 1/N² and 1/(N+1)². */
    static boolean mayReachNextShell(double tolerance, int shell) {
        return shell <= LAST_SHELL && 4 * tolerance > 1.0 / (shell * shell) - 1.0 / ((shell + 1) * (shell + 1));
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
