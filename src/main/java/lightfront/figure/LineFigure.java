package lightfront.figure;

import java.awt.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lightfront.numerics.Vectors;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;

/** Lines and marks in one panel whose range is fixed, so that a line may leave it. */
public record LineFigure(String title, String subtitle, Span x, Span y, List<Line> lines) {

    /** An axis. */
    public record Span(String label, double from, double to) {}

    public enum Look {
        /** In a colour of its own. */
        SOLID,
        /** Dashed and grey. */
        GUIDE,
        /** Black points without a line. */
        MARKS
    }

    /** Lines of one name share their colour and their entry in the legend. */
    public record Line(String name, List<Double> x, List<Double> y, Look look) {}

    public Figure figure() {
        return new Figure(title, subtitle, () -> List.of(ChartArea.plain(chart())));
    }

    private XYChart chart() {
        XYChart chart = Style.chart("", x.label(), y.label());
        List<String> names = lines.stream().map(Line::name).distinct().toList();
        Map<String, Integer> pieces = new HashMap<>();
        for (Line line : lines) {
            int piece = pieces.merge(line.name(), 1, Integer::sum) - 1;
            Color colour = switch (line.look()) {
                case SOLID -> Style.colour(names.indexOf(line.name()));
                case GUIDE -> Color.GRAY;
                case MARKS -> Color.BLACK;
            };
            // XChart wants a name of its own for each series.
            String name = line.name() + " ".repeat(piece);
            XYSeries series = line.look() == Look.MARKS
                    ? Style.points(chart, name, Vectors.of(line.x()), Vectors.of(line.y()), colour)
                    : Style.line(
                            chart, name, Vectors.of(line.x()), Vectors.of(line.y()), colour, line.look() == Look.GUIDE);
            series.setShowInLegend(piece == 0);
        }
        chart.getStyler().setMarkerSize(8).setLegendVisible(true);
        Axes.range(chart, x.from(), x.to(), y.from(), y.to());
        return chart;
    }
}
