package lightfront.meson;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import lightfront.meson.oscillator.Longitudinal;
import lightfront.meson.oscillator.Longitudinal.Node;
import lightfront.model.BadInputException;
import lightfront.numerics.Digits;

/**
 * How the exchange is integrated over x and x'. By default these integrals converge.
 *
 * <p>Other programs may use one Gauss rule for both variables, with the point x' = x. The integrand has a logarithm there,
 * which only the gluon's mass rounds off, so such a rule overestimates the attraction. It is then part of the model, and
 * errors cover the transverse integrals only. H₀ and the observables keep their exact integrals.
 *
 * @param points of the fixed rule, from {@value #MIN_POINTS} to {@value #MAX_POINTS}; without them the integrals converge
 * @param kind of the fixed rule
 */
public record XRule(OptionalInt points, Kind kind) {
    public static final int MIN_POINTS = 2;
    public static final int MAX_POINTS = 1024;

    /** A fixed rule needs a gluon of at least this many GeV, since its sum grows like ln(1/μ_g). */
    public static final double MIN_GLUON_MASS = 1e-12;

    /** No fixed rule. */
    public static final XRule CONVERGED = new XRule(OptionalInt.empty(), Kind.LEGENDRE);

    /** The family of a Gauss rule. */
    public enum Kind {
        /** Gauss–Legendre on (0, 1). */
        LEGENDRE,
        /** Gauss–Jacobi with the weight χ₀² ∝ x^b y^a of the lowest longitudinal function. */
        JACOBI;

        /** {@code legendre} or {@code jacobi}. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public XRule {
        Limits.require("x-points", points.orElse(MIN_POINTS), MIN_POINTS, MAX_POINTS);
    }

    public static XRule legendre(int points) {
        return new XRule(OptionalInt.of(points), Kind.LEGENDRE);
    }

    public static XRule jacobi(int points) {
        return new XRule(OptionalInt.of(points), Kind.JACOBI);
    }

    public XRule withPoints(OptionalInt value) {
        return new XRule(value, kind);
    }

    public XRule withKind(Kind value) {
        return new XRule(points, value);
    }

    public boolean isFixed() {
        return points.isPresent();
    }

    /** Refuses a gluon that is too light for a fixed rule. */
    public void requireFor(Gluon gluon) {
        if (isFixed() && gluon.mass() < MIN_GLUON_MASS) {
            throw new BadInputException(
                    "x-points",
                    "needs a gluon mass of at least " + Digits.exact(MIN_GLUON_MASS)
                            + " GeV: a fixed rule includes the point x' = x, where the exchange of a massless gluon is infinite");
        }
    }

    /** Those of a fixed rule. */
    Optional<List<Node>> nodes(Longitudinal longitudinal) {
        return points.stream()
                .mapToObj(count -> kind == Kind.JACOBI ? longitudinal.jacobi(count) : longitudinal.legendre(count))
                .findFirst();
    }
}
