package lightfront.solver.spectral;

import java.util.Arrays;
import java.util.stream.IntStream;
import lightfront.model.Helicity;
import lightfront.model.Momentum;
import lightfront.solver.Ring;
import lightfront.spectrum.Interpolant;
import lightfront.spectrum.Mesh;

/**
 * One state in a {@link SpectralBasis}. At fixed x, ξτ is constant and the measure goes like μτ, so with τ of {@link Ring}
 *
 * <pre>
 * ψ = N Σ c (R/μ) P        N = μ/√(J · d(cos θ)/dξ)        ∂μ/∂k = k/(4xyμ)
 *
 * ∂ψ/∂μ = N Σ c [(R/μ)' P − (τ'/τ) (R/μ) ξP'] + ½ (1/μ − τ'/τ) ψ
 * </pre>
 */
final class Expansion implements Interpolant {
    private final RadialBasis radial;
    private final AngularBasis angular;
    /** By radial function. */
    private final double[][] coefficients;

    Expansion(SpectralBasis basis, double[][] coefficients) {
        this.radial = basis.radial();
        this.angular = basis.angular();
        this.coefficients = coefficients;
    }

    @Override
    public double[] at(Momentum p) {
        Ring ring = new Ring(p.mu());
        double xi = ring.angleOf(p.cosTheta());
        return SpectralBasis.sample(coefficients, new double[][] {radial.overMu(p.mu())}, new double[][] {
            angular.at(xi, norm(p, ring.slope(xi)))
        });
    }

    private static double norm(Momentum p, double slopeOfCosine) {
        return 1 / Math.sqrt(2 * p.x() * p.y() / p.energy() * slopeOfCosine);
    }

    @Override
    public Samples on(Mesh mesh) {
        Ring[] rings = new Ring[mesh.rings()];
        Arrays.setAll(rings, i -> new Ring(mesh.point(i, 0).momentum().mu()));
        double[] xi = new double[mesh.angles()];
        Arrays.setAll(xi, j -> rings[0].angleOf(mesh.point(0, j).momentum().cosTheta()));
        int last = rings.length - 1;
        // The mesh of a grid has the same cos θ on every ring, and not the same ξ.
        boolean sameAngles = IntStream.range(0, xi.length)
                .allMatch(j -> Math.abs(rings[last].at(xi[j]).k()
                                        / mesh.point(last, j).momentum().k()
                                - 1)
                        < 1e-10);
        return sameAngles ? on(mesh, rings, xi) : Interpolant.super.on(mesh);
    }

    private Samples on(Mesh mesh, Ring[] rings, double[] xi) {
        double[][] r =
                Arrays.stream(rings).map(ring -> radial.overMu(ring.mu())).toArray(double[][]::new);
        double[][] dr =
                Arrays.stream(rings).map(ring -> radial.slopesOverMu(ring.mu())).toArray(double[][]::new);
        double[][] p = Arrays.stream(xi).mapToObj(angle -> angular.at(angle, 1)).toArray(double[][]::new);
        double[][] dp = Arrays.stream(xi).mapToObj(angular::slopes).toArray(double[][]::new);
        double[] sum = SpectralBasis.sample(coefficients, r, p);
        double[] alongMu = SpectralBasis.sample(coefficients, dr, p);
        double[] alongXi = SpectralBasis.sample(coefficients, r, dp);
        Samples samples = Samples.zero(mesh);
        for (int i = 0; i < rings.length; i++) {
            double growth = rings[i].growth();
            for (int j = 0; j < xi.length; j++) {
                Momentum point = mesh.point(i, j).momentum();
                double norm = norm(point, rings[i].slope(point, xi[j]));
                double muByK = point.k() / (4 * point.x() * point.y() * point.mu());
                for (int h = 0, e = Helicity.COUNT * (i * xi.length + j); h < Helicity.COUNT; h++, e++) {
                    double byMu = alongMu[e] - growth * xi[j] * alongXi[e] + (1 / point.mu() - growth) * sum[e] / 2;
                    samples.values()[e] = norm * sum[e];
                    samples.slopes()[e] = norm * byMu * muByK;
                }
            }
        }
        return samples;
    }
}
