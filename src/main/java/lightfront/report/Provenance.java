package lightfront.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lightfront.audit.Check;
import lightfront.audit.Findings;

/** The parameters of a table's checks in one line. Those that vary stand in the names of the rows as well. */
final class Provenance {
    private static final int MAX_VALUES = 8;

    private Provenance() {}

    /** Such as "alpha=0.3 (flag), cutoff=1/1.8 (column), jz=0 (default)". Empty if no check has any. */
    static String of(Findings.Section section) {
        Map<String, Map<String, Set<String>>> byName = new LinkedHashMap<>();
        for (Check check : section.checks()) {
            for (Check.Parameter parameter : check.parameters()) {
                byName.computeIfAbsent(parameter.name(), name -> new LinkedHashMap<>())
                        .computeIfAbsent(parameter.origin(), origin -> new LinkedHashSet<>())
                        .add(parameter.value());
            }
        }
        List<String> parts = new ArrayList<>();
        byName.forEach((name, byOrigin) -> byOrigin.forEach((origin, found) ->
                parts.add(new Check.Parameter(name, shortened(List.copyOf(found), MAX_VALUES), origin).toString())));
        return String.join(", ", parts);
    }

    /** As 1/1.8/3.6, or as 1/.../18 if there are too many. */
    static String shortened(List<String> values, int most) {
        return values.size() > most
                ? values.get(0) + "/.../" + values.get(values.size() - 1)
                : String.join("/", values);
    }
}
