package lightfront.audit.compare;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives rows without a whole term their place by mass among those of their run and label. */
final class Ranks {
    private Ranks() {}

    static List<Comparison> given(List<Comparison> values) {
        Map<List<Object>, Map<Integer, Comparison>> groups = new HashMap<>();
        values.stream()
                .filter(Ranks::goesByOrder)
                .sorted(Comparator.comparing(value -> !value.quantity().isMassOfRow()))
                .forEach(value -> groups.computeIfAbsent(group(value), key -> new LinkedHashMap<>())
                        .putIfAbsent(value.entry().index(), value));
        Map<List<Object>, List<Integer>> orders = new HashMap<>();
        groups.forEach((key, rows) -> orders.put(
                key,
                rows.values().stream()
                        .sorted(Comparator.comparingDouble(Ranks::massSquared))
                        .map(value -> value.entry().index())
                        .toList()));
        return values.stream()
                .map(value -> goesByOrder(value)
                        ? value.ranked(orders.getOrDefault(group(value), List.of())
                                .indexOf(value.entry().index()))
                        : value)
                .toList();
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
                ? value.problem().massSquared(value.quantity(), value.printed() / value.factor())
                : 0;
    }
}
