package lightfront.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import lightfront.model.Helicity;
import lightfront.model.Model;
import lightfront.model.Momentum;
import lightfront.model.Parameters;
import lightfront.model.Symmetry;
import lightfront.numerics.Hyperbolic;
import lightfront.numerics.Quadrature;
import lightfront.numerics.Vectors;

/**
 * The four real helicity components ψ_h(x, k⊥) of a state, without their azimuthal factors exp(i L_z φ)/√(2π).
 *
 * <pre>
 * Σ_h ∫ dx ∫ k dk ψ_h² = 1
 * </pre>
 *
 * The sign makes the projection on the state's own term positive inside its first radial node.
 */
public final class Wavefunction {
    private static final int DISTRIBUTION_POINTS = 96;

    private final Model model;
    private final Mesh mesh;
    private final double[] weighted;
    private final Interpolant anywhere;
    private final Supplier<List<Approximation>> rougher;
    private final double safety;

    /**
     * For solvers.
     *
     * @param weighted √weight · ψ_h at position 4·point + h
     * @param anywhere the four components at any momentum below the cutoff
     * @hidden
     */
    public Wavefunction(Model model, Mesh mesh, double[] weighted, Function<Momentum, double[]> anywhere) {
        this(model, mesh, weighted.clone(), anywhere::apply, 1, List::of);
    }

    /**
     * The same, for a solver that knows the slopes of its functions.
     *
     * @hidden
     */
    public static Wavefunction of(Model model, Mesh mesh, double[] weighted, Interpolant anywhere) {
        return new Wavefunction(model, mesh, weighted.clone(), anywhere, 1, List::of);
    }

    private Wavefunction(
            Model model,
            Mesh mesh,
            double[] weighted,
            Interpolant anywhere,
            double safety,
            Supplier<List<Approximation>> rougher) {
        this.safety = safety;
        this.model = model;
        this.rougher = rougher;
        this.mesh = mesh;
        this.weighted = weighted;
        this.anywhere = anywhere;
    }

    /**
     * For solvers: with the same state from rougher calculations, which are made into wavefunctions on demand.
     *
     * @hidden
     */
    public Wavefunction comparedWith(double factor, Supplier<List<Approximation>> others) {
        return new Wavefunction(model, mesh, weighted, anywhere, factor, others);
    }

    /**
     * The rougher calculations from which the errors of observables are measured; empty if the method made none.
     *
     * @hidden
     */
    public List<Approximation> rougher() {
        return rougher.get();
    }

    /** The error of an observable, in units of its summed changes over the {@link #rougher} calculations. */
    public double safety() {
        return safety;
    }

    public Parameters parameters() {
        return model.parameters();
    }

    /** The model in which the state was found. */
    public Model model() {
        return model;
    }

    /**
     * For the solvers.
     *
     * @hidden
     */
    public Mesh mesh() {
        return mesh;
    }

    /** The components in the order of {@link Helicity}; zero beyond the cutoff. The grid methods interpolate. */
    public double[] at(Momentum p) {
        return p.mu() > model.maxMomentum() ? new double[Helicity.COUNT] : anywhere.at(p);
    }

    /**
     * The components and their slopes on the mesh of any state with this cutoff.
     *
     * @hidden
     */
    public Interpolant.Samples on(Mesh other) {
        return anywhere.on(other);
    }

    /** √weight · ψ_h at a point of the mesh. The squares add up to 1. */
    public double weighted(int point, Helicity h) {
        return weighted[Helicity.COUNT * point + h.index()];
    }

    public double probability(Helicity h) {
        return overlap(h.index(), h.index(), false);
    }

    /** The mean of a function of the momentum, such as {@code Momentum::x}. */
    public double expectation(ToDoubleFunction<Momentum> observable) {
        double sum = 0;
        for (int i = 0; i < weighted.length; i++) {
            Momentum p = mesh.points().get(i / Helicity.COUNT).momentum();
            sum += weighted[i] * weighted[i] * observable.applyAsDouble(p);
        }
        return sum;
    }

    /** The momentum distribution f(x) = Σ_h ∫ k dk ψ_h² at each given x. Its integral over x is 1. */
    public double[] distribution(double... fractions) {
        return integrateOverK(psi -> Vectors.dot(psi, psi), fractions);
    }

    /** ∫ k dk of a function of the four components, at each given x. */
    public double[] integrateOverK(ToDoubleFunction<double[]> function, double... fractions) {
        Quadrature rule = Quadrature.gauss(DISTRIBUTION_POINTS);
        return Arrays.stream(fractions)
                .map(x -> integrateOverK(function, x, rule))
                .toArray();
    }

    private double integrateOverK(ToDoubleFunction<double[]> function, double x, Quadrature rule) {
        double maxMomentum = model.maxMomentum();
        double edgeSquared = 4 * x * (1 - x) * (1 + maxMomentum * maxMomentum) - 1;
        if (edgeSquared <= 0) {
            return 0;
        }
        double scale = Math.min(model.bohrMomentum(), maxMomentum) / 8;
        return rule.between(0, Hyperbolic.asinh(Math.sqrt(edgeSquared) / scale)).integrate(t -> {
            double k = scale * StrictMath.sinh(t);
            return k * scale * StrictMath.cosh(t) * function.applyAsDouble(at(Momentum.lightFront(x, k)));
        });
    }

    /**
     * ⟨ψ|S|ψ⟩, which is ±1 for a symmetry that the method keeps.
     *
     * @hidden
     */
    public double expectation(Symmetry symmetry) {
        double sum = 0;
        for (Helicity h : Helicity.ALL) {
            sum += symmetry.sign(h, model.jz())
                    * overlap(h.index(), symmetry.partner(h).index(), symmetry.reflectsAngle());
        }
        return sum;
    }

    private double overlap(int h, int other, boolean reflected) {
        double sum = 0;
        for (int i = 0; i < weighted.length / Helicity.COUNT; i++) {
            sum += weighted[Helicity.COUNT * i + h]
                    * weighted[Helicity.COUNT * (reflected ? mesh.reflected(i) : i) + other];
        }
        return sum;
    }

    /** One component on one ring of the mesh. */
    double[] weightedRing(int ring, Helicity h) {
        double[] values = new double[mesh.angles()];
        int first = Helicity.COUNT * ring * values.length + h.index();
        for (int j = 0; j < values.length; j++) {
            values[j] = weighted[first + Helicity.COUNT * j];
        }
        return values;
    }

    Wavefunction negated() {
        double[] opposite = weighted.clone();
        Vectors.scale(opposite, -1);
        return new Wavefunction(model, mesh, opposite, anywhere.negated(), safety, rougher);
    }
}
