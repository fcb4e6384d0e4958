package lightfront.figure;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lightfront.numerics.Digits;
import lightfront.theory.IteratedResolvents;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The eigenvalues E(ω) of an effective Hamiltonian, with the roots of E(ω) = ω (thesis, Figure 5.2). */
final class ResolventFigure {
    private static final int STEPS = 400;

    private ResolventFigure() {}

    static Figure of(IteratedResolvents matrix) {
        double[] roots = matrix.roots();
        return new Figure(
                "The toy matrix by iterated resolvents",
                "roots "
                        + Arrays.stream(roots)
                                .mapToObj(root -> Digits.fixed(root, 6))
                                .collect(Collectors.joining(", ")),
                () -> List.of(Panel.plain(chart(matrix, roots))));
    }

    private static XYChart chart(IteratedResolvents matrix, double[] roots) {
        double room = (roots[roots.length - 1] - roots[0]) / 4;
        double[] ends = {roots[0] - room, roots[roots.length - 1] + room};
        XYChart chart = Style.chart("", "ω (units of the matrix)", "E(ω) (units of the matrix)");
        double[] edges = DoubleStream.concat(Arrays.stream(ends), Arrays.stream(matrix.poles()))
                .sorted()
                .toArray();
        for (int piece = 0; piece + 1 < edges.length; piece++) {
            double from = edges[piece];
            double width = edges[piece + 1] - from;
            double[] omega = IntStream.range(1, STEPS)
                    .mapToDouble(i -> from + width * i / STEPS)
                    .toArray();
            double[][] energies =
                    Arrays.stream(omega).mapToObj(matrix::energies).toArray(double[][]::new);
            for (int b = 0; b < energies[0].length; b++) {
                int branch = b;
                Style.line(
                                chart,
                                "branch " + (b + 1) + " ".repeat(piece),
                                omega,
                                Arrays.stream(energies)
                                        .mapToDouble(e -> e[branch])
                                        .toArray(),
                                Style.colour(b),
                                false)
                        .setShowInLegend(piece == 0);
            }
        }
        Style.line(chart, "E = ω", ends, ends, Color.GRAY, true);
        XYSeries marks = Style.line(chart, "roots", roots, roots, Color.BLACK, false);
        marks.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter).setMarker(SeriesMarkers.CIRCLE);
        chart.getStyler().setMarkerSize(8).setLegendVisible(true);
        Axes.range(chart, ends[0], ends[1], ends[0], ends[1]);
        return chart;
    }
}
