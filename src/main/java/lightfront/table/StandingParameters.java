package lightfront.table;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lightfront.document.CellTable;
import lightfront.settings.Choices;
import lightfront.settings.Setting;
import lightfront.table.remark.Passage;
import lightfront.table.value.Particle.Family;

/**
 * What the tables of parameters before a table say, the later over the earlier.
 *
 * @param caption that of the last one of mesons, with the names in it that were not read
 */
public record StandingParameters(Map<Family, Choices> byFamily, List<Passage> caption) {
    static final StandingParameters NONE = new StandingParameters(Map.of(), List.of());

    public Choices of(Family family) {
        return byFamily.getOrDefault(family, Choices.NONE);
    }

    /** What holds whatever the family. */
    Choices common() {
        Choices common = of(Family.UNKNOWN);
        for (Setting<?> setting : common.settings()) {
            boolean differs = Arrays.stream(Family.values())
                            .map(family -> of(family).get(setting))
                            .distinct()
                            .count()
                    > 1;
            common = differs ? common.without(setting) : common;
        }
        return common;
    }

    /** A table of parameters that comes later may or may not be meant, so no default may take the place of what it gives. */
    StandingParameters before(StandingParameters later) {
        Map<Family, Choices> all = new EnumMap<>(Family.class);
        all.putAll(byFamily);
        for (Family family : List.of(Family.CHARMONIUM, Family.BOTTOMONIUM, Family.B_C)) {
            Map<Setting<?>, Choices.Value> open = new HashMap<>(later.of(family).values());
            open.replaceAll((setting, value) -> new Choices.Value(
                    "?",
                    value.origin(),
                    "the table of parameters gives " + setting + ", and holds only for the tables after it"));
            all.put(family, of(family).over(new Choices(open)));
        }
        return new StandingParameters(all, caption);
    }

    /** Whether a table of the parameters of mesons is among them. */
    boolean isOfMesons() {
        return !caption.isEmpty();
    }

    StandingParameters after(CellTable cells, ParameterTable table) {
        Map<Family, Choices> later = new EnumMap<>(Family.class);
        for (Family family : Family.values()) {
            later.put(family, table.of(family).over(of(family)));
        }
        Passage own = new Passage(ParameterTable.origin(cells.line()), cells.caption() + table.unread());
        return new StandingParameters(later, table.isOfMesons() ? List.of(own) : caption);
    }
}
