package lightfront.meson.oscillator;

import java.util.Arrays;
import java.util.List;
import lightfront.meson.oscillator.Longitudinal.Node;
import lightfront.model.Helicity;
import lightfront.numerics.OrthonormalPolynomials;
import lightfront.numerics.Quadrature;
import lightfront.numerics.Vectors;

/**
 * A rule for ∫ dx ρ dρ over the basis functions, with ρ in units of κ.
 *
 * @param weights those in ρ dρ
 */
@SuppressWarnings("ArrayRecordComponent")
public record ProductRule(List<Node> nodes, double[] rho, double[] weights) {

    /**
     * For two functions or their slopes in k, times a quadratic in x. Their product is e^(−ρ²) times a polynomial in ρ², so
     * the Gauss–Laguerre rule is exact. Each slope brings 1/√(xy), and an odd change of J_z goes with one slope.
     */
    public static ProductRule forTwo(Sector left, Sector right, Longitudinal longitudinal) {
        int points = left.nMax() / 2 + 1;
        double[] rho = Arrays.stream(OrthonormalPolynomials.laguerre(0, points).zeros())
                .map(zero -> Math.sqrt(-zero))
                .toArray();
        double[] weights = Arrays.stream(rho)
                .map(node -> {
                    double[] phi = Transverse.at(0, points, node);
                    return 1 / Vectors.dot(phi, phi);
                })
                .toArray();
        boolean odd = (left.jz() - right.jz()) % 2 != 0;
        return new ProductRule(odd ? trapezoidal(longitudinal, 1) : longitudinal.ruleWithPoles(), rho, weights);
    }

    /** For one function times a propagator 1/(k² + m²), whose pole is at least 2m/κ from the real ρ. */
    public static ProductRule forOne(Sector sector, Longitudinal longitudinal, double density) {
        double pole = Math.min(2, 2 * Math.min(sector.mass1(), sector.mass2()) / sector.kappa());
        double reach = Math.sqrt(2 * sector.nMax()) + 8;
        double points = StrictMath.log(2 * reach / pole) * (8 + sector.nMax() / 4.0) + 10;
        Quadrature radial = Quadrature.gauss((int) (density * points)).crowdedAt(0, reach, pole);
        double[] weights = new double[radial.size()];
        Arrays.setAll(weights, i -> radial.weight(i) * radial.node(i));
        return new ProductRule(trapezoidal(longitudinal, density), radial.nodes(), weights);
    }

    private static List<Node> trapezoidal(Longitudinal longitudinal, double density) {
        return longitudinal.rule(longitudinal.step(Accuracy.FULL) / density, Accuracy.FULL);
    }

    /** φ_nm of one helicity pair, by n and point. */
    public double[][] values(Sector sector, Helicity h) {
        return Transverse.at(sector.m(h), sector.radialCount(h), rho);
    }

    /** dφ_nm/dρ, likewise. */
    public double[][] slopes(Sector sector, Helicity h) {
        return Transverse.slopes(sector.m(h), values(sector, h), rho);
    }
}
