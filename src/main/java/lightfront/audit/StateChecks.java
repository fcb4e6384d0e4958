package lightfront.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lightfront.audit.compare.Comparison;
import lightfront.audit.compare.Prediction;
import lightfront.audit.search.Hints;
import lightfront.problem.Level;
import lightfront.problem.Multiplet;
import lightfront.problem.Problem;
import lightfront.problem.SolutionCache;
import lightfront.problem.States;
import lightfront.spectrum.Term;
import lightfront.table.Table;
import lightfront.table.value.Entry;
import org.jspecify.annotations.Nullable;

/** Checks the values of one table that belong to a state, and says why one fails. Rows meet states one to one. */
final class StateChecks {
    private final Errata errata;
    private final Hints hints;
    private final SolutionCache cache;
    private final boolean hasFormFactors;

    /** Which row first laid claim to a quantity of a state. */
    private final Map<List<Object>, Entry> claims = new HashMap<>();

    private final List<String> wide = new ArrayList<>();
    private final Set<String> doubtful = new LinkedHashSet<>();
    private final List<Check> unexplained = new ArrayList<>();

    StateChecks(Table table, Errata errata, Hints hints, SolutionCache cache) {
        this.errata = errata;
        this.hints = hints;
        this.cache = cache;
        this.hasFormFactors =
                table.entries().stream().anyMatch(entry -> entry.transfer().isPresent());
    }

    /** @param shell the highest that the table needs of the value's run */
    Check check(Check.Place place, Comparison value, int shell) {
        Entry entry = value.entry();
        Term term = value.state(cache);
        Prediction predicted = value.predicted(cache);
        Check check = Check.numeric(place, entry.printed(), predicted.value(), value.tolerance(predicted))
                .about(Check.Subject.of(value, term, value.blurredBy(predicted)))
                .noting(reading(value, term))
                .noting(Double.isNaN(predicted.value()) ? whyMissing(value, term) : "");
        if (term != null && value.problem().isOfMultiplets() && Double.isFinite(predicted.value())) {
            doubtful.addAll(cache.states(value.problem()).doubtsAbout(List.of(term)));
        }
        if (check.verdict() == Verdict.MISMATCH && errata.at(place).isEmpty()) {
            String hint = hints.explain(value, shell);
            check = check.noting(hint);
            unexplained.addAll(hint.isEmpty() ? List.of(check) : List.of());
        }
        Optional<Entry> first = term == null ? Optional.empty() : earlierClaim(value, term);
        if (first.isPresent()) {
            return check.judged(Verdict.MISMATCH, null)
                    .noting("a duplicate: line " + first.get().line() + " already gives this state");
        }
        return check.verdict() == Verdict.REPRODUCED ? toldFromNeighbours(check, value, predicted, shell) : check;
    }

    /** Where a check that holds says less than it seems to. */
    List<String> warnings() {
        return Stream.concat(Neighbours.warning(wide).stream(), doubtful.stream())
                .toList();
    }

    /** The mismatches so far for which no hint was found. */
    List<Check> unexplained() {
        return unexplained;
    }

    /** What the printed number was taken for, where that is not plain from its row and heading. */
    private static String reading(Comparison value, @Nullable Term term) {
        List<String> remarks = new ArrayList<>();
        if (value.quantity().needsState()
                && term != null
                && !value.label().term().equals(Optional.of(term))) {
            remarks.add("checked against " + value.text(term));
        }
        double scale = value.entry().unit().scale();
        if (scale != 1) {
            remarks.add("read as " + value.quantity() + " times the factor 10^" + Math.round(StrictMath.log10(scale)));
        }
        if (value.factor() < 0) {
            remarks.add("read with the other sign convention, as M - 2m");
        }
        if (value.setup().roundingOf(value.entry()) != 1) {
            remarks.add("with the ten digits of h that its version had");
        }
        return String.join("; ", remarks);
    }

    private Optional<Entry> earlierClaim(Comparison value, Term term) {
        Entry entry = value.entry();
        Entry first = claims.computeIfAbsent(value.claimOn(term), claim -> entry);
        // A table of form factors repeats the state's mass on every row.
        boolean repeats = hasFormFactors && entry.transfer().isEmpty();
        return first.index() == entry.index() || repeats ? Optional.empty() : Optional.of(first);
    }

    /** A tolerance that would let another state pass confirms nothing, so then only the printed digits can. */
    private Check toldFromNeighbours(Check check, Comparison value, Prediction predicted, int shell) {
        Optional<String> neighbour = Neighbours.of(value, shell, cache).map(value::text);
        if (neighbour.isEmpty()) {
            return check;
        }
        if (value.meetsDigits(predicted)) {
            wide.add(neighbour.get() + " for " + check.place().row() + ", "
                    + check.place().quantity());
            return check;
        }
        return check.judged(Verdict.UNCHECKED, null)
                .noting("it misses its printed digits, and its tolerance is so wide that the neighbouring state "
                        + neighbour.get() + " would pass too");
    }

    private String whyMissing(Comparison value, @Nullable Term term) {
        Problem problem = value.problem();
        if (term == null) {
            return problem.whyMissing();
        }
        if (!term.occursAt(problem.jz())) {
            return value.text(term) + " does not exist at J_z = " + problem.jz();
        }
        States states = cache.states(problem);
        Optional<Level> level = states.level(term);
        if (level.isEmpty()) {
            return problem.whyMissing();
        }
        if (!value.quantity().isLevel()) {
            return "the model gives this state no such quantity";
        }
        return level.flatMap(found -> found instanceof Multiplet whole ? whole.whyNoMean(problem) : Optional.empty())
                .orElse("M^2 is negative, so this quantity does not exist");
    }
}
