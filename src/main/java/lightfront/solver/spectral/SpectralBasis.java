package lightfront.solver.spectral;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import lightfront.model.Helicity;
import lightfront.model.Model;
import lightfront.numerics.Quadrature;
import lightfront.numerics.Vectors;
import lightfront.solver.BlockBasis;
import lightfront.solver.Ring;
import lightfront.spectrum.Mesh;
import lightfront.spectrum.Wavefunction;

/**
 * The expansion of the spectral method. Its functions are orthonormal in k dk dx.
 *
 * <pre>
 * ψ_h = Σ_ij c_hij R_i(μ) P_hj(ξ) / √(J · d(cos θ)/dξ)
 * </pre>
 */
record SpectralBasis(Model model, RadialBasis radial, AngularBasis angular) {
    /** Extra mesh points, for the factors beside ψ² in an expectation value. */
    private static final int MESH_MARGIN = 16;

    static SpectralBasis of(Model model, Resolution resolution) {
        return new SpectralBasis(
                model,
                new RadialBasis(model, resolution.extent(), resolution.radial()),
                new AngularBasis(model.jz(), resolution.angular()));
    }

    /** Makes wavefunctions, all on one mesh, from coefficient vectors as {@link BlockBasis#expand} gives them. */
    Function<double[], Wavefunction> sampler() {
        Quadrature rings = Quadrature.gauss(radial.size() + MESH_MARGIN);
        Quadrature angles = Quadrature.gaussSymmetric(angular.degree() + MESH_MARGIN);
        List<Mesh.Point> points = new ArrayList<>();
        double[][] radialValues = new double[rings.size()][];
        double[][] angularValues = new double[angles.size()][];
        for (int i = 0; i < rings.size(); i++) {
            Ring ring = new Ring(radial.mu(rings.node(i)));
            double weight = rings.weight(i) * radial.slope(rings.node(i));
            radialValues[i] = radial.at(rings.node(i), Math.sqrt(weight));
            for (int j = 0; j < angles.size(); j++) {
                double xi = angles.node(j);
                points.add(new Mesh.Point(ring.at(xi), weight, angles.weight(j) * ring.slope(xi)));
            }
        }
        for (int j = 0; j < angles.size(); j++) {
            angularValues[j] = angular.at(angles.node(j), Math.sqrt(angles.weight(j)));
        }
        Mesh mesh = new Mesh(angles.size(), points);
        return expansion -> {
            double[][] c = byRadialFunction(expansion);
            return Wavefunction.of(model, mesh, sample(c, radialValues, angularValues), new Expansion(this, c));
        };
    }

    private double[][] byRadialFunction(double[] expansion) {
        double[][] rows = new double[radial.size()][Helicity.COUNT * angular.size()];
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(expansion, i * rows[i].length, rows[i], 0, rows[i].length);
        }
        return rows;
    }

    /** The expansion at position 4·point + h, from the values of the functions on each ring and at each angle. */
    static double[] sample(double[][] coefficients, double[][] radialValues, double[][] angularValues) {
        double[] values = new double[Helicity.COUNT * radialValues.length * angularValues.length];
        int position = 0;
        for (double[] ring : radialValues) {
            double[] onRing = Vectors.combine(ring, coefficients);
            for (double[] angle : angularValues) {
                for (int e = 0; e < angle.length; e++) {
                    values[position + e % Helicity.COUNT] += onRing[e] * angle[e];
                }
                position += Helicity.COUNT;
            }
        }
        return values;
    }
}
