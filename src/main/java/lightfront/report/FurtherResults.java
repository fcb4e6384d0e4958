package lightfront.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import lightfront.observable.Estimate;
import lightfront.observable.Observable;
import lightfront.observable.Units;
import lightfront.sweep.Point;

/** What a level is given besides its mass in units of the fermion's: observables, and results in physical units. */
record FurtherResults(boolean withObservables, Optional<Units> units) {
    /**
     * One of them.
     *
     * @param heading in a text table
     * @param value for a level at a coupling, or empty where it has none
     */
    record Column(
            String field, String heading, String latex, BiFunction<Point.Level, Double, Optional<Estimate>> value) {}

    /** The same for all levels, in the order of the output. */
    List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        List<Observable> observables = withObservables ? List.of(Observable.values()) : List.of();
        for (Observable observable : observables) {
            columns.add(new Column(
                    observable.field(),
                    symbol(observable),
                    "$" + latex(observable) + "$",
                    (level, alpha) -> find(level, observable)));
        }
        units.ifPresent(physical -> addPhysical(physical, observables, columns));
        return columns;
    }

    private static void addPhysical(Units units, List<Observable> observables, List<Column> columns) {
        String unit = " (" + units.unit() + ")";
        columns.add(new Column(
                "physicalMass",
                "M" + unit,
                "$M$" + unit,
                (level, alpha) -> binding(level).map(b -> units.mass(b, alpha))));
        columns.add(new Column(
                "bindingEnergy",
                "E_B" + unit,
                "$E_B$" + unit,
                (level, alpha) -> binding(level).map(b -> b.times(units.bindingEnergy(1, alpha)))));
        for (Observable observable : observables) {
            String field = observable.field();
            columns.add(new Column(
                    "physical" + field.substring(0, 1).toUpperCase(Locale.ROOT) + field.substring(1),
                    symbol(observable) + unit,
                    "$" + latex(observable) + "$" + unit,
                    (level, alpha) -> find(level, observable).map(estimate -> estimate.times(units.energy(1)))));
        }
        if (!observables.isEmpty()) {
            // No state has both widths, since they need opposite charge parities.
            columns.add(new Column(
                    "lifetime",
                    "tau (s)",
                    "$\\tau$ (s)",
                    (level, alpha) -> find(level, Observable.TWO_PHOTON_WIDTH)
                            .or(() -> find(level, Observable.PAIR_WIDTH))
                            .filter(width -> width.value() > 0)
                            .map(units::lifetime)));
        }
    }

    private static Optional<Estimate> find(Point.Level level, Observable observable) {
        return Optional.ofNullable(level.observables().get(observable));
    }

    private static Optional<Estimate> binding(Point.Level level) {
        return level.binding().stream()
                .mapToObj(binding -> new Estimate(binding, level.error()))
                .findFirst();
    }

    private static String symbol(Observable observable) {
        return switch (observable) {
            case DECAY_CONSTANT -> "f";
            case TWO_PHOTON_WIDTH -> "Gamma_gg";
            case PAIR_WIDTH -> "Gamma_pair";
        };
    }

    private static String latex(Observable observable) {
        return switch (observable) {
            case DECAY_CONSTANT -> "f";
            case TWO_PHOTON_WIDTH -> "\\Gamma_{\\gamma\\gamma}";
            case PAIR_WIDTH -> "\\Gamma_\\mathrm{pair}";
        };
    }

    /** Each value, followed by its error. */
    Fields fields(Point.Level level, double alpha) {
        Fields fields = new Fields();
        for (Column column : columns()) {
            Optional<Estimate> estimate = column.value().apply(level, alpha);
            fields.put(column.field(), estimate.map(Estimate::value).orElse(null))
                    .put(column.field() + "Error", estimate.map(Estimate::error).orElse(null));
        }
        return fields;
    }

    List<String> names() {
        return columns().stream()
                .flatMap(column -> Stream.of(column.field(), column.field() + "Error"))
                .toList();
    }
}
