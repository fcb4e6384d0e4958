package lightfront.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lightfront.model.Parameters;
import lightfront.numerics.Digits;
import lightfront.solver.Method;
import lightfront.sweep.Axis;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The look and the wording that all figures share. */
final class Style {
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

    static String label(Axis axis) {
        return switch (axis) {
            case CUTOFF -> "cutoff Λ (m)";
            case ALPHA -> "coupling α";
            case JZ -> "Jz (ħ)";
            case N -> "grid points N₁ = N₂";
        };
    }

    /** All that a figure depends on, but for the parameter on its axis. */
    static String subtitle(Parameters parameters, Method method, @Nullable Axis varied, boolean withJz) {
        List<String> parts = new ArrayList<>();
        if (varied != Axis.ALPHA) {
            parts.add("α = " + Digits.significant(parameters.alpha(), 9));
        }
        if (varied != Axis.CUTOFF) {
            parts.add("Λ = " + Digits.significant(parameters.cutoff(), 9) + " m");
        }
        if (withJz) {
            parts.add("Jz = " + parameters.jz());
        }
        parts.add(parameters.annihilation() ? "with annihilation" : "no annihilation");
        if (method instanceof Method.Grid grid) {
            parts.add(grid.name() + " method" + (varied == Axis.N ? "" : " " + grid.n1() + "×" + grid.n2()));
            parts.add(grid.counterterm().name().toLowerCase(Locale.ROOT) + " counterterms");
        } else if (method instanceof Method.Spectral spectral) {
            parts.add("spectral method to " + Digits.exact(spectral.tolerance()));
        }
        return String.join(", ", parts);
    }
}
