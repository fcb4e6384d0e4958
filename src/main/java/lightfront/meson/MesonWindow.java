package lightfront.meson;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lightfront.numerics.Digits;
import lightfront.observable.Curve;

/** A rectangle in (x, k⊥), and the points in it on which a wavefunction is written out or drawn. */
public record MesonWindow(double minX, double maxX, double maxK) {
    private static final int FRACTIONS = 201;
    private static final int TRANSFERS = 40;

    /** The components at a point, and the point's share of k dk dx. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Sample(double x, double k, double weight, double[] components) {}

    /** Five standard deviations around ⟨x⟩ and four times the typical k⊥, rounded to short numbers. */
    public static MesonWindow around(MesonWavefunction psi) {
        double[] x = new MesonWindow(0, 1, 0).cells(2000);
        double[] f = psi.distribution(x);
        double mean = psi.meanX();
        double variance = 0;
        for (int i = 0; i < x.length; i++) {
            variance += f[i] * (x[i] - mean) * (x[i] - mean) / x.length;
        }
        double reach = 5 * Math.sqrt(variance);
        return new MesonWindow(
                Math.max(0, Math.floor(100 * (mean - reach)) / 100),
                Math.min(1, Math.ceil(100 * (mean + reach)) / 100),
                Double.parseDouble(Digits.significant(4 * Math.sqrt(psi.meanKPerpSquared()), 2)));
    }

    public MesonWindow withMaxK(double value) {
        return new MesonWindow(minX, maxX, value);
    }

    /** The centres of a number of equal cells in x. */
    public double[] cells(int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> minX + (maxX - minX) * (i + 0.5) / count)
                .toArray();
    }

    /** Evenly spaced x, for the distribution and the amplitude. */
    public double[] fractions() {
        return cells(FRACTIONS);
    }

    /** The centres of a regular mesh of cells, with k⊥ varying fastest. */
    public List<Sample> regular(MesonWavefunction psi, int xCells, int kCells) {
        double[] x = cells(xCells);
        double dk = maxK / kCells;
        double dx = (maxX - minX) / xCells;
        return IntStream.range(0, xCells * kCells)
                .parallel()
                .mapToObj(i -> {
                    double k = (i % kCells + 0.5) * dk;
                    return new Sample(x[i / kCells], k, k * dk * dx, psi.at(x[i / kCells], k));
                })
                .toList();
    }

    /** The distribution amplitude across the window. */
    public Curve amplitude(MesonWavefunction psi) {
        double[] x = fractions();
        return new Curve(Arrays.stream(x).boxed().toList(), psi.amplitude(x));
    }

    /** Round values of Q² over which the form factor falls from 1 to a small value. */
    public static List<Double> usualTransfers(MesonWavefunction psi) {
        double x = psi.meanX();
        double last = 16 * psi.meson().kappa() * psi.meson().kappa() * x / (1 - x);
        BigDecimal step = new BigDecimal(Digits.significant(last / TRANSFERS, 1));
        return IntStream.rangeClosed(0, TRANSFERS)
                .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue())
                .toList();
    }
}
