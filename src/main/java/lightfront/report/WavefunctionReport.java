package lightfront.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import lightfront.model.Helicity;
import lightfront.model.Momentum;
import lightfront.observable.Curve;
import lightfront.problem.Layout;
import lightfront.problem.PositroniumLevel;
import lightfront.problem.Refinement;
import lightfront.settings.Configuration;
import lightfront.spectrum.Samples;
import lightfront.spectrum.State;
import lightfront.spectrum.Wavefunction;
import lightfront.sweep.Point;

/**
 * A state's wavefunction and what follows from it. JSON holds every table; a CSV file holds one.
 *
 * @param amplitude empty if the state has none, or it is not shown
 * @param formFactor empty unless it was asked for
 */
public record WavefunctionReport(
        Configuration configuration,
        int states,
        State state,
        List<Samples.Sample> mesh,
        Samples.Window window,
        List<Double> angles,
        Optional<Curve> amplitude,
        Optional<Curve> formFactor) {
    private static final String NORMALISATION = "the sum over helicities of the integral of psi^2 k dk dx is 1";
    private static final String SIGN =
            "the projection on the state's own term is positive inside its first radial node";

    /** The tables that describe a wavefunction. */
    public enum View {
        COMPONENTS,
        FALLOFF,
        DISTRIBUTION,
        AMPLITUDE,
        FORM_FACTOR;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public String json() {
        return Json.of(Fields.document(Fields.of(configuration, states))
                .putAll(summary())
                .put("probabilities", probabilities(""))
                .put("components", rows(View.COMPONENTS))
                .put("falloff", rows(View.FALLOFF))
                .put("distribution", rows(View.DISTRIBUTION))
                .put("amplitude", amplitude.map(curve -> rows(View.AMPLITUDE)).orElse(null))
                .put(
                        "formFactor",
                        formFactor.map(curve -> rows(View.FORM_FACTOR)).orElse(null))
                .putAll(physical()));
    }

    public String csv(View view) {
        List<Fields> rows = rows(view);

        Fields comments = Fields.header(configuration, states).putAll(summary()).putAll(probabilities("probability "));
        return comments.asComments("#")
                + Fields.lastAsComments("#", configuration)
                + physical().asComments("#")
                + Fields.csv(rows.get(0).names(), rows);
    }

    private Fields summary() {
        Wavefunction psi = state.wavefunction();
        return new Fields()
                .put("term", state.term())
                .put("weight", state.weight())
                .put("massSquared", state.massSquared())
                .put("binding", state.binding())
                .put("error", state.error())
                .put("normalisation", NORMALISATION)
                .put("sign", SIGN)
                .put("norm", psi.expectation(p -> 1))
                .put("meanX", psi.expectation(Momentum::x))
                .put("meanKPerpSquared", psi.expectation(p -> p.k() * p.k()));
    }

    private Fields probabilities(String prefix) {
        Fields fields = new Fields();
        Helicity.ALL.forEach(
                h -> fields.put(prefix + name(h), state.wavefunction().probability(h)));
        return fields;
    }

    private List<Fields> rows(View view) {
        return switch (view) {
            case COMPONENTS ->
                mesh.stream()
                        .map(sample -> components(
                                        new Fields()
                                                .put("x", sample.momentum().x())
                                                .put("kPerp", sample.momentum().k()),
                                        sample)
                                .put("weight", sample.weight()))
                        .toList();
            case FALLOFF ->
                angles.stream()
                        .flatMap(angle -> Samples.fallOff(state.wavefunction(), angle).stream())
                        .map(sample -> components(
                                new Fields()
                                        .put("cosTheta", sample.momentum().cosTheta())
                                        .put("mu", sample.momentum().mu()),
                                sample))
                        .toList();
            case DISTRIBUTION -> distribution();
            case AMPLITUDE -> rows("x", amplitude.orElseThrow());
            case FORM_FACTOR -> rows("q2", formFactor.orElseThrow());
        };
    }

    private static List<Fields> rows(String argument, Curve curve) {
        return IntStream.range(0, curve.arguments().size())
                .mapToObj(i -> new Fields()
                        .put(argument, curve.arguments().get(i))
                        .put("value", curve.values().get(i).value())
                        .put("error", curve.values().get(i).error()))
                .toList();
    }

    private Fields physical() {
        Layout layout = configuration.problem().layout(Refinement.NONE);
        return new Fields().putAll(Point.Row.of(new PositroniumLevel(state), layout), layout.further());
    }

    private List<Fields> distribution() {
        double[] x = Samples.fractions(window);
        double[] f = state.wavefunction().distribution(x);
        return IntStream.range(0, x.length)
                .mapToObj(i -> new Fields().put("x", x[i]).put("f", f[i]))
                .toList();
    }

    private static Fields components(Fields place, Samples.Sample sample) {
        Helicity.ALL.forEach(h -> place.put(name(h), sample.components()[h.index()]));
        return place;
    }

    private static String name(Helicity h) {
        return h.name().toLowerCase(Locale.ROOT);
    }
}
