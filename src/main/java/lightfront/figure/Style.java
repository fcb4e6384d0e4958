package lightfront.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import lightfront.numerics.Digits;
import lightfront.settings.Catalogue;
import lightfront.settings.Configuration;
import lightfront.settings.Setting;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The look and the wording that all figures share. */
public final class Style {
    /** The palette of Okabe and Ito, which survives the common kinds of colour blindness, without its yellow. */
    private static final List<Integer> PALETTE =
            List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000);

    private Style() {}

    static Color colour(int index) {
        return new Color(PALETTE.get(index % PALETTE.size()));
    }

    static Font font(int size) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, size);
    }

    static XYChart chart(String title, String xLabel, String yLabel) {
        XYChart chart = new XYChart(1, 1);
        chart.setTitle(title);
        chart.setXAxisTitle(xLabel);
        chart.setYAxisTitle(yLabel);
        XYStyler style = chart.getStyler();
        style.setLocale(Locale.ROOT);
        style.setChartBackgroundColor(Color.WHITE);
        style.setChartTitleFont(font(14));
        style.setChartTitleVisible(!title.isEmpty());
        style.setAxisTitleFont(font(13));
        style.setAxisTickLabelsFont(font(11));
        style.setLegendFont(font(12));
        style.setLegendVisible(false);
        style.setLegendPosition(Styler.LegendPosition.OutsideE);
        style.setLegendBorderColor(Color.WHITE);
        style.setPlotGridLinesVisible(false);
        style.setMarkerSize(5);
        return chart;
    }

    static XYSeries line(XYChart chart, String name, double[] x, double[] y, Color colour, boolean dashed) {
        XYSeries series = chart.addSeries(name, x, y);
        series.setMarker(SeriesMarkers.NONE);
        series.setMarkerColor(colour);
        series.setLineColor(colour);
        series.setLineStyle(new BasicStroke(
                1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashed ? new float[] {6, 3} : null, 0));
        return series;
    }

    /** Circles without a line. */
    static XYSeries points(XYChart chart, String name, double[] x, double[] y, Color colour) {
        XYSeries series = line(chart, name, x, y, colour, false);
        series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter).setMarker(SeriesMarkers.CIRCLE);
        return series;
    }

    /** A level, as a horizontal line around x. */
    static XYSeries bar(
            XYChart chart, String name, double x, double halfWidth, double y, Color colour, boolean dashed) {
        return line(chart, name, new double[] {x - halfWidth, x + halfWidth}, new double[] {y, y}, colour, dashed);
    }

    /** All that a figure depends on, but for the settings that vary in it. */
    public static String subtitle(Configuration configuration, List<Setting<?>> varied) {
        return configuration.worthNaming().stream()
                .filter(setting -> !varied.contains(setting))
                .map(setting -> phrase(setting, configuration.value(setting).orElseThrow()))
                .collect(Collectors.joining(", "));
    }

    private static String phrase(Setting<?> setting, Object value) {
        return switch (setting.syntax().kind()) {
            case SWITCH -> (value.equals(true) ? "with " : "no ") + setting.symbol();
            case WORD -> setting.equals(Catalogue.SYSTEM) ? value.toString() : value + " " + setting.symbol();
            default -> setting.symbol() + " = " + rounded(value);
        };
    }

    private static String rounded(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Style::rounded).collect(Collectors.joining(" and "));
        }
        return value instanceof Double number ? Digits.significant(number, 9) : value.toString();
    }
}
