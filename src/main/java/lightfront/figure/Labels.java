package lightfront.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;

/** Names curves in the right margin, each at the height where its curve ends, moved apart where they would overlap. */
record Labels(List<Label> labels, double rightEdge, double bottom, double top) implements ChartArea.Decoration {
    static final int SPACING = 17;

    /** The c1 of χ_c1(1P). */
    private static final Pattern INDEX = Pattern.compile("_([a-z0-9]+)");

    record Label(String text, double x, double y, Color colour) {}

    /** The room that the names need. */
    int margin() {
        IntStream letters =
                labels.stream().mapToInt(label -> label.text().replace("_", "").length());
        return 30 + 8 * letters.reduce(4, Math::max);
    }

    /** Draws a name from its left end, with what follows an underscore as a subscript. */
    static void draw(Graphics2D canvas, String name, double x, double y) {
        Matcher parts = INDEX.matcher(name);
        Font font = canvas.getFont();
        double left = x;
        int done = 0;
        while (parts.find()) {
            left = drawPiece(canvas, name.substring(done, parts.start()), font, left, y);
            left = drawPiece(
                    canvas, parts.group(1), Style.font(font.getSize() * 5 / 6), left, y + font.getSize() / 4.0);
            done = parts.end();
        }
        drawPiece(canvas, name.substring(done), font, left, y);
    }

    /** The same around its middle. */
    static void drawCentred(Graphics2D canvas, String name, double x, double y) {
        draw(canvas, name, x - canvas.getFontMetrics().stringWidth(name.replace("_", "")) / 2.0, y);
    }

    /** The height of a panel whose names all fit beside it. */
    int height() {
        return Math.max(ChartArea.HEIGHT, 120 + SPACING * labels.size());
    }

    /** Returns where the text ends. */
    private static double drawPiece(Graphics2D canvas, String text, Font font, double x, double y) {
        canvas.setFont(font);
        canvas.drawString(text, (float) x, (float) y);
        return x + canvas.getFontMetrics().stringWidth(text);
    }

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
            draw(canvas, label.text(), column, rows[i] + 5);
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
