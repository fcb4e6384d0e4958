package lightfront.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
        List<Setting<?>> varying = SettingNames.ALL.stream()
                .filter(setting -> varies(setting, entries))
                .toList();
        Map<Integer, Double> finest = new HashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            Printed printed = entries.get(i).printed();
            if (printed.dumped()) {
                finest.merge(accounts.columns.get(i), printed.halfUnit(), Math::min);
            }
        }
        List<Entry> named = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            Printed printed = heldTo(finest.getOrDefault(accounts.columns.get(i), 0.0), entry.printed());
            named.add(entry.with(name(entry, varying), entry.label(), accounts.settled(entry.settings()), printed));
        }
        return List.copyOf(named);
    }

    private static boolean varies(Setting<?> setting, List<Entry> entries) {
        Stream<Entry> ordinary = entries.stream()
                .filter(entry -> entry.remark().isEmpty() && entry.operands().isEmpty());
        return ordinary.map(entry -> entry.settings().text(setting)).distinct().count() > 1;
    }

    private static String name(Entry entry, List<Setting<?>> varying) {
        List<String> parts = new ArrayList<>(List.of(entry.row()));
        varying.forEach(setting -> entry.settings().text(setting).ifPresent(value -> parts.add(setting + "=" + value)));
        entry.transfer().ifPresent(transfer -> parts.add("Q^2=" + Digits.exact(transfer.value())));
        String name = String.join(" ", parts).strip();
        return name.isEmpty() ? "line " + entry.line() : name;
    }

    private static Printed heldTo(double halfUnit, Printed printed) {
        // Zeros to the end of a whole column are printed digits after all.
        boolean coarse = halfUnit > 1e-3 * Math.abs(printed.value());
        return printed.dumped() ? printed.withHalfUnit(coarse ? 0 : halfUnit) : printed;
    }
}
