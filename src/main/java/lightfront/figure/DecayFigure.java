package lightfront.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lightfront.observable.Estimate;
import lightfront.report.DecayReport;
import lightfront.report.DecayReport.Drawn;
import lightfront.report.MeasuredWidths;
import lightfront.settings.SharedSettings;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A line for each decay, with its width on a logarithmic axis and any measured one just below it. */
public final class DecayFigure {
    private static final int LINE_HEIGHT = 24;
    /** The names would be too many to read beyond this, and the picture too large. */
    public static final int MOST_LINES = 120;
    /** In lines, of the model's mark above its line and of the measurement's below it. */
    private static final double OFFSET = 0.17;

    private final List<Drawn> lines;
    private final double left;
    private final double right;

    /** The axis holds the logarithms themselves, since XChart's own cannot leave out a bar's end. */
    private DecayFigure(List<Drawn> lines) {
        this.lines = lines;
        double[] all = lines.stream()
                .flatMapToDouble(line -> DoubleStream.concat(
                        DoubleStream.of(line.width()), line.measured().stream().flatMapToDouble(DecayFigure::ends)))
                .map(StrictMath::log10)
                .toArray();
        this.left = Math.floor(DoubleStream.of(all).min().orElseThrow() - 0.05);
        this.right = Math.ceil(DoubleStream.of(all).max().orElseThrow() + 0.05);
    }

    /** Of a report that has at least one line to draw. */
    public static Figure of(DecayReport report) {
        List<Drawn> lines = report.drawn().stream().limit(MOST_LINES).toList();
        return new Figure(
                "Partial widths of " + report.configuration().catalogue().system(),
                Style.subtitle(report.configuration(), List.of(SharedSettings.JZ, SharedSettings.UNIT)),
                () -> List.of(new DecayFigure(lines).panel(report.widthUnit())));
    }

    private static DoubleStream ends(Estimate measured) {
        double error = measured.error().orElse(0);
        return DoubleStream.of(measured.value() - error, measured.value() + error);
    }

    private ChartArea panel(String unit) {
        XYChart chart = Style.chart("", "partial width (" + unit + ")", "");
        addModel(chart, "model", false);
        addModel(chart, "model, hindered (rough)", true);
        addMeasured(chart);
        Axes.range(chart, left, right, -lines.size() + 0.4, 0.6);
        int longest = lines.stream()
                .mapToInt(line -> line.name().replace("_", "").length())
                .max()
                .orElseThrow();
        chart.getStyler()
                .setYAxisTicksVisible(false)
                .setXAxisTicksVisible(false)
                .setAxisTitlePadding(22);
        chart.getStyler().setMarkerSize(8).setYAxisLeftWidthHint(16 + 8 * longest);
        chart.getStyler()
                .setLegendVisible(chart.getSeriesMap().size() > 2)
                .setLegendPosition(Styler.LegendPosition.OutsideS)
                .setLegendLayout(Styler.LegendLayout.Horizontal);
        return new ChartArea(chart, 120 + LINE_HEIGHT * lines.size(), 16, this::annotate);
    }

    private void addModel(XYChart chart, String name, boolean hindered) {
        int[] rows = IntStream.range(0, lines.size())
                .filter(row -> lines.get(row).hindered() == hindered)
                .toArray();
        if (rows.length > 0) {
            double[] x = IntStream.of(rows)
                    .mapToDouble(row -> StrictMath.log10(lines.get(row).width()))
                    .toArray();
            double[] y = IntStream.of(rows)
                    .mapToDouble(row -> -row + (lines.get(row).measured().isPresent() ? OFFSET : 0))
                    .toArray();
            Style.points(chart, name, x, y, Style.colour(hindered ? 5 : 0))
                    .setMarker(hindered ? SeriesMarkers.DIAMOND : SeriesMarkers.CIRCLE);
        }
    }

    private void addMeasured(XYChart chart) {
        int[] rows = IntStream.range(0, lines.size())
                .filter(row -> lines.get(row).measured().isPresent())
                .toArray();
        if (rows.length == 0) {
            return;
        }
        double[] x = IntStream.of(rows)
                .mapToDouble(row ->
                        StrictMath.log10(lines.get(row).measured().orElseThrow().value()))
                .toArray();
        double[] y = IntStream.of(rows).mapToDouble(row -> -row - OFFSET).toArray();
        Style.points(chart, "measured, " + MeasuredWidths.CREDIT, x, y, Style.colour(1))
                .setMarker(SeriesMarkers.SQUARE);
        for (int i = 0; i < rows.length; i++) {
            double[] bar = ends(lines.get(rows[i]).measured().orElseThrow())
                    .map(StrictMath::log10)
                    .toArray();
            Style.line(chart, "error " + i, bar, new double[] {y[i], y[i]}, Style.colour(1), false)
                    .setShowInLegend(false);
        }
    }

    /** The names, a faint rule between them, and the powers of ten. */
    private void annotate(Graphics2D canvas, XYChart chart) {
        double first = chart.getScreenXFromChart(left);
        double top = chart.getScreenYFromChart(0.6);
        double bottom = chart.getScreenYFromChart(-lines.size() + 0.4);
        Color faint = new Color(0, 0, 0, 28);
        canvas.setStroke(new BasicStroke(0.8f));
        for (int row = 0; row < lines.size(); row++) {
            double y = chart.getScreenYFromChart(-row + 0.5);
            canvas.setColor(faint);
            if (row > 0) {
                canvas.draw(new Line2D.Double(first, y, chart.getScreenXFromChart(right), y));
            }
            canvas.setColor(Color.BLACK);
            canvas.setFont(Style.font(13));
            Labels.draw(canvas, lines.get(row).name(), 16, chart.getScreenYFromChart(-row) + 5);
        }
        canvas.setFont(Style.font(11));
        int step = (int) Math.ceil((right - left) / 12);
        for (int decade = (int) left; decade <= right; decade += step) {
            double x = chart.getScreenXFromChart(decade);
            String label = Math.abs(decade) <= 3
                    ? BigDecimal.ONE.scaleByPowerOfTen(decade).toPlainString()
                    : "1e" + decade;
            canvas.setColor(faint);
            canvas.draw(new Line2D.Double(x, top, x, bottom));
            canvas.setColor(Color.BLACK);
            Labels.drawCentred(canvas, label, x, bottom + 16);
        }
    }
}
