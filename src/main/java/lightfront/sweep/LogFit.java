package lightfront.sweep;

import java.util.Arrays;
import java.util.List;
import lightfront.problem.Row;
import lightfront.spectrum.Term;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The thesis's least-squares fit of a level's cutoff dependence (Sections 2.3 and 4.4).
 *
 * <pre>
 * M²(Λ) = c₀ + c₁ log₁₀ Λ + c₂ log₁₀² Λ
 * </pre>
 *
 * @param residual the largest distance in M² between the fit and a point
 */
public record LogFit(Term term, double c0, double c1, double c2, double residual) {
    public static final int COEFFICIENTS = 3;

    /** One fit for each term that at least three points of a sweep over the cutoff have. */
    public static List<LogFit> of(List<Point> points) {
        return Track.of(points, row -> true, Row::massSquared).stream()
                .filter(track -> track.x().length >= COEFFICIENTS)
                .map(track -> of(track.term(), track.x(), track.y()))
                .toList();
    }

    /** The fitted M². */
    public double at(double cutoff) {
        double log = StrictMath.log10(cutoff);
        return c0 + log * (c1 + log * c2);
    }

    public static LogFit of(Term term, double[] cutoffs, double[] massesSquared) {
        RealMatrix powers = MatrixUtils.createRealMatrix(Arrays.stream(cutoffs)
                .map(StrictMath::log10)
                .mapToObj(log -> new double[] {1, log, log * log})
                .toArray(double[][]::new));
        RealVector masses = new ArrayRealVector(massesSquared);
        RealVector c = new QRDecomposition(powers).getSolver().solve(masses);
        double residual = powers.operate(c).getLInfDistance(masses);
        return new LogFit(term, c.getEntry(0), c.getEntry(1), c.getEntry(2), residual);
    }
}
