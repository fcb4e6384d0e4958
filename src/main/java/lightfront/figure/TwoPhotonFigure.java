package lightfront.figure;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lightfront.model.Model;
import lightfront.model.TwoPhoton;
import lightfront.numerics.Vectors;
import lightfront.problem.Problem;
import lightfront.problem.SolutionCache;
import lightfront.settings.Configuration;
import lightfront.settings.SharedSettings;
import lightfront.solver.Method;
import lightfront.spectrum.Term;
import lightfront.theory.WeakCoupling;
import org.knowm.xchart.XYChart;

/** How the fine structure of the model approaches that of QED, with and without the two-photon term. */
public final class TwoPhotonFigure {
    private static final List<Double> COUPLINGS = List.of(0.001, 0.005, 0.01, 0.02, 0.03, 0.04, 0.05);
    private static final Model ONE_PHOTON = Model.of(0.05, 1).withAnnihilation(true);
    private static final Method METHOD = Method.spectral(1e-10);
    private static final int LAST_SHELL = 3;

    private TwoPhotonFigure() {}

    /** One panel for each L, since what the exchange misses depends on N and L alone. */
    public static Figure of() {
        return new Figure(
                "Distance from QED at order α⁴: solid with the two-photon term, dashed without",
                Style.subtitle(Configuration.of(ONE_PHOTON, METHOD), List.of(SharedSettings.ALPHA)) + ", shells 1 to 3",
                () -> {
                    SolutionCache spectra = new SolutionCache();
                    return IntStream.range(0, LAST_SHELL)
                            .mapToObj(orbital -> panel(orbital, spectra))
                            .toList();
                });
    }

    private static ChartArea panel(int orbital, SolutionCache spectra) {
        XYChart chart = Style.chart("SPD".charAt(orbital) + " states", "coupling α", "(B − B of QED)/α²");
        double[] couplings = Vectors.of(COUPLINGS);
        double top = 0;
        double bottom = 0;
        Set<String> listed = new HashSet<>();
        List<Term> terms = Term.upToShell(LAST_SHELL, 0);
        for (Term term :
                terms.stream().filter(each -> each.orbital() == orbital).toList()) {
            for (Model model : List.of(ONE_PHOTON.with(new TwoPhoton()), ONE_PHOTON)) {
                double[] distances = Arrays.stream(couplings)
                        .map(alpha -> distance(term, model.withAlpha(alpha), spectra))
                        .toArray();
                boolean without = model.equals(ONE_PHOTON);
                String shell = "N = " + term.shell();
                boolean first = listed.add(shell);
                String name = first ? shell : term + " " + without;
                Style.line(chart, name, couplings, distances, Style.colour(term.shell() - 1), without)
                        .setShowInLegend(first);
                top = Arrays.stream(distances).reduce(top, Math::max);
                bottom = Arrays.stream(distances).reduce(bottom, Math::min);
            }
        }
        chart.getStyler().setLegendVisible(true);
        Axes.range(chart, 0, couplings[couplings.length - 1], bottom - top / 20, 1.05 * top);
        return ChartArea.plain(chart);
    }

    private static double distance(Term term, Model model, SolutionCache spectra) {
        Problem problem = Configuration.of(model, METHOD).problem();
        spectra.upToShell(problem, LAST_SHELL);
        return WeakCoupling.fineStructure(term, spectra.binding(problem, term), model.alpha())
                - WeakCoupling.predicted(term, model);
    }
}
