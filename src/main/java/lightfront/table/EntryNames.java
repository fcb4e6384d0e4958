package lightfront.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lightfront.numerics.Digits;
import lightfront.settings.Setting;
import lightfront.settings.SettingNames;
import lightfront.table.value.Entry;
import lightfront.table.value.Printed;

/** Finishes the entries with what only the whole table shows. */
final class EntryNames {
    private EntryNames() {}

    /** Adds the settings that vary to each name. Dumped numbers lose their final zeros, so their column tells the digits. */
    static List<Entry> named(Accounts accounts) {
        List<Entry> entries = accounts.entries;
        List<Integer> columns = accounts.columns;
        List<Setting<?>> varying = SettingNames.ALL.stream()
                .filter(setting -> entries.stream()
                                .filter(entry -> entry.remark().isEmpty()
                                        && entry.operands().isEmpty())
                                .map(entry -> entry.settings().text(setting))
                                .distinct()
                                .count()
                        > 1)
                .toList();
        Map<Integer, Double> finest = new HashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            Printed printed = entries.get(i).printed();
            if (printed.dumped()) {
                finest.merge(columns.get(i), printed.halfUnit(), Math::min);
            }
        }
        List<Entry> named = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            List<String> parts = new ArrayList<>(List.of(entry.row()));
            varying.forEach(
                    setting -> entry.settings().text(setting).ifPresent(value -> parts.add(setting + "=" + value)));
            entry.transfer().ifPresent(transfer -> parts.add("Q^2=" + Digits.exact(transfer.value())));
            String name = String.join(" ", parts).strip();
            Printed printed = entry.printed();
            // Zeros to the end of a whole column are printed digits after all.
            double halfUnit = finest.getOrDefault(columns.get(i), 0.0);
            named.add(entry.with(
                    name.isEmpty() ? "line " + entry.line() : name,
                    entry.label(),
                    accounts.settled(entry.settings()),
                    printed.dumped()
                            ? printed.withHalfUnit(halfUnit > 1e-3 * Math.abs(printed.value()) ? 0 : halfUnit)
                            : printed));
        }
        return List.copyOf(named);
    }
}
