package lightfront.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import lightfront.observable.Estimate;
import lightfront.observable.Observable;
import lightfront.observable.Units;

/** Positronium's output: M² and B, then any observables, and then all of it again in physical units. */
final class PositroniumLayout {
    private static final List<Column> MAIN = List.of(
            Column.of(Quantity.MASS_SQUARED, Column.MASS_SQUARED, "M^2", "$M^2$"),
            new Column(Quantity.BINDING, "binding", "error", "B", "$B$", level -> level.value(Quantity.BINDING)));
    private static final List<Column> OBSERVABLES = List.of(
            Column.of(Quantity.DECAY_CONSTANT, Observable.DECAY_CONSTANT.field(), "f", "$f$"),
            Column.of(
                    Quantity.TWO_PHOTON_WIDTH,
                    Observable.TWO_PHOTON_WIDTH.field(),
                    "Gamma_gg",
                    "$\\Gamma_{\\gamma\\gamma}$"),
            Column.of(Quantity.PAIR_WIDTH, Observable.PAIR_WIDTH.field(), "Gamma_pair", "$\\Gamma_\\mathrm{pair}$"));

    private PositroniumLayout() {}

    static Layout of(double alpha, Optional<Units> units, Refinement refinement) {
        List<Column> observables = refinement.observables() ? OBSERVABLES : List.of();
        List<Column> further = new ArrayList<>(observables);
        units.ifPresent(physical -> further.addAll(physical(alpha, physical, observables)));
        return new Layout("m", false, MAIN, List.copyOf(further), Set.of("massSquaredError"));
    }

    private static List<Column> physical(double alpha, Units units, List<Column> observables) {
        String unit = " (" + units.unit() + ")";
        List<Column> columns = new ArrayList<>();
        columns.add(column(
                Quantity.MASS,
                "physicalMass",
                "M" + unit,
                "$M$" + unit,
                level -> level.value(Quantity.BINDING).map(b -> units.mass(b, alpha))));
        columns.add(column(
                Quantity.BINDING_ENERGY,
                "bindingEnergy",
                "E_B" + unit,
                "$E_B$" + unit,
                level -> level.value(Quantity.BINDING).map(b -> b.times(units.bindingEnergy(1, alpha)))));
        for (Column natural : observables) {
            String field = natural.field();
            columns.add(column(
                    natural.quantity(),
                    "physical" + field.substring(0, 1).toUpperCase(Locale.ROOT) + field.substring(1),
                    natural.heading() + unit,
                    natural.latex() + unit,
                    level -> natural.value().apply(level).map(estimate -> estimate.times(units.energy(1)))));
        }
        if (!observables.isEmpty()) {
            columns.add(column(
                    Quantity.LIFETIME,
                    "lifetime",
                    "tau (s)",
                    "$\\tau$ (s)",
                    level -> PositroniumLevel.width(level)
                            .filter(width -> width.value() > 0)
                            .map(units::lifetime)));
        }
        return columns;
    }

    private static Column column(
            Quantity quantity, String field, String heading, String latex, Function<Level, Optional<Estimate>> value) {
        return new Column(quantity, field, field + "Error", heading, latex, value);
    }
}
