package lightfront.figure;

import java.awt.Color;
import java.util.List;
import lightfront.numerics.Vectors;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Errors, on a logarithmic axis, against effort. */
public final class ConvergenceFigure {
    private ConvergenceFigure() {}

    /** Positive errors at positive efforts. */
    public record Curve(String name, List<Double> efforts, List<Double> errors, boolean dashed) {}

    public static Figure of(String title, String subtitle, String effort, boolean logEffort, List<Curve> curves) {
        return new Figure(title, subtitle, () -> {
            XYChart chart = Style.chart("", effort, "error in B (units of mα²/4)");
            for (Curve curve : curves) {
                Color colour = Style.colour(curves.indexOf(curve));
                Style.line(
                                chart,
                                curve.name(),
                                Vectors.of(curve.efforts()),
                                Vectors.of(curve.errors()),
                                colour,
                                curve.dashed())
                        .setMarker(SeriesMarkers.CIRCLE);
            }
            Axes.logarithmic(chart, logEffort);
            chart.getStyler().setLegendVisible(true);
            return List.of(ChartArea.plain(chart));
        });
    }
}
