package lightfront.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.List;
import org.knowm.xchart.XYChart;

/** Names curves in the right margin, each at the height where its curve ends, moved apart where they would overlap. */
record Labels(List<Label> labels, double rightEdge, double bottom, double top) implements ChartArea.Decoration {
    static final int SPACING = 17;
    static final int MARGIN = 62;

    record Label(String text, double x, double y, Color colour) {}

    @Override
    public void paint(Graphics2D canvas, XYChart chart) {
        List<Label> downwards = labels.stream()
                .sorted(Comparator.comparingDouble(label -> -label.y()))
                .toList();
        double[] wanted = downwards.stream()
                .mapToDouble(label -> chart.getScreenYFromChart(label.y()))
                .toArray();
        double[] rows = spread(wanted, chart.getScreenYFromChart(top), chart.getScreenYFromChart(bottom));
        double column = chart.getScreenXFromChart(rightEdge) + 30;
        canvas.setStroke(new BasicStroke(0.6f));
        for (int i = 0; i < rows.length; i++) {
            Label label = downwards.get(i);
            canvas.setColor(Color.GRAY);
            canvas.draw(new Line2D.Double(chart.getScreenXFromChart(label.x()) + 3, wanted[i], column - 24, wanted[i]));
            canvas.draw(new Line2D.Double(column - 24, wanted[i], column - 3, rows[i]));
            canvas.setColor(label.colour());
            canvas.drawString(label.text(), (float) column, (float) rows[i] + 5);
        }
    }

    /** Ascending positions near the wanted ones, at least a line apart and between two limits. */
    static double[] spread(double[] wanted, double first, double last) {
        double[] rows = wanted.clone();
        for (int i = 0; i < rows.length; i++) {
            rows[i] = Math.max(rows[i], i == 0 ? first : rows[i - 1] + SPACING);
        }
        for (int i = rows.length - 1; i >= 0; i--) {
            rows[i] = Math.min(rows[i], i == rows.length - 1 ? last : rows[i + 1] - SPACING);
        }
        return rows;
    }
}
