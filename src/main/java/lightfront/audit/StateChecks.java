package lightfront.audit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lightfront.calculation.SpectrumCache;
import lightfront.spectrum.Term;
import lightfront.table.Entry;
import lightfront.table.Table;
import org.jspecify.annotations.Nullable;

/** Checks the values of one table that belong to a state, and says why one fails. Rows meet states one to one. */
final class StateChecks {
    private final Errata errata;
    private final Hints hints;
    private final SpectrumCache spectra;
    private final boolean hasFormFactors;
    /** Which row first laid claim to a quantity of a state. */
    private final Map<List<Object>, Entry> claims = new HashMap<>();

    StateChecks(Table table, Errata errata, Hints hints, SpectrumCache spectra) {
        this.errata = errata;
        this.hints = hints;
        this.spectra = spectra;
        this.hasFormFactors =
                table.entries().stream().anyMatch(entry -> entry.transfer().isPresent());
    }

    /** @param shell the highest that the table needs of the value's run */
    Check check(Check.Place place, Comparison value, int shell) {
        Entry entry = value.entry();
        Term term = value.state(spectra);
        Prediction predicted = value.predicted(spectra);
        Check check = Check.numeric(place, entry.printed(), predicted.value(), value.tolerance(predicted))
                .about(new Check.Subject(
                        value.run().model(),
                        value.run().method(),
                        entry.quantity(),
                        term,
                        entry.printed().error(),
                        value.factor(),
                        value.blurredBy(predicted)));
        if (entry.quantity().needsState()
                && term != null
                && !entry.label().term().equals(Optional.of(term))) {
            check = check.noting("checked against " + term);
        }
        if (Double.isNaN(predicted.value())) {
            check = check.noting(whyMissing(value, term));
        }
        if (check.verdict() == Verdict.MISMATCH && errata.at(place).isEmpty()) {
            check = check.noting(hints.explain(value, shell));
        }
        if (term == null) {
            return check;
        }
        Entry first = claims.computeIfAbsent(
                List.of(value.run(), entry.quantity(), value.factor(), entry.transfer(), term), claim -> entry);
        // A table of form factors repeats the state's mass on every row.
        boolean repeats = hasFormFactors && entry.transfer().isEmpty();
        return first.index() == entry.index() || repeats
                ? check
                : check.judged(Verdict.MISMATCH, null)
                        .noting("a duplicate: line " + first.line() + " already gives this state");
    }

    private String whyMissing(Comparison value, @Nullable Term term) {
        int jz = value.run().model().jz();
        if (term != null && !term.occursAt(jz)) {
            return term + " does not exist at J_z = " + jz;
        }
        if (Prediction.find(spectra, value.run(), term).isPresent()) {
            return value.quantity().isLevel()
                    ? "M^2 is negative, so this quantity does not exist"
                    : "the model gives this state no such quantity";
        }
        return Double.isInfinite(value.run().model().cutoff())
                ? "the state has no limit as the cutoff grows"
                : "the state is not bound, or lies beyond what the grid resolves";
    }
}
