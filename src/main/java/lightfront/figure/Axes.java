package lightfront.figure;

import java.awt.Color;
import java.util.List;
import java.util.function.DoubleFunction;
import lightfront.numerics.Digits;
import org.knowm.xchart.XYChart;

/** Ranges and tick labels. */
final class Axes {
    private Axes() {}

    /** Fixes the range to the edges of the plot, with as many decimals on the ticks as it needs. */
    static void range(XYChart chart, double left, double right, double bottom, double top) {
        chart.getStyler()
                .setXAxisMin(left)
                .setXAxisMax(right)
                .setYAxisMin(bottom)
                .setYAxisMax(top);
        chart.getStyler().setPlotContentSize(1);
        chart.getStyler().setXAxisDecimalPattern("0.############").setYAxisDecimalPattern("0.############");
    }

    /** Replaces the numeric ticks of the x axis by one name under each column. */
    static Panel.Decoration categories(
            XYChart chart, List<Double> columns, DoubleFunction<String> name, double bottom) {
        chart.getStyler().setXAxisTicksVisible(false);
        chart.getStyler().setAxisTitlePadding(22);
        if (chart.getXAxisTitle().isEmpty()) {
            chart.setXAxisTitle(" ");
        }
        return (canvas, drawn) -> {
            canvas.setColor(Color.BLACK);
            canvas.setFont(Style.font(columns.size() > 13 ? 8 : 12));
            for (double x : columns) {
                String text = name.apply(x);
                double width = canvas.getFontMetrics().stringWidth(text);
                canvas.drawString(
                        text,
                        (float) (drawn.getScreenXFromChart(x) - width / 2),
                        (float) drawn.getScreenYFromChart(bottom) + 17);
            }
        };
    }

    /** A logarithmic axis, on which ticks are powers of ten. */
    static void logarithmic(XYChart chart) {
        chart.getStyler().setXAxisLogarithmic(true).setYAxisLogarithmic(true);
        chart.getStyler().setXAxisLogarithmicDecadeOnly(true).setYAxisLogarithmicDecadeOnly(true);
        chart.getStyler().setxAxisTickLabelsFormattingFunction(x -> Digits.significant(x, 3));
        chart.getStyler().setyAxisTickLabelsFormattingFunction(y -> Digits.significant(y, 3));
    }
}
