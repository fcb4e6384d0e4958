package lightfront.figure;

import java.awt.Color;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;

/** Ranges and tick labels. */
final class Axes {
    private Axes() {}

    /** Fixes the range to the edges of the plot, with as many decimals on the ticks as it needs. */
    static void range(XYChart chart, double left, double right, double bottom, double top) {
        // XChart takes evenly spaced data for categories and misplaces the ticks, so uneven points are added unseen.
        double[] x = {left, left + (right - left) / 7, right};
        double[] y = {bottom, bottom + (top - bottom) / 7, top};
        Style.line(chart, "frame", x, y, Color.WHITE, false)
                .setLineStyle(SeriesLines.NONE)
                .setShowInLegend(false);
        chart.getStyler()
                .setXAxisMin(left)
                .setXAxisMax(right)
                .setYAxisMin(bottom)
                .setYAxisMax(top);
        chart.getStyler().setPlotContentSize(0.995);
        chart.getStyler().setXAxisDecimalPattern("0.############").setYAxisDecimalPattern("0.############");
    }

    /** Replaces the numeric ticks of the x axis by a name under each column, but for one that would touch the last. */
    static ChartArea.Decoration categories(
            XYChart chart, List<Double> columns, DoubleFunction<String> name, double bottom) {
        chart.getStyler().setXAxisTicksVisible(false);
        chart.getStyler().setAxisTitlePadding(22);
        return (canvas, drawn) -> {
            canvas.setColor(Color.BLACK);
            canvas.setFont(Style.font(12));
            double free = Double.NEGATIVE_INFINITY;
            for (double x : columns) {
                String text = name.apply(x);
                double half = canvas.getFontMetrics().stringWidth(text) / 2.0;
                double centre = drawn.getScreenXFromChart(x);
                if (centre - half > free) {
                    Labels.drawCentred(canvas, text, centre, drawn.getScreenYFromChart(bottom) + 17);
                    free = centre + half + 2;
                }
            }
        };
    }

    /** A logarithmic y axis, and x axis if asked, each widened to whole decades so that it has ticks. */
    static void logarithmic(XYChart chart, boolean bothAxes) {
        XYStyler style = chart.getStyler();
        style.setYAxisLogarithmic(true).setYAxisDecimalPattern("0E0");
        style.setYAxisMin(decade(chart, XYSeries::getYMin, false)).setYAxisMax(decade(chart, XYSeries::getYMax, true));
        if (bothAxes) {
            style.setXAxisLogarithmic(true).setXAxisDecimalPattern("0.########");
            style.setXAxisMin(decade(chart, XYSeries::getXMin, false));
            style.setXAxisMax(decade(chart, XYSeries::getXMax, true));
        }
    }

    /** The power of ten above, or below, one end of every series. */
    private static double decade(XYChart chart, ToDoubleFunction<XYSeries> end, boolean above) {
        DoubleStream exponents =
                chart.getSeriesMap().values().stream().mapToDouble(end).map(StrictMath::log10);
        OptionalDouble outermost = above
                ? exponents.map(Math::ceil).max()
                : exponents.map(Math::floor).min();
        return StrictMath.pow(10, outermost.orElseThrow());
    }
}
