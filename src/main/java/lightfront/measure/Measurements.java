package lightfront.measure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import lightfront.calculation.SpectrumCache;
import lightfront.model.BadInputException;
import lightfront.model.Model;
import lightfront.solver.Method;

/** Makes the measurement that a claim names, such as {@code crossing 2^1S_0 2^3P_0 1 2}. */
public final class Measurements {
    private final Map<String, ToDoubleFunction<Probe>> byName = new HashMap<>();
    private final SpectrumCache spectra;

    public Measurements(SpectrumCache spectra) {
        this.spectra = spectra;
        List.of(
                        LevelMeasures.all(),
                        ConvergenceMeasures.all(),
                        ParameterMeasures.all(),
                        RotationMeasures.all(),
                        DefectMeasures.all(),
                        WavefunctionMeasures.all(),
                        TheoryMeasures.all())
                .forEach(byName::putAll);
    }

    public double measure(String call, Model model, Method method) {
        List<String> words = List.of(call.split(" ", -1));
        ToDoubleFunction<Probe> measurement = byName.get(words.get(0));
        if (measurement == null) {
            throw new BadInputException("there is no measurement named '" + words.get(0) + "'");
        }
        return measurement.applyAsDouble(new Probe(spectra, model, method, words.subList(1, words.size())));
    }
}
