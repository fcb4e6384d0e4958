package lightfront.solver.grid;

import java.util.ArrayList;
import java.util.List;
import lightfront.model.Helicity;
import lightfront.model.Model;
import lightfront.model.Momentum;
import lightfront.numerics.Quadrature;
import lightfront.numerics.Stencil;
import lightfront.spectrum.Mesh;
import lightfront.spectrum.Wavefunction;

/** The thesis's grid: Gauss–Legendre points in u = 1/(1 + μ/p_B) and in cos θ. */
final class GridMesh {
    private final Model model;
    /** In v = 1 − u, which ascends with μ and keeps its digits at a low cutoff. */
    private final Quadrature radial;

    private final Quadrature angular;
    private final Mesh mesh;

    GridMesh(Model model, int n1, int n2) {
        this.model = model;
        this.radial = Quadrature.gauss(n1).between(0, mapped(model.maxMomentum()));
        this.angular = Quadrature.gaussSymmetric(n2);
        double bohr = model.bohrMomentum();
        Quadrature inMu = radial.substitute(v -> bohr * v / (1 - v), v -> bohr / ((1 - v) * (1 - v)));
        List<Mesh.Point> points = new ArrayList<>();
        for (int i = 0; i < n1; i++) {
            for (int j = 0; j < n2; j++) {
                Momentum p = Momentum.polar(inMu.node(i), angular.node(j));
                points.add(new Mesh.Point(p, inMu.weight(i), angular.weight(j)));
            }
        }
        this.mesh = new Mesh(n2, points);
    }

    private double mapped(double mu) {
        return mu / (mu + model.bohrMomentum());
    }

    Mesh mesh() {
        return mesh;
    }

    Wavefunction wavefunction(double[] weighted) {
        return new Wavefunction(model, mesh, weighted, p -> interpolate(weighted, p));
    }

    /** Components with odd L_z hold a factor sin θ, which no polynomial in cos θ follows; it is taken out first. */
    private double[] interpolate(double[] weighted, Momentum p) {
        double[] alongMu = Stencil.at(radial.nodes(), mapped(p.mu()));
        double[] alongAngle = Stencil.at(angular.nodes(), p.cosTheta());
        double[] psi = new double[Helicity.COUNT];
        for (int i = 0; i < alongMu.length; i++) {
            for (int j = 0; alongMu[i] != 0 && j < alongAngle.length; j++) {
                Mesh.Point point = mesh.point(i, j);
                double weight = alongMu[i] * alongAngle[j] / Math.sqrt(point.weight());
                double sines = sinTheta(p) / sinTheta(point.momentum());
                for (Helicity h : Helicity.ALL) {
                    double value = weighted[Helicity.COUNT * (i * alongAngle.length + j) + h.index()];
                    psi[h.index()] += weight * value * (h.orbital(model.jz()) % 2 == 0 ? 1 : sines);
                }
            }
        }
        return psi;
    }

    private static double sinTheta(Momentum p) {
        return p.mu() == 0 ? 0 : p.k() / p.mu();
    }
}
