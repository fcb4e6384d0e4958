package lightfront.figure;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import org.knowm.xchart.XYChart;

/** A chart, with a margin on its right for labels or a colour bar. */
record ChartArea(XYChart chart, int leastWidth, int height, int margin, Decoration decoration) {
    static final int HEIGHT = 400;

    /** Drawn after the chart, whose screen coordinates are then known. */
    interface Decoration {
        void paint(Graphics2D canvas, XYChart chart);
    }

    /** One that fits in a cell of the usual width. */
    ChartArea(XYChart chart, int height, int margin, Decoration decoration) {
        this(chart, 0, height, margin, decoration);
    }

    static ChartArea plain(XYChart chart) {
        return new ChartArea(chart, HEIGHT, 8, (canvas, drawn) -> {});
    }

    void paint(Graphics2D canvas, int cellWidth, int cellHeight) {
        chart.paint(canvas, cellWidth - margin, cellHeight);
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setFont(Style.font(13));
        decoration.paint(canvas, chart);
    }
}
