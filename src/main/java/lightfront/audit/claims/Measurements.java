package lightfront.audit.claims;

import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.model.BadInputException;

/** The measurements that the claims of a golden folder can name. */
public final class Measurements {
    private final SortedMap<String, Measurement> byName = new TreeMap<>();

    /** The general ones, and those of a publication. */
    public Measurements(List<Measurement> further) {
        Stream.concat(general().stream(), further.stream()).forEach(measurement -> {
            if (byName.put(measurement.name(), measurement) != null) {
                throw new IllegalArgumentException("two measurements are named " + measurement.name());
            }
        });
    }

    /** Those that concern the model and no paper. */
    public static List<Measurement> general() {
        return Stream.of(
                        SpectrumMeasurements.ALL,
                        KernelMeasurements.ALL,
                        LimitMeasurements.ALL,
                        ObservableMeasurements.ALL,
                        MesonMeasurements.ALL,
                        DecayMeasurements.ALL,
                        ConstantMeasurements.ALL)
                .flatMap(Collection::stream)
                .toList();
    }

    /** Reads a name and its arguments, separated by blanks. */
    ToDoubleFunction<SolvedSector> read(String call) {
        List<String> words = List.of(call.strip().split("\\h+", -1));
        Measurement measurement = byName.get(words.get(0));
        if (measurement == null) {
            throw new BadInputException("there is no measurement named '" + words.get(0)
                    + "'; docs/measurements.md explains these: "
                    + byName.values().stream().map(Measurement::usage).collect(Collectors.joining(", ")));
        }
        return measurement.with(words.subList(1, words.size()));
    }
}
