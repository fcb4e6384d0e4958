package lightfront.solver.grid;

import lightfront.model.Helicity;
import lightfront.model.Kernel;
import lightfront.model.Model;
import lightfront.model.Momentum;
import lightfront.model.Potential;
import lightfront.numerics.Hyperbolic;
import lightfront.numerics.Quadrature;
import lightfront.solver.Ring;
import lightfront.solver.SingularRule;

/**
 * The continuous half of the subtraction that lets a grid step over the Coulomb singularity (thesis, Section G.3).
 *
 * <pre>
 * CT_h(p) = (1/π) ∫ dμ' d(cos θ') J' K_hh(p, p') g(μ')/g(μ)        g = 1/(1 + (μ/α)³)
 * </pre>
 */
public final class Counterterms {

    private final Model model;
    private final Kernel kernel;
    private final SingularRule rule;

    Counterterms(Model model, Kernel kernel, double density) {
        this.model = model;
        this.kernel = kernel;
        this.rule = new SingularRule(model.photon(), density);
    }

    /** CT_h(p) of a model's singular terms, for the four helicity pairs. */
    public static double[] at(Model model, Momentum p) {
        return new Counterterms(model, Potential.of(model).singular(), density(model)).at(p);
    }

    /** The density of the quadrature that is good to 1e-9 in B up to Λ = 20, as CountertermsTest shows. */
    static double density(Model model) {
        return 1.08 + 0.16 * Hyperbolic.asinh(model.maxMomentum());
    }

    /** g(μ). */
    double damping(double mu) {
        double ratio = mu / model.alpha();
        return 1 / (1 + ratio * ratio * ratio);
    }

    /** CT_h(p) for the four helicity pairs. */
    double[] at(Momentum p) {
        // In t = asinh(μ'/scale) every feature of the integrand has a width near 1.
        double scale = Math.min(p.mu(), Math.min(model.alpha(), 1));
        double singular = Hyperbolic.asinh(p.mu() / scale);
        double last = Hyperbolic.asinh(model.maxMomentum() / scale);
        double slope = Math.sqrt(scale * scale + p.mu() * p.mu());
        Quadrature radial = rule.radial(singular, 0, slope, 0.5, 5 + 3 * singular)
                .plus(rule.radial(singular, last, slope, 0.5, 5 + 3 * (last - singular)))
                .substitute(t -> scale * StrictMath.sinh(t), t -> scale * StrictMath.cosh(t));

        double xi = new Ring(p.mu()).angleOf(p.cosTheta());
        double[] sums = new double[Helicity.COUNT];
        for (int i = 0; i < radial.size(); i++) {
            Ring ring = new Ring(radial.node(i));
            double weight = radial.weight(i) * damping(ring.mu()) / (Math.PI * damping(p.mu()));
            addRing(
                    p,
                    ring,
                    rule.angularWithSines(
                            p, xi, ring, 6 + Math.abs(model.jz()) + 3 * Hyperbolic.asinh(Math.max(p.mu(), ring.mu()))),
                    weight,
                    sums);
        }
        return sums;
    }

    private void addRing(Momentum p, Ring ring, Quadrature angles, double weight, double[] sums) {
        // In two loops the processor works on several nodes at once.
        Momentum[] momenta = new Momentum[angles.size()];
        for (int j = 0; j < momenta.length; j++) {
            momenta[j] = ring.at(angles.node(j));
        }
        double[] table = new double[Kernel.SIZE];
        for (int j = 0; j < momenta.length; j++) {
            Momentum q = momenta[j];
            addDiagonal(p, q, weight * angles.weight(j) * ring.slope(q, angles.node(j)) * q.jacobian(), table, sums);
        }
    }

    /** Adds weight · K_hh(p, q) to the sums. The table is scratch space, whose diagonal is zero before and after. */
    void addDiagonal(Momentum p, Momentum q, double weight, double[] table, double[] sums) {
        kernel.addTo(p, q, table);
        for (int h = 0; h < Helicity.COUNT; h++) {
            sums[h] += weight * table[(Helicity.COUNT + 1) * h];
            table[(Helicity.COUNT + 1) * h] = 0;
        }
    }
}
