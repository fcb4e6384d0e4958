package lightfront.solver;

import java.util.EnumSet;
import java.util.Set;
import lightfront.model.AnnihilationStrength;
import lightfront.model.BadInputException;
import lightfront.model.Model;

/** A way to solve the equation. */
public sealed interface Method {
    double DEFAULT_TOLERANCE = 1e-8;
    int DEFAULT_POINTS = 21;

    /** The default tolerance at infinite cutoff, where the extrapolation sets the accuracy. */
    double LIMIT_TOLERANCE = 1e-6;

    /** {@code spectral}, {@code grid} or {@code thesis}. */
    String name();

    /** The model's own strength, or else this method's: doubled with any of the thesis's defects, and QED's otherwise. */
    default AnnihilationStrength annihilationStrength(Model model) {
        boolean thesis = this instanceof Grid grid && !grid.defects().isEmpty();
        return model.annihilationStrength().orElse(thesis ? AnnihilationStrength.DOUBLED : AnnihilationStrength.QED);
    }

    /** The converged answer, to the given absolute tolerance in B. */
    static Spectral spectral(double tolerance) {
        return new Spectral(tolerance);
    }

    /** The thesis's Nyström method on the correct kernel, with n1 points in μ and n2 in cos θ. */
    static Grid grid(int n1, int n2) {
        return new Grid(n1, n2, Counterterm.SEPARATE, Set.of());
    }

    /** What the published numbers were computed with: the grid method with all three defects, and doubled annihilation. */
    static Grid thesis(int n1, int n2) {
        return grid(n1, n2).withDefects(EnumSet.allOf(Defect.class));
    }

    /** A Galerkin method that refines itself until every error is below the tolerance. */
    record Spectral(double tolerance) implements Method {
        public Spectral {
            if (!(tolerance > 0 && tolerance <= 1)) {
                throw new BadInputException("tolerance", "must be above 0 and at most 1, not " + tolerance);
            }
        }

        @Override
        public String name() {
            return "spectral";
        }
    }

    /** The Nyström method on a Gauss–Legendre grid. */
    record Grid(int n1, int n2, Counterterm counterterm, Set<Defect> defects) implements Method {
        public static final int MAX_POINTS = 128;

        public Grid {
            requirePoints("n1", n1);
            requirePoints("n2", n2);
            defects = Set.copyOf(defects);
        }

        private static void requirePoints(String name, int points) {
            if (points < 1 || points > MAX_POINTS) {
                throw new BadInputException(name, "must be between 1 and " + MAX_POINTS + ", not " + points);
            }
        }

        @Override
        public String name() {
            return defects.isEmpty() ? "grid" : "thesis";
        }

        public Grid withPoints(int radial, int angular) {
            return new Grid(radial, angular, counterterm, defects);
        }

        public Grid withCounterterm(Counterterm scheme) {
            return new Grid(n1, n2, scheme, defects);
        }

        public Grid withDefects(Set<Defect> switchedOn) {
            return new Grid(n1, n2, counterterm, switchedOn);
        }
    }

    /** Which subtraction of the Coulomb singularity the diagonal of a grid gets. */
    enum Counterterm {
        /** Each helicity pair its own, as in the thesis. */
        SEPARATE,
        /** That of ud for all four, as in Krautgärtner, Pauli and Wölz (1992). It breaks C slightly at J_z ≠ 0. */
        SHARED
    }
}
