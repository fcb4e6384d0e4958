package lightfront.audit;

import java.util.Comparator;
import java.util.List;
import lightfront.calculation.SpectrumCache;
import lightfront.solver.Method;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.table.Entry;
import lightfront.table.Origin;
import lightfront.table.Printed;
import lightfront.table.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a table with the calculation that should give it.
 *
 * @param term the state that the entry is checked against, after any erratum on its label
 * @param rank for a row without a whole term, its place by mass among the rows with its label, from 0; otherwise −1
 * @param allowed what the table allows above and below the printed value, without the solver's error
 */
record Comparison(
        Entry entry,
        ResolvedSettings setup,
        SolverRun run,
        @Nullable Term term,
        int rank,
        Printed.Bar allowed) {
    /** What the counterterms of a grid are converged to, in B. */
    private static final double COUNTERTERM_ERROR = 1e-8;

    /** The relative error of an observable beyond which the solver has missed its goal; small values have absolute goals. */
    private static final double OBSERVABLE_SLACK = 1e-3;

    Check.Place place(String table, String quantity) {
        return new Check.Place(table, entry.row(), quantity, entry.line());
    }

    Comparison with(SolverRun other) {
        return new Comparison(entry, setup, other, term, rank, allowed);
    }

    Comparison with(@Nullable Term other) {
        return new Comparison(entry, setup, run, other, -1, allowed);
    }

    Comparison ranked(int place) {
        return new Comparison(entry, setup, run, term, place, allowed);
    }

    Quantity quantity() {
        return entry.quantity();
    }

    boolean needsSolver() {
        return entry.remark().isEmpty() && entry.operands().isEmpty() && quantity() != Quantity.PERTURBATIVE;
    }

    boolean lacksGridForItsPoints() {
        return run.method() instanceof Method.Spectral && entry.settings().hasFrom(Origin.POINTS);
    }

    /** The printed number that stands for 1 in units of the fermion mass. */
    double factor() {
        return setup.factor(entry);
    }

    /** How far the printed number moves when each B in it moves by 1. An observable is about as exact as B, relatively. */
    double perBinding() {
        return quantity().isObservable()
                ? Math.abs(entry.printed().value())
                : factor() * Prediction.perBinding(quantity(), run.model().alpha());
    }

    /** The highest shell that it needs. */
    int shell() {
        Term known = Prediction.termOf(quantity(), term);
        return known != null
                ? known.shell()
                : entry.label().shellHolding(rank + 1, run.model().jz()).orElse(1);
    }

    /** Its term, or else that of the state at its rank; null if there is no such state. */
    @Nullable
    Term state(SpectrumCache spectra) {
        if (rank < 0) {
            return Prediction.termOf(quantity(), term);
        }
        return run.upToShell(spectra, shell()).states().stream()
                .map(State::term)
                .filter(entry.label()::admits)
                .skip(rank)
                .findFirst()
                .orElse(null);
    }

    /** In the unit of the printed number. */
    Prediction predicted(SpectrumCache spectra) {
        Term state = state(spectra);
        return (quantity().isObservable()
                        ? Observed.of(spectra, this, state)
                        : Prediction.of(spectra, run.model(), run.method(), quantity(), state))
                .times(factor());
    }

    /** A grid's value is exact but for its counterterms, whose error sets a floor. The spectral error is added. */
    double tolerance(Prediction predicted) {
        double side = predicted.value() > entry.printed().value() ? allowed.above() : allowed.below();
        return run.method() instanceof Method.Grid
                ? Math.max(side, COUNTERTERM_ERROR * perBinding())
                : side + predicted.error();
    }

    boolean blurredBy(Prediction predicted) {
        return run.method() instanceof Method.Spectral spectral
                && predicted.error()
                        > Math.max(
                                allowed.widest(),
                                perBinding() * (quantity().isObservable() ? OBSERVABLE_SLACK : spectral.tolerance()));
    }

    boolean agreesWith(Prediction predicted) {
        return Check.agree(entry.printed().value(), predicted.value(), tolerance(predicted));
    }

    boolean reproduced(SpectrumCache spectra) {
        return agreesWith(predicted(spectra));
    }

    /** The states up to a shell whose mass the printed number could be, the nearest first. */
    List<Term> fittingStates(SpectrumCache spectra, int shell) {
        if (!quantity().isMassOfRow() && !quantity().isBindingCoefficient()) {
            return List.of();
        }
        return run.upToShell(spectra, shell).states().stream()
                .filter(state -> agreesWith(Prediction.of(state, quantity()).times(factor())))
                .sorted(Comparator.comparingDouble(
                        state -> Math.abs(Prediction.of(state, quantity()).value() * factor()
                                - entry.printed().value())))
                .map(State::term)
                .toList();
    }
}
