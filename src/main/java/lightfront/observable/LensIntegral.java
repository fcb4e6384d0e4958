package lightfront.observable;

import lightfront.model.Helicity;
import lightfront.model.Model;
import lightfront.model.Momentum;
import lightfront.numerics.Chebyshev;
import lightfront.numerics.GaussRules;
import lightfront.numerics.Hyperbolic;
import lightfront.numerics.Quadrature;
import lightfront.spectrum.Approximation;
import lightfront.spectrum.Wavefunction;

/**
 * The integral of {@link FormFactor}. At each x, two discs of radius K overlap, their centres Δ = yQ apart. The half of
 * the lens that is nearer to one centre is covered by polar coordinates (k, φ) around the other:
 *
 * <pre>
 * F = (2/π) ∫ dx ∫ b db ∫₀^φ₀ dφ Σ_h ψ_h(k) ψ_h(k') cos(L_z γ)        k² = b² + Δ²/4        tan φ₀ = 2b/Δ
 * </pre>
 *
 * Here k' is the distance from the nearer centre, where ψ peaks, and γ the angle between the two radii.
 */
final class LensIntegral {
    private final Wavefunction psi;
    private final Model model;
    private final double density;
    private final GaussRules gauss = new GaussRules();

    /** κ, the momentum below which the wavefunction levels off. */
    private final double scale;

    /** The points that a rule needs for the nodes of the state, beyond those for its peak. */
    private final double waves;

    /** The number of nodes in each dimension grows with the density. */
    LensIntegral(Approximation state, double density) {
        this.psi = state.wavefunction();
        this.model = psi.model();
        this.density = density;
        this.scale = Math.min(Math.min(1, model.maxMomentum()), Math.sqrt(Math.abs(state.eigenvalue())) / 2 + 1e-12);
        double shell = Math.min(model.bohrMomentum(), model.maxMomentum()) / scale;
        this.waves = 2 * Math.min(shell, 8) + Math.abs(model.jz()) / 2.0;
    }

    double at(double q2) {
        double square = 1 + model.maxMomentum() * model.maxMomentum();
        double overlap = FormFactor.reach(model) - q2;
        if (overlap <= 0) {
            return 0;
        }
        // The ends of y, where Δ = 2K.
        double sum = 4 * square + Math.sqrt(overlap);
        double first = rapidity(2 / sum);
        double last = rapidity(2 * sum / (q2 + 16 * square));
        double centre = Math.max(first, Math.min(last, 0));
        double width = scale + Math.abs(centre);
        Quadrature rapidities = towardsEdge(centre, first, width).plus(towardsEdge(centre, last, width));
        return 2
                / Math.PI
                * rapidities.integrate(eta -> {
                    double y = 1 / (1 + StrictMath.exp(-2 * eta));
                    double x = 1 / (1 + StrictMath.exp(2 * eta));
                    return 2 * x * y * lens(x, y, y * Math.sqrt(q2), 4 * x * y * square - 1);
                });
    }

    private static double rapidity(double y) {
        return StrictMath.log(y / (1 - y)) / 2;
    }

    /** Crowded on a peak, and quadratic at the edge, where the lens vanishes like a power 3/2. */
    private Quadrature towardsEdge(double peak, double edge, double width) {
        return gauss.atLeast(1.5 * points(peak, edge, width))
                .substitute(u -> u * (2 - u), u -> 2 * (1 - u))
                .crowdedAt(peak, edge, width);
    }

    private Quadrature crowded(double peak, double end, double width) {
        return gauss.atLeast(points(peak, end, width)).crowdedAt(peak, end, width);
    }

    private double points(double peak, double end, double width) {
        return density * (6 + waves + 3 * Hyperbolic.asinh(Math.abs(end - peak) / width));
    }

    private double lens(double x, double y, double shift, double edgeSquared) {
        if (edgeSquared <= shift * shift / 4) {
            return 0;
        }
        double chord = Math.sqrt(edgeSquared - shift * shift / 4);
        double width = Math.sqrt(4 * x * y * scale * scale + (x - y) * (x - y));
        // The rings of the mesh say how finely the solver drew the weak singularity at the edge.
        int samples = (int) (points(0, Math.sqrt(edgeSquared), width)
                + density * 0.8 * psi.mesh().rings());
        Profile profile = new Profile(psi, x, width, Math.sqrt(edgeSquared), samples);
        double centre = Math.sqrt(0.75) * shift;
        double peak = Math.min(centre, chord);
        Quadrature chords = crowded(peak, 0, width + centre - peak);
        if (peak < chord) {
            // Below a ten-thousandth of the width, the shift bends the integrand too little to matter.
            chords = chords.plus(crowded(peak, chord, Math.max(1e-4 * width, Math.min(width, shift))));
        }
        return chords.integrate(b -> b == 0 ? 0 : b * arc(profile, b, shift, width));
    }

    private double arc(Profile profile, double b, double shift, double width) {
        double k = Math.sqrt(b * b + shift * shift / 4);
        double[] far = profile.at(k);
        double gap = Math.sqrt(((k - shift) * (k - shift) + width * width) / (k * shift + Double.MIN_NORMAL));
        return crowded(0, StrictMath.atan2(2 * b, shift), Math.min(1, gap)).integrate(phi -> {
            double sine = StrictMath.sin(phi / 2);
            double other = Math.sqrt((k - shift) * (k - shift) + 4 * k * shift * sine * sine);
            double cosine = (k - shift + 2 * shift * sine * sine) / other;
            double[] near = profile.at(other);
            double sum = 0;
            for (Helicity h : Helicity.ALL) {
                sum += far[h.index()] * near[h.index()] * Chebyshev.polynomial(Math.abs(h.orbital(model.jz())), cosine);
            }
            return sum;
        });
    }

    /** The four components along k at one x, interpolated in asinh(k/width), which is far cheaper than ψ itself. */
    private static final class Profile {
        private final double width;
        private final Chebyshev interpolant;

        Profile(Wavefunction psi, double x, double width, double edge, int points) {
            this.width = width;
            this.interpolant = new Chebyshev(
                    t -> psi.at(Momentum.lightFront(x, width * StrictMath.sinh(t))),
                    Hyperbolic.asinh(edge / width),
                    points);
        }

        double[] at(double k) {
            return interpolant.at(Hyperbolic.asinh(k / width));
        }
    }
}
