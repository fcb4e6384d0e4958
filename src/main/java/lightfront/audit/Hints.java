package lightfront.audit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lightfront.calculation.SpectrumCache;
import lightfront.model.AnnihilationStrength;
import lightfront.model.BadInputException;
import lightfront.model.Model;
import lightfront.numerics.NumericalFailureException;
import lightfront.settings.Catalogue;
import lightfront.solver.Method;
import lightfront.table.Wording;

/** Says what a value that does not match would match: another state, annihilation switched or at its other strength, another method. */
final class Hints {
    /** Each costs up to five more runs, so a table that is wrong throughout gets hints for its first runs only. */
    private static final int MAX_RUNS = 6;
    /** After so many runs without any hint the fault lies elsewhere, as with a broken kernel. */
    private static final int MAX_FRUITLESS = 2;
    /** No hint is worth a run that costs more than this. */
    static final double MAX_COST = 15;

    private final SpectrumCache spectra;
    private final Wording wording;
    private final Set<SolverRun> tried = new HashSet<>();
    private final Set<SolverRun> fruitful = new HashSet<>();
    private boolean givenUp;

    Hints(SpectrumCache spectra, Wording wording) {
        this.spectra = spectra;
        this.wording = wording;
    }

    void giveUp() {
        givenUp = true;
    }

    /** @param shell the highest that the table needs of the value's run */
    String explain(Comparison value, int shell) {
        SolverRun run = value.run();
        boolean spent = tried.size() >= MAX_RUNS || tried.size() - fruitful.size() >= MAX_FRUITLESS;
        if (givenUp
                || (spent && !tried.contains(run))
                || !run.upToShell(spectra, shell).converged()) {
            return "";
        }
        tried.add(run);
        List<String> hints = new ArrayList<>();
        value.fittingStates(spectra, run.cost() > MAX_COST ? shell : shell + 1).stream()
                .findFirst()
                .ifPresent(term -> hints.add("the value belongs to " + term));
        annihilation(value, shell).ifPresent(hints::add);
        // With an explanation in hand, a slow and loose match on another method would only blur it.
        for (Method method : hints.isEmpty() ? otherMethods(run.method()) : List.<Method>of()) {
            if (matches(value, new SolverRun(run.model(), method), shell)) {
                hints.add("it would match with " + wording.choice("method", method.name())
                        + (method instanceof Method.Grid grid
                                ? " " + wording.choice("n1", "" + grid.n1()) + " "
                                        + wording.choice("n2", "" + grid.n2())
                                : ""));
            }
        }
        if (!hints.isEmpty()) {
            fruitful.add(run);
        }
        return String.join("; ", hints);
    }

    private Optional<String> annihilation(Comparison value, int shell) {
        Model model = value.run().model();
        Method method = value.run().method();
        if (matches(value, new SolverRun(model.withAnnihilation(!model.annihilation()), method), shell)) {
            return Optional.of("it would match " + (model.annihilation() ? "without" : "with") + " annihilation");
        }
        return Stream.of(AnnihilationStrength.values())
                .filter(strength -> matches(
                        value,
                        new SolverRun(model.withAnnihilation(true).withAnnihilationStrength(strength), method),
                        shell))
                .findFirst()
                .map(strength -> "it would match with " + (model.annihilation() ? "" : "annihilation and ")
                        + wording.choice(
                                Catalogue.ANNIHILATION_STRENGTH.name(),
                                Catalogue.ANNIHILATION_STRENGTH.text(strength)));
    }

    private static List<Method> otherMethods(Method used) {
        Method.Grid grid =
                used instanceof Method.Grid own ? own : Method.grid(Method.DEFAULT_POINTS, Method.DEFAULT_POINTS);
        return Stream.<Method>of(
                        Method.spectral(Method.DEFAULT_TOLERANCE),
                        Method.grid(grid.n1(), grid.n2()),
                        Method.thesis(grid.n1(), grid.n2()))
                .filter(method -> !method.name().equals(used.name()))
                .toList();
    }

    private boolean matches(Comparison value, SolverRun run, int shell) {
        try {
            return run.cost() <= MAX_COST
                    && run.upToShell(spectra, shell).converged()
                    && value.with(run).reproduced(spectra);
        } catch (BadInputException | NumericalFailureException outOfReach) {
            // A run that the user did not ask for must not end the audit.
            return false;
        }
    }
}
