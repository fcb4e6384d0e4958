package lightfront.audit.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lightfront.audit.compare.Comparison;
import lightfront.audit.compare.ComparisonPlan;
import lightfront.audit.compare.Instructions;
import lightfront.numerics.Digits;
import lightfront.problem.SolutionCache;
import lightfront.settings.Choices;
import lightfront.table.Table;
import lightfront.table.Wording;
import lightfront.table.value.Entry;
import lightfront.table.value.Printed;

/**
 * A table whose failing values all lie within the numerical errors that other programs are known to have.
 *
 * @param worst the value that misses by most, in its own unit
 * @param tolerance that which lets all of them pass
 */
public record NearMiss(Comparison worst, double miss, double tolerance, Wording wording) {
    /** Empty unless something fails, all that fails is near, and a tolerance for the table would reach it. */
    public static Optional<NearMiss> of(
            Table table, Instructions instructions, List<Comparison> values, SolutionCache cache) {
        List<Comparison> failing = values.stream()
                .filter(value -> value.dependsOnModel() && !value.reproduced(cache))
                .toList();
        if (failing.isEmpty()
                || !failing.stream()
                        .allMatch(
                                value -> Double.isFinite(value.printed()) && value.miss(cache) <= Trial.near(value))) {
            return Optional.empty();
        }
        Comparison worst = Collections.max(failing, Comparator.comparingDouble(value -> value.miss(cache)));
        double tolerance = Trial.roundedUp(worst.miss(cache));
        ComparisonPlan plan = new ComparisonPlan(table, instructions.withTableTolerance(tolerance), Choices.NONE);
        Map<Entry, Printed.Bar> wider = new HashMap<>();
        plan.ofModel().forEach(value -> wider.putIfAbsent(value.entry(), value.allowed()));
        // A value's own error beats the table's tolerance.
        boolean reaches = failing.stream()
                .allMatch(value ->
                        wider.getOrDefault(value.entry(), value.allowed()).widest() >= value.miss(cache));
        return reaches
                ? Optional.of(new NearMiss(worst, worst.miss(cache), tolerance, instructions.wording()))
                : Optional.empty();
    }

    String size() {
        return Digits.significant(miss, 2) + " in " + worst.setup().headingOf(worst.entry());
    }

    @Override
    public String toString() {
        return "a near miss: no value is off by more than " + size()
                + ", as the errors of another program could be; it needs "
                + wording.choice("table-tolerance", Digits.exact(tolerance));
    }
}
