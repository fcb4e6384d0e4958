package lightfront.audit.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gives rows without a whole term their place by mass among those of their run and label. */
final class Ranks {
    private Ranks() {}

    static List<Comparison> given(List<Comparison> values) {
        // One value stands for each row: its mass, if it gives one.
        Map<List<Object>, Map<Integer, Comparison>> groups = new HashMap<>();
        values.stream()
                .filter(Ranks::goesByOrder)
                .sorted(Comparator.comparing(value -> !value.quantity().isMassOfRow()))
                .forEach(value -> groups.computeIfAbsent(group(value), key -> new LinkedHashMap<>())
                        .putIfAbsent(value.entry().index(), value));
        List<Comparison> named = values.stream()
                .filter(value -> value.term() != null
                        && value.needsSolver()
                        && value.quantity().isMassOfRow())
                .toList();
        Map<List<Object>, Integer> ranks = new HashMap<>();
        for (Map<Integer, Comparison> group : groups.values()) {
            List<Comparison> rows = new ArrayList<>(group.values());
            rows.sort(Comparator.comparingDouble(Ranks::massSquared));
            for (int place = 0; place < rows.size(); place++) {
                ranks.put(row(rows.get(place)), place + namedBelow(rows.get(place), named));
            }
        }
        return values.stream()
                .map(value -> goesByOrder(value) ? value.ranked(Objects.requireNonNull(ranks.get(row(value)))) : value)
                .toList();
    }

    private static List<Object> row(Comparison value) {
        return List.of(group(value), value.entry().index());
    }

    /** The lighter states of a row's kind that other rows name, as J/ψ is before a row that says only 1⁻⁻. */
    private static int namedBelow(Comparison row, List<Comparison> named) {
        return (int) named.stream()
                .filter(other -> other.quantity().equals(row.quantity()) && other.factor() == row.factor())
                .filter(other -> other.problem().equals(row.problem()) && massSquared(other) < massSquared(row))
                .map(other -> Objects.requireNonNull(other.term()))
                .filter(row.label()::admits)
                .distinct()
                .count();
    }

    private static boolean goesByOrder(Comparison value) {
        return value.term() == null && value.quantity().needsState() && value.needsSolver();
    }

    private static List<Object> group(Comparison value) {
        return List.of(value.problem(), value.label(), value.entry().transfer());
    }

    /** Rows that give no mass keep their order. */
    private static double massSquared(Comparison value) {
        return value.quantity().isMassOfRow()
                ? value.definition().massSquared(value.problem(), value.printed() / value.factor())
                : 0;
    }
}
