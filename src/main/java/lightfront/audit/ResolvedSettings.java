package lightfront.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lightfront.model.BadInputException;
import lightfront.observable.Units;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.Configuration;
import lightfront.settings.Setting;
import lightfront.table.Entry;
import lightfront.table.Measure;
import lightfront.table.Origin;
import lightfront.table.Quantity;
import lightfront.table.Stated;
import lightfront.table.Wording;

/** All settings that hold for a value, with the origin of each, and the model and method that they amount to. */
record ResolvedSettings(Stated stated, Choices choices, Configuration configuration) {

    static ResolvedSettings of(Stated stated, Wording wording) {
        Choices choices = stated.choices();
        List<String> missing = Stated.WITHOUT_DEFAULT.stream()
                .filter(setting -> stated.get(setting).isEmpty())
                .map(Setting::name)
                .toList();
        if (!missing.isEmpty()) {
            throw new BadInputException("no " + missing.get(0) + " is given; pass "
                    + String.join(" and ", missing.stream().map(wording::option).toList())
                    + ", or add a line '# " + missing.get(0) + ": ...' or a column of that name");
        }
        // A unit without a mass holds up only the values that are in it.
        Choices usable = choices.has(Catalogue.MASS) ? choices : choices.without(Catalogue.UNIT);
        return new ResolvedSettings(stated, usable, usable.resolve());
    }

    /** Without a unit of its own, a lifetime is in seconds, and an energy in the unit that is set, if one is. */
    Measure measureOf(Entry entry) {
        String unit = entry.quantity() == Quantity.LIFETIME
                ? "s"
                : stated.text(Catalogue.UNIT)
                        .filter(any -> entry.quantity().dimension() == 1)
                        .orElse("");
        return entry.measure().unit().isEmpty() ? new Measure(entry.measure().scale(), unit) : entry.measure();
    }

    /** The quantity, with its unit if that is a physical one. */
    String headingOf(Entry entry) {
        Measure measure = measureOf(entry);
        return entry.quantity() + (measure.isPhysical() ? " (" + measure.unit() + ")" : "");
    }

    /** Whether the entry is in a physical unit, and the fermion's mass is not known. */
    boolean lacksMassFor(Entry entry) {
        return configuration.units().isEmpty()
                && (measureOf(entry).isPhysical()
                        || entry.transfer()
                                .filter(q2 -> q2.measure().isPhysical())
                                .isPresent());
    }

    double factor(Entry entry) {
        return factor(measureOf(entry));
    }

    double factor(Measure measure) {
        return measure.factor(configuration.units().map(Units::fermionMass).orElse(Double.NaN));
    }

    /** The settings that bear on an entry. A later one that is off and was never mentioned is left out. */
    List<Check.Parameter> parameters(Entry entry) {
        List<Check.Parameter> parameters = new ArrayList<>();
        for (Setting<?> setting : Catalogue.ALL) {
            Optional<Origin> origin = stated.get(setting).map(Stated.Value::origin);
            boolean shown = origin.isPresent()
                    || (Catalogue.ORIGINAL.contains(setting) && !setting.equals(Catalogue.TOLERANCE))
                    || (setting.standsOutIn(configuration) && !setting.equals(Catalogue.UNIT));
            if (shown && (entry.remark().isEmpty() || !setting.equals(Catalogue.CUTOFF))) {
                setting.textIn(configuration)
                        .ifPresent(value -> parameters.add(new Check.Parameter(
                                setting.name(),
                                value,
                                origin.orElse(Origin.DEFAULT).toString())));
            }
        }
        return List.copyOf(parameters);
    }
}
