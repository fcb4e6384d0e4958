package lightfront.figure;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lightfront.audit.Check;
import lightfront.audit.Findings;
import lightfront.audit.Verdict;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The values of one audited table: computed minus printed, each in units of its own tolerance. */
public final class DeviationFigure {
    /** Values further out are drawn here, so that one of them does not flatten the rest. */
    private static final double EDGE = 2;

    private DeviationFigure() {}

    /** Empty if the table compares no numbers within a tolerance. */
    public static Optional<Figure> of(Findings.Section table) {
        List<Check> checks = table.checks().stream()
                .filter(check -> check.tolerance() > 0 && Double.isFinite(check.deviation()))
                .toList();
        if (checks.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Figure(
                table.name() + ": deviations against the tolerance",
                checks.size() + " numbers; those beyond twice their tolerance are drawn at the edge",
                () -> List.of(ChartArea.plain(chart(checks)))));
    }

    private static XYChart chart(List<Check> checks) {
        XYChart chart = Style.chart("", "number, in the order of the file", "(computed − printed) / tolerance");
        double[] ends = {0, checks.size() + 1};
        Style.line(chart, "tolerance", ends, new double[] {1, 1}, Color.GRAY, true);
        Style.line(chart, "tolerance ", ends, new double[] {-1, -1}, Color.GRAY, true)
                .setShowInLegend(false);
        mark(chart, checks, Verdict.REPRODUCED, Style.colour(0), SeriesMarkers.CIRCLE);
        mark(chart, checks, Verdict.ERRATUM, Style.colour(4), SeriesMarkers.DIAMOND);
        mark(chart, checks, Verdict.MISMATCH, Style.colour(1), SeriesMarkers.SQUARE);
        chart.getStyler().setLegendVisible(true);
        Axes.range(chart, ends[0], ends[1], -1.1 * EDGE, 1.1 * EDGE);
        return chart;
    }

    private static void mark(XYChart chart, List<Check> checks, Verdict verdict, Color colour, Marker marker) {
        int[] places = IntStream.range(0, checks.size())
                .filter(i -> checks.get(i).verdict() == verdict)
                .toArray();
        if (places.length > 0) {
            double[] x = Arrays.stream(places).mapToDouble(i -> i + 1).toArray();
            double[] y = Arrays.stream(places)
                    .mapToDouble(i -> checks.get(i).deviation() / checks.get(i).tolerance())
                    .map(share -> Math.max(-EDGE, Math.min(EDGE, share)))
                    .toArray();
            Style.points(chart, verdict.toString(), x, y, colour).setMarker(marker);
        }
    }
}
