package lightfront.sweep;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lightfront.model.Parameters;
import lightfront.solver.Method;
import lightfront.solver.Request;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;

/** Remembers spectra, so that one which several checks need is computed once. For one thread at a time. */
public final class Spectra {
    /** Where shells overlap, a term is looked for this many shells above its own. */
    private static final int OVERLAP = 3;

    private record Key(Parameters parameters, Method method) {}

    private record Known(int asked, Spectrum spectrum) {}

    private final Map<Key, Known> known = new HashMap<>();
    private final Runnable afterEachRun;

    public Spectra() {
        this(() -> {});
    }

    public Spectra(Runnable afterEachRun) {
        this.afterEachRun = afterEachRun;
    }

    /** At least as many states as the shells up to the given one hold. Those of a grid carry no error estimate. */
    public Spectrum upToShell(Parameters parameters, Method method, int shell) {
        Request request = Request.upToShell(parameters, method, shell);
        Key key = new Key(parameters, method);
        Known entry = known.get(key);
        if (entry == null || entry.asked() < request.states()) {
            entry = new Known(request.states(), request.solveWithoutEstimate());
            known.put(key, entry);
            afterEachRun.run();
        }
        return entry.spectrum();
    }

    /** Empty if the term does not occur in the sector, is not bound, or lies beyond what the method resolves. */
    public Optional<State> find(Parameters parameters, Method method, Term term) {
        if (!term.occursAt(parameters.jz()) || !Request.resolves(parameters, method, term.shell())) {
            return Optional.empty();
        }
        Optional<State> state = Optional.empty();
        for (int shell = term.shell(); state.isEmpty() && shell <= term.shell() + OVERLAP; shell++) {
            state = upToShell(parameters, method, shell).find(term);
        }
        return state;
    }

    /** B of a term, or NaN where there is none. */
    public double binding(Parameters parameters, Method method, Term term) {
        return find(parameters, method, term)
                .map(state -> state.binding().orElse(Double.NaN))
                .orElse(Double.NaN);
    }

    /** M² of a term, or NaN where there is none. */
    public double massSquared(Parameters parameters, Method method, Term term) {
        return find(parameters, method, term).map(State::massSquared).orElse(Double.NaN);
    }
}
