package lightfront.figure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import lightfront.meson.MesonWavefunction;
import lightfront.model.BadInputException;
import lightfront.model.Helicity;
import lightfront.numerics.Digits;
import lightfront.numerics.Vectors;
import lightfront.settings.Configuration;
import lightfront.shape.Curve;
import lightfront.shape.Sample;
import lightfront.shape.Shape;
import lightfront.shape.Window;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Figures of one state's wavefunction. */
public record WavefunctionFigures(Configuration configuration, Shape shape) {
    private static final int X_CELLS = 81;
    private static final int K_CELLS = 50;
    private static final List<String> ARROWS = List.of("↑↑", "↑↓", "↓↑", "↓↓");

    /** A heat map of each component, each on its own scale. */
    public Figure components(Window window) {
        return figure("The components of ", () -> {
            List<Sample> samples = shape.regular(window, X_CELLS, K_CELLS);
            return Helicity.ALL.stream().map(h -> heatMap(h, window, samples)).toList();
        });
    }

    private ChartArea heatMap(Helicity h, Window window, List<Sample> samples) {
        String title = ARROWS.get(h.index()) + ", probability " + Digits.significant(shape.probability(h), 3);
        XYChart chart = Style.chart(title, "momentum fraction x", "transverse momentum k⊥ (" + unit() + ")");
        Axes.range(chart, window.minX(), window.maxX(), 0, window.maxK());
        double[] values = samples.stream()
                .mapToDouble(sample -> sample.components()[h.index()])
                .toArray();
        return new ChartArea(chart, 330, HeatMap.MARGIN, new HeatMap(window, K_CELLS, values, "ψ (1/" + unit() + ")"));
    }

    /** The most probable component against μ, along several rays. */
    public Figure fallOff(List<Double> angles) {

        // The first of equals, whatever rounding does to them.
        Helicity h = Helicity.ALL.stream()
                .max(Comparator.comparingLong(pair -> Math.round(1e6 * shape.probability(pair))))
                .orElseThrow();
        return figure("Fall-off of the " + ARROWS.get(h.index()) + " component of ", () -> {
            XYChart chart = Style.chart("", "relative momentum μ (" + unit() + ")", "|ψ| (1/" + unit() + ")");
            for (double angle : angles) {
                List<Sample> ray = shape.fallOff(angle);
                double[] sizes = ray.stream()
                        .mapToDouble(sample -> Math.abs(sample.components()[h.index()]))
                        .toArray();
                // On a nodal line there is only rounding to draw.
                if (Arrays.stream(sizes).max().orElseThrow() > 1e-9
                        && Arrays.stream(sizes).allMatch(size -> size > 0)) {
                    double[] mu = ray.stream().mapToDouble(Sample::mu).toArray();
                    int index = chart.getSeriesMap().size();
                    Style.line(chart, "cos θ = " + Digits.exact(angle), mu, sizes, Style.colour(index), index % 2 == 1);
                }
            }
            if (chart.getSeriesMap().isEmpty()) {
                throw new BadInputException(
                        "angles", "all lie where the component vanishes, so there is nothing to draw");
            }
            Axes.logarithmic(chart, true);
            chart.getStyler().setLegendVisible(true);
            return List.of(ChartArea.plain(chart));
        });
    }

    public Figure distribution(Window window) {
        return figure("Momentum distribution of ", () -> {
            XYChart chart = Style.chart("", "momentum fraction x", "f(x), probability per unit x");
            double[] x = window.fractions();
            double[] f = shape.distribution(x);
            Style.line(chart, "f", x, f, Style.colour(0), false);
            Axes.range(chart, x[0], x[x.length - 1], 0, 1.05 * Arrays.stream(f).reduce(Double.MIN_NORMAL, Math::max));
            return List.of(ChartArea.plain(chart));
        });
    }

    public Figure amplitude(Curve curve) {
        return figure(
                "Distribution amplitude of ",
                () -> List.of(ObservableFigures.of(curve, "momentum fraction x", "distribution amplitude φ(x)")));
    }

    /** That of the particle which the photon has struck. */
    public Figure formFactor(Curve curve, String struck) {
        return overTransfer("Form factor of " + struck + " in ", curve, "form factor F(Q²)");
    }

    public Figure chargeFormFactor(Curve curve) {
        return overTransfer("Charge form factor of ", curve, "charge form factor (e)");
    }

    public Figure photonFormFactor(Curve curve) {
        return overTransfer("Form factor of γγ* → ", curve, "form factor Fγ(Q²) (1/" + unit() + ")");
    }

    private Figure overTransfer(String title, Curve curve, String label) {
        return figure(
                title, () -> List.of(ObservableFigures.of(curve, "momentum transfer Q² (" + unit() + "²)", label)));
    }

    /** The probability in each radial and each longitudinal function, which shows whether the basis is large enough. */
    public Figure coefficients() {
        return figure("Basis functions in ", () -> {
            XYChart chart = Style.chart("", "quantum number", "probability");
            addShares(chart, "radial, n", MesonWavefunction.Coefficient::n);
            addShares(chart, "longitudinal, l", MesonWavefunction.Coefficient::l);
            Axes.logarithmic(chart, false);
            chart.getStyler().setLegendVisible(true);
            return List.of(ChartArea.plain(chart));
        });
    }

    private void addShares(XYChart chart, String name, Function<MesonWavefunction.Coefficient, Integer> index) {
        Map<Integer, Double> shares = shape.expansion().orElseThrow().coefficients().stream()
                .collect(Collectors.groupingBy(
                        index, TreeMap::new, Collectors.summingDouble(c -> c.value() * c.value())));
        // What a symmetry forbids has only rounding to draw.
        shares.values().removeIf(share -> share < 1e-20);
        double[] x = Vectors.of(shares.keySet());
        double[] y = Vectors.of(shares.values());
        Style.line(chart, name, x, y, Style.colour(chart.getSeriesMap().size()), false)
                .setMarker(SeriesMarkers.CIRCLE);
    }

    private String unit() {
        return configuration.problem().frame().unit();
    }

    private Figure figure(String title, Supplier<List<ChartArea>> panels) {
        return new Figure(
                title + ShellPanels.name(configuration.problem(), shape.level().term()),
                Style.subtitle(configuration, List.of()),
                panels);
    }
}
