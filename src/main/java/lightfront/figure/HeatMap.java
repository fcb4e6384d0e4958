package lightfront.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import lightfront.numerics.Digits;
import lightfront.shape.Window;
import org.knowm.xchart.XYChart;

/** Fills a chart's plot with cells, blue below zero and vermilion above. XChart's own heat map has no numeric axes. */
final class HeatMap implements ChartArea.Decoration {
    static final int MARGIN = 92;

    private static final int SHADES = 40;

    private final Window window;
    private final int rows;
    private final double[] values;
    private final double peak;
    private final String label;

    /** The values run through k⊥ fastest. */
    HeatMap(Window window, int rows, double[] values, String label) {
        this.label = label;
        this.window = window;
        this.rows = rows;
        this.values = values.clone();
        this.peak = Arrays.stream(values).map(Math::abs).reduce(Double.MIN_NORMAL, Math::max);
    }

    @Override
    public void paint(Graphics2D canvas, XYChart chart) {
        double left = chart.getScreenXFromChart(window.minX());
        double width = chart.getScreenXFromChart(window.maxX()) - left;
        double top = chart.getScreenYFromChart(window.maxK());
        double height = chart.getScreenYFromChart(0) - top;
        int columns = values.length / rows;
        // Smoothing would leave seams between the cells.
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        for (int i = 0; i < values.length; i++) {
            int shade = (int) Math.round(SHADES * values[i] / peak);
            if (shade != 0) {
                int column = i / rows;
                fill(
                        canvas,
                        shade,
                        left + width * column / columns,
                        top + height * (rows - 1 - i % rows) / rows,
                        width / columns,
                        height / rows);
            }
        }
        double bar = left + width + 14;
        for (int shade = -SHADES; shade <= SHADES; shade++) {
            fill(canvas, shade, bar, top + height * (SHADES - shade) / (2 * SHADES + 1), 14, height / (2 * SHADES + 1));
        }
        canvas.setColor(Color.DARK_GRAY);
        canvas.setStroke(new BasicStroke(1));
        canvas.draw(new Rectangle2D.Double(left, top, width, height));
        canvas.draw(new Rectangle2D.Double(bar, top, 14, height));
        canvas.setFont(Style.font(11));
        canvas.drawString(label, (float) bar, (float) top - 8);
        for (int sign = -1; sign <= 1; sign++) {
            canvas.drawString(Digits.significant(sign * peak, 3), (float) bar + 19, (float)
                    (top + height / 2 - sign * (height / 2 - 5) + 4));
        }
    }

    /** A little larger than asked, so that no hairline shows between neighbours in an SVG viewer. */
    private static void fill(Graphics2D canvas, int shade, double x, double y, double width, double height) {
        Color full = Style.colour(shade > 0 ? 1 : 0);
        double share = Math.abs(shade) / (double) SHADES;
        canvas.setColor(
                new Color(fade(full.getRed(), share), fade(full.getGreen(), share), fade(full.getBlue(), share)));
        canvas.fill(new Rectangle2D.Float((float) x, (float) y, (float) width + 0.4f, (float) height + 0.4f));
    }

    private static int fade(int channel, double share) {
        return (int) Math.round(255 + share * (channel - 255));
    }
}
