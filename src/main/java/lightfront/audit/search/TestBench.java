package lightfront.audit.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lightfront.audit.compare.Comparison;
import lightfront.audit.compare.ComparisonPlan;
import lightfront.audit.compare.Instructions;
import lightfront.model.BadInputException;
import lightfront.numerics.NumericalFailureException;
import lightfront.problem.Problem;
import lightfront.problem.SolutionCache;
import lightfront.settings.Axis;
import lightfront.settings.Choices;
import lightfront.settings.Configuration;
import lightfront.table.Table;
import lightfront.table.value.Entry;

/** Tries changes on a table: cheaply on a probe, which is a few values of its cheapest failing run, or on all of it. */
final class TestBench {
    /** The higher shells of a probe would cost more and tell no more. */
    private static final int PROBE_SHELLS = 2;

    /** For all searches together, in units of {@link Problem#cost}. */
    private static final double BUDGET = 500;

    private final Table table;
    private final Instructions instructions;
    private final SolutionCache cache;
    private final List<Comparison> values;
    private final Comparison first;
    private final Table probe;
    private final Map<Choices, Optional<Trial>> known = new HashMap<>();
    private double spent;

    /** @param values those of the table that need the solver, of which one at least fails */
    TestBench(Table table, Instructions instructions, List<Comparison> values, SolutionCache cache) {
        this.table = table;
        this.instructions = instructions;
        this.cache = cache;
        this.values = values;
        this.first = values.stream()
                .filter(value -> !value.reproduced(cache))
                .min(Comparator.comparingDouble(
                                (Comparison value) -> value.problem().cost())
                        .thenComparingInt(Comparison::shell))
                .orElseThrow();
        int shells = Math.max(PROBE_SHELLS, first.shell());
        this.probe = table.with(values.stream()
                .filter(value -> value.run().equals(first.run()) && value.shell() <= shells)
                .map(Comparison::entry)
                .toList());
    }

    /** The settings of the probe as the table stands. */
    Configuration configuration() {
        return first.setup().configuration();
    }

    /** Whether the values of the table differ in a setting, so that no one value of it could explain them. */
    boolean varies(Axis axis) {
        return axis.settings().stream()
                .anyMatch(setting -> values.stream()
                        .anyMatch(value -> !value.setup()
                                .configuration()
                                .text(setting)
                                .equals(configuration().text(setting))));
    }

    /** The entry behind one of the misses of a trial on the probe. */
    Entry probed(int index) {
        return probe.entries().get(index);
    }

    /** In units of {@link Problem#cost}. */
    double spent() {
        return spent;
    }

    boolean exhausted() {
        return spent >= BUDGET;
    }

    boolean knows(Choices change) {
        return known.containsKey(change);
    }

    /** Empty if the change cannot be made. */
    Optional<Trial> onProbe(Choices change) {
        return onProbe(change, BUDGET);
    }

    /** Empty also if the change is new, and a search has {@link #spent} up to its own limit. */
    Optional<Trial> onProbe(Choices change, double limit) {
        return spent >= Math.min(limit, BUDGET) && !knows(change)
                ? Optional.empty()
                : known.computeIfAbsent(change, untried -> on(probe, change, instructions));
    }

    Optional<Trial> onAll(Choices change, Instructions given) {
        return on(table, change, given);
    }

    List<Comparison> planned(Table part, Choices change, Instructions given) {
        return new ComparisonPlan(part, given.suiting(change), change).ofModel();
    }

    private Optional<Trial> on(Table part, Choices change, Instructions given) {
        try {
            List<Comparison> changed = planned(part, change, given);
            spent += changed.stream()
                    .map(Comparison::problem)
                    .distinct()
                    .mapToDouble(Problem::cost)
                    .sum();
            return Optional.of(Trial.of(change, changed, cache));
        } catch (BadInputException | NumericalFailureException impossible) {
            return Optional.empty();
        }
    }
}
