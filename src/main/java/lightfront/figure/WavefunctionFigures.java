package lightfront.figure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import lightfront.model.BadInputException;
import lightfront.model.Helicity;
import lightfront.numerics.Digits;
import lightfront.observable.Curve;
import lightfront.settings.Configuration;
import lightfront.solver.Method;
import lightfront.spectrum.Samples;
import lightfront.spectrum.State;
import lightfront.spectrum.Wavefunction;
import org.knowm.xchart.XYChart;

/** Figures of one state's wavefunction. */
public record WavefunctionFigures(State state, Method method) {
    private static final int X_CELLS = 81;
    private static final int K_CELLS = 50;
    private static final List<String> ARROWS = List.of("↑↑", "↑↓", "↓↑", "↓↓");

    /** The part of (x, k⊥) in which the state has its structure. */
    public Samples.Window core() {
        Wavefunction psi = state.wavefunction();
        double spread = Math.min(
                psi.model().bohrMomentum() / state.term().shell(), psi.model().maxMomentum());
        return new Samples.Window(Math.min(psi.model().maxMomentum(), 3.4 * spread));
    }

    /** A heat map of each component, each on its own scale. */
    public Figure components(Samples.Window window) {
        return figure("The components of ", () -> {
            List<Samples.Sample> samples = Samples.regular(state.wavefunction(), window, X_CELLS, K_CELLS);
            return Helicity.ALL.stream().map(h -> heatMap(h, window, samples)).toList();
        });
    }

    private ChartArea heatMap(Helicity h, Samples.Window window, List<Samples.Sample> samples) {
        String title = ARROWS.get(h.index()) + ", probability "
                + Digits.significant(state.wavefunction().probability(h), 3);
        XYChart chart = Style.chart(title, "momentum fraction x", "k⊥ (m)");
        double[] x = {0.5 - window.halfWidth(), 0.5 + window.halfWidth()};
        Axes.range(chart, x[0], x[1], 0, window.maxMomentum());
        double[] values = samples.stream()
                .mapToDouble(sample -> sample.components()[h.index()])
                .toArray();
        return new ChartArea(chart, 330, HeatMap.MARGIN, new HeatMap(window, K_CELLS, values));
    }

    /** The most probable component against μ, along several rays. */
    public Figure fallOff(List<Double> angles) {
        Wavefunction psi = state.wavefunction();
        // The first of equals, whatever rounding does to them.
        Helicity h = Helicity.ALL.stream()
                .max(Comparator.comparingLong(pair -> Math.round(1e6 * psi.probability(pair))))
                .orElseThrow();
        return figure("Fall-off of the " + ARROWS.get(h.index()) + " component of ", () -> {
            XYChart chart = Style.chart("", "μ (Bohr momenta, mα/2)", "|ψ| (1/m)");
            for (double angle : angles) {
                List<Samples.Sample> ray = Samples.fallOff(psi, angle);
                double[] sizes = ray.stream()
                        .mapToDouble(sample -> Math.abs(sample.components()[h.index()]))
                        .toArray();
                // On a nodal line there is only rounding to draw.
                if (Arrays.stream(sizes).max().orElseThrow() > 1e-9
                        && Arrays.stream(sizes).allMatch(size -> size > 0)) {
                    double[] mu = ray.stream()
                            .mapToDouble(sample ->
                                    sample.momentum().mu() / psi.model().bohrMomentum())
                            .toArray();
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

    public Figure distribution(Samples.Window window) {
        return figure("Momentum distribution of ", () -> {
            XYChart chart = Style.chart("", "momentum fraction x", "f(x), probability per unit x");
            double[] x = Samples.fractions(window);
            double[] f = state.wavefunction().distribution(x);
            Style.line(chart, "f", x, f, Style.colour(0), false);
            Axes.range(chart, x[0], x[x.length - 1], 0, 1.05 * Arrays.stream(f).reduce(Double.MIN_NORMAL, Math::max));
            return List.of(ChartArea.plain(chart));
        });
    }

    public Figure amplitude(Curve curve) {
        return figure(
                "Distribution amplitude of ",
                () -> List.of(ObservableFigures.of(curve, "momentum fraction x", "φ(x)")));
    }

    public Figure formFactor(Curve curve) {
        return figure("Form factor of ", () -> List.of(ObservableFigures.of(curve, "Q² (m²)", "F(Q²)")));
    }

    private Figure figure(String title, Supplier<List<ChartArea>> panels) {
        return new Figure(
                title + state.term().unicode(),
                Style.subtitle(Configuration.of(state.wavefunction().model(), method), List.of()),
                panels);
    }
}
