package lightfront.calculation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lightfront.model.Model;
import lightfront.solver.Goal;
import lightfront.solver.Method;
import lightfront.solver.grid.DiagonalCache;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;

/** Remembers spectra, so that one which several checks need is computed once. For one thread at a time. */
public final class SpectrumCache {
    /** Where shells overlap, a term is looked for this many shells above its own. */
    private static final int OVERLAP = 3;

    private record Key(Model model, Method method, Goal.Source goals) {}

    private record Known(int asked, Spectrum spectrum) {}

    private final Map<Key, Known> known = new HashMap<>();
    private final DiagonalCache diagonals = new DiagonalCache();
    private final Runnable afterEachRun;

    public SpectrumCache() {
        this(() -> {});
    }

    public SpectrumCache(Runnable afterEachRun) {
        this.afterEachRun = afterEachRun;
    }

    /** A cache for another thread, which reports its runs to the same listener. */
    public SpectrumCache emptySibling() {
        return new SpectrumCache(afterEachRun);
    }

    /** At least as many states as the shells up to the given one hold. Those of a grid carry no error estimate. */
    public Spectrum upToShell(Model model, Method method, int shell) {
        return solve(Calculation.upToShell(model, method, shell));
    }

    /** Tells the listener of a run that was made elsewhere. */
    public void countRun() {
        afterEachRun.run();
    }

    /** At least its states. Those of a grid carry no error estimate. */
    public Spectrum solve(Calculation calculation) {
        Key key = new Key(calculation.model(), calculation.method(), calculation.goals());
        Known entry = known.get(key);
        if (entry == null || entry.asked() < calculation.states()) {
            entry = new Known(calculation.states(), calculation.solveWithoutEstimate(diagonals));
            known.put(key, entry);
            afterEachRun.run();
        }
        return entry.spectrum();
    }

    /** Empty if the term does not occur in the sector, is not bound, or lies beyond what the method resolves. */
    public Optional<State> find(Model model, Method method, Term term) {
        return find(model, method, term, Goal.NONE);
    }

    /** The same, refined until the goals are met too, such as {@code Observable.GOALS}. */
    public Optional<State> find(Model model, Method method, Term term, Goal.Source goals) {
        if (!term.occursAt(model.jz()) || !Calculation.resolves(model, method, term.shell())) {
            return Optional.empty();
        }
        Optional<State> state = Optional.empty();
        for (int shell = term.shell(); state.isEmpty() && shell <= term.shell() + OVERLAP; shell++) {
            state = solve(Calculation.upToShell(model, method, shell).with(goals))
                    .find(term);
        }
        return state;
    }

    /** B of a term, or NaN where there is none. */
    public double binding(Model model, Method method, Term term) {
        return find(model, method, term)
                .map(state -> state.binding().orElse(Double.NaN))
                .orElse(Double.NaN);
    }
}
