package lightfront.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.model.Helicity;
import lightfront.problem.Layout;
import lightfront.problem.Problem;
import lightfront.problem.Row;
import lightfront.problem.Selection;
import lightfront.problem.States;
import lightfront.settings.Configuration;
import lightfront.shape.Curve;
import lightfront.shape.Sample;
import lightfront.shape.Shape;
import lightfront.shape.Window;

/**
 * A state's wavefunction and what follows from it. JSON holds every table; a CSV file holds one.
 *
 * @param amplitude empty if the state has none, or it is not shown
 * @param formFactors those that were asked for
 * @param struck the particle whose form factor {@link View#FORM_FACTOR} is
 */
public record WavefunctionReport(
        Configuration configuration,
        Shape shape,
        States solved,
        List<Sample> mesh,
        Window window,
        List<Double> angles,
        Optional<Curve> amplitude,
        Map<View, Curve> formFactors,
        String struck) {
    private static final String NORMALISATION = "the sum over helicities of the integral of psi^2 k dk dx is 1";
    private static final String SIGN =
            "the projection on the state's own term is positive inside its first radial node";

    /** The tables that describe a wavefunction. */
    public enum View {
        COMPONENTS,
        FALLOFF,
        DISTRIBUTION,
        AMPLITUDE,
        FORM_FACTOR,
        COEFFICIENTS,
        CHARGE_FORM_FACTOR,
        PHOTON_FORM_FACTOR;

        /** The field of its quantity, if it is a function of Q². */
        public Optional<String> formFactor() {
            return switch (this) {
                case FORM_FACTOR -> Optional.of("formFactor");
                case CHARGE_FORM_FACTOR -> Optional.of("chargeFormFactor");
                case PHOTON_FORM_FACTOR -> Optional.of("photonFormFactor");
                default -> Optional.empty();
            };
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public String json() {
        Fields document = Fields.document(Fields.of(configuration, states()))
                .putAll(summary())
                .put("probabilities", probabilities(""))
                .put("components", rows(View.COMPONENTS))
                .put("falloff", rows(View.FALLOFF))
                .put("distribution", rows(View.DISTRIBUTION))
                .put("amplitude", amplitude.map(curve -> rows(View.AMPLITUDE)))
                .putAll(asField(View.FORM_FACTOR))
                .putAll(physical());
        if (shape.expansion().isPresent()) {
            document.put("conventions", conventions()).put("coefficients", rows(View.COEFFICIENTS));
        }
        return Json.of(document.put("formFactorOf", struck + " alone")
                .putAll(asField(View.CHARGE_FORM_FACTOR))
                .putAll(asField(View.PHOTON_FORM_FACTOR)));
    }

    /** One of those that were asked for. */
    public Curve formFactor(View view) {
        return Objects.requireNonNull(formFactors.get(view));
    }

    private Fields asField(View view) {
        return new Fields().put(view.formFactor().orElseThrow(), formFactors.containsKey(view) ? rows(view) : null);
    }

    public String csv(View view) {
        List<Fields> rows = rows(view);
        return comments()
                + legend(view).asComments("#")
                + Fields.csv(rows.get(0).names(), rows);
    }

    /** What the columns of a table do not tell. */
    private Fields legend(View view) {
        return switch (view) {
            case COEFFICIENTS -> conventions();
            case FORM_FACTOR -> new Fields().put("formFactorOf", struck + " alone");
            default -> new Fields().put("curve", view.formFactor());
        };
    }

    /** The parameters and the state at a glance, which open every CSV file. */
    public String comments() {
        return Fields.header(configuration, states())
                        .putAll(summary())
                        .putAll(probabilities("probability "))
                        .asComments("#")
                + Fields.lastAsComments("#", configuration)
                + physical().asComments("#");
    }

    /** How many were solved for. */
    private int states() {
        Problem problem = configuration.problem();
        return problem.statesUpTo(problem.scheme().shellOf(shape.level().term()));
    }

    private Layout layout() {
        return Layout.of(configuration.problem(), Selection.MASSES);
    }

    private Row masses() {
        return Row.of(solved, List.of(shape.level().term()), layout().columns());
    }

    private Fields summary() {
        Shape.Moments moments = shape.moments();
        return Fields.labels(shape.level().term(), configuration.problem())
                .put("weight", shape.level().weight())
                .putAll(masses(), layout().main())
                .without(layout().frame().unswept())
                .put("normalisation", NORMALISATION)
                .put("sign", SIGN)
                .put("norm", moments.norm())
                .put("meanX", moments.meanX())
                .put("meanKPerpSquared", moments.meanKPerpSquared());
    }

    private Fields physical() {
        return new Fields().putAll(masses(), layout().further());
    }

    private Fields probabilities(String prefix) {
        Fields fields = new Fields();
        Helicity.ALL.forEach(h -> fields.put(prefix + name(h), shape.probability(h)));
        return fields;
    }

    private Fields conventions() {
        Fields fields = new Fields();
        shape.expansion().orElseThrow().conventions().forEach(entry -> fields.put(entry.getKey(), entry.getValue()));
        return fields;
    }

    private List<Fields> rows(View view) {
        return switch (view) {
            case COMPONENTS -> mesh.stream().map(WavefunctionReport::onMesh).toList();
            case FALLOFF -> angles.stream().flatMap(this::ray).toList();
            case DISTRIBUTION -> distribution();
            case AMPLITUDE -> rows("x", amplitude.orElseThrow());
            case FORM_FACTOR, CHARGE_FORM_FACTOR, PHOTON_FORM_FACTOR -> rows("q2", formFactor(view));
            case COEFFICIENTS ->
                shape.expansion().orElseThrow().coefficients().stream()
                        .map(c -> new Fields()
                                .put("helicity", name(c.helicity()))
                                .put("n", c.n())
                                .put("m", c.m())
                                .put("l", c.l())
                                .put("value", c.value()))
                        .toList();
        };
    }

    private static List<Fields> rows(String argument, Curve curve) {
        return IntStream.range(0, curve.arguments().size())
                .mapToObj(i -> new Fields()
                        .put(argument, curve.arguments().get(i))
                        .putAll(curve.values().get(i)))
                .toList();
    }

    private List<Fields> distribution() {
        double[] x = window.fractions();
        double[] f = shape.distribution(x);
        return IntStream.range(0, x.length)
                .mapToObj(i -> new Fields().put("x", x[i]).put("f", f[i]))
                .toList();
    }

    private static Fields onMesh(Sample sample) {
        Fields place = new Fields().put("x", sample.x()).put("kPerp", sample.k());
        return components(place, sample).put("weight", sample.weight());
    }

    private Stream<Fields> ray(double angle) {
        return shape.fallOff(angle).stream()
                .map(sample -> components(new Fields().put("cosTheta", angle).put("mu", sample.mu()), sample));
    }

    private static Fields components(Fields place, Sample sample) {
        Helicity.ALL.forEach(h -> place.put(name(h), sample.components()[h.index()]));
        return place;
    }

    private static String name(Helicity h) {
        return h.name().toLowerCase(Locale.ROOT);
    }
}
