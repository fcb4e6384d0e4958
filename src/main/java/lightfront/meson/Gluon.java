package lightfront.meson;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import lightfront.model.BadInputException;
import lightfront.model.Photon;
import lightfront.numerics.Digits;

/**
 * The gluon, whose propagator is α_s(q)/q at q = Q² + μ_g².
 *
 * <pre>
 * α_s(q) = 1/(β₀ ln(q/Λ² + τ))        β₀ = (33 − 2N_f)/(12π)
 * </pre>
 *
 * τ and Λ follow from α_s(0) and α_s(M_Z²).
 *
 * @param alpha α_s(0), from 0 to {@value #MAX_ALPHA}
 * @param flavours N_f, from 0 to 6; without it the coupling is fixed
 * @param mass μ_g in GeV, from 0 to {@value #MAX_MASS}
 * @param alphaZ α_s(M_Z²), from 0.01 to 1, which a running coupling must start above
 */
public record Gluon(double alpha, OptionalInt flavours, double mass, double alphaZ) {
    public static final double DEFAULT_MASS = 0.02;
    public static final double DEFAULT_ALPHA_Z = 0.1184;
    public static final double MAX_ALPHA = 10;
    public static final double MAX_MASS = 10;

    private static final double Z_MASS = 91.1876;
    /** The step in ln t of the sum over poles, which is then good to 1e-14. */
    private static final double STEP = 0.3;
    /** A pole with this mass squared, in GeV², is too heavy to matter. */
    private static final double HEAVIEST = 1e15;

    public Gluon {
        Limits.require("alpha", alpha, 0, MAX_ALPHA);
        Limits.require("flavours", flavours.orElse(0), 0, 6);
        Limits.require("gluon-mass", mass, 0, MAX_MASS);
        Limits.require("alpha-z", alphaZ, 0.01, 1);
        if (flavours.isPresent() && !(alpha > alphaZ)) {
            throw new BadInputException(
                    "alpha",
                    "must be above alpha-z = " + Digits.exact(alphaZ) + " for a running coupling, not "
                            + Digits.exact(alpha));
        }
    }

    public static Gluon fixed(double alpha) {
        return new Gluon(alpha, OptionalInt.empty(), DEFAULT_MASS, DEFAULT_ALPHA_Z);
    }

    public static Gluon running(double alpha, int flavours) {
        return new Gluon(alpha, OptionalInt.of(flavours), DEFAULT_MASS, DEFAULT_ALPHA_Z);
    }

    public Gluon withAlpha(double value) {
        return new Gluon(value, flavours, mass, alphaZ);
    }

    public Gluon withFlavours(OptionalInt value) {
        return new Gluon(alpha, value, mass, alphaZ);
    }

    public Gluon withMass(double value) {
        return new Gluon(alpha, flavours, value, alphaZ);
    }

    public Gluon withAlphaZ(double value) {
        return new Gluon(alpha, flavours, mass, value);
    }

    /** α_s(q), for q ≥ 0 in GeV². */
    public double coupling(double q) {
        return flavours.isEmpty() ? alpha : 1 / (beta() * StrictMath.log(q / (lambda() * lambda()) + tau()));
    }

    /** Λ of a running coupling, in GeV. */
    public double lambda() {
        return Z_MASS / Math.sqrt(tau() * StrictMath.expm1((alpha - alphaZ) / (beta() * alpha * alphaZ)));
    }

    /** τ of a running coupling. */
    public double tau() {
        return StrictMath.exp(1 / (beta() * alpha));
    }

    private double beta() {
        int count = flavours.orElseThrow(() -> new BadInputException("flavours", "must be given for Lambda and tau"));
        return (33 - 2 * count) / (12 * Math.PI);
    }

    /**
     * The propagator as a sum of poles in Q². For a running coupling they come from the trapezoidal rule in ln t for
     *
     * <pre>
     * 1/ln z = 1/(z − 1) + ∫₀^∞ dt/((z + t)(ln²t + π²))
     * </pre>
     */
    public List<Photon.Pole> poles() {
        List<Photon.Pole> poles = new ArrayList<>(List.of(new Photon.Pole(alpha, mass * mass)));
        if (flavours.isPresent()) {
            double beta = beta();
            double tau = tau();
            double scale = lambda() * lambda();
            poles.add(new Photon.Pole(-1 / (beta * (tau - 1)), mass * mass + scale * (tau - 1)));
            double first = StrictMath.log(tau) - 28;
            int count = (int) ((StrictMath.log(HEAVIEST / scale) - first) / STEP);
            for (int i = 0; i < count; i++) {
                double v = first + i * STEP;
                double t = StrictMath.exp(v);
                double residue = -STEP * t / (beta * (tau + t) * (v * v + Math.PI * Math.PI));
                poles.add(new Photon.Pole(residue, mass * mass + scale * (tau + t)));
            }
        }
        return List.copyOf(poles);
    }
}
