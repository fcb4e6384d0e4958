package lightfront.audit;

import java.util.List;
import lightfront.calculation.SpectrumCache;
import lightfront.model.Model;
import lightfront.solver.Method;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.table.Entry;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a table with the calculation that should give it.
 *
 * @param term the state that the entry is checked against, after any erratum on its label
 * @param rank in a table without terms, the place of its row in order of mass, from 0; otherwise −1
 * @param tolerance what the table allows, without the solver's error
 */
record Item(Entry entry, Run run, @Nullable Term term, int rank, double tolerance) {

    /** One run of the solver. */
    record Run(Model model, Method method) {}

    Check.Place place(String table, String quantity) {
        return new Check.Place(table, entry.row(), quantity, entry.line());
    }

    Item with(Run other) {
        return new Item(entry, other, term, rank, tolerance);
    }

    Item with(@Nullable Term other) {
        return new Item(entry, run, other, -1, tolerance);
    }

    /** The highest shell that it needs. */
    int shell() {
        Term known = Level.termOf(entry.quantity(), term);
        return known != null
                ? known.shell()
                : Term.shellHolding(rank + 1, run.model().jz());
    }

    /** Its term, or else that of the state at its rank; null if there is no such state. */
    @Nullable
    Term state(SpectrumCache spectra) {
        if (rank < 0) {
            return term;
        }
        List<State> states =
                spectra.upToShell(run.model(), run.method(), shell()).states();
        return rank < states.size() ? states.get(rank).term() : null;
    }

    Level level(SpectrumCache spectra) {
        return Level.of(spectra, run.model(), run.method(), entry.quantity(), state(spectra));
    }

    /** A grid's value is exact but for its counterterms, whose error sets a floor. The spectral error is added. */
    double allowed(Level level) {
        double floor = Plan.COUNTERTERM_ERROR
                * Level.perBinding(entry.quantity(), run.model().alpha());
        return run.method() instanceof Method.Grid ? Math.max(tolerance, floor) : tolerance + level.error();
    }

    boolean blurredBy(Level level) {
        double scale = Level.perBinding(entry.quantity(), run.model().alpha());
        return run.method() instanceof Method.Spectral spectral
                && level.error() > Math.max(tolerance, scale * spectral.tolerance());
    }

    boolean reproduced(SpectrumCache spectra) {
        Level level = level(spectra);
        return Check.agree(entry.printed().value(), level.value(), allowed(level));
    }
}
