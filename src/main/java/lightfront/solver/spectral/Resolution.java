package lightfront.solver.spectral;

import java.util.List;
import java.util.Set;
import lightfront.model.Model;
import lightfront.model.Subtraction;
import lightfront.numerics.Hyperbolic;

/**
 * What the spectral method refines.
 *
 * @param radial the number of radial functions
 * @param angular the number of angular functions per helicity pair, even
 * @param density the density of the quadrature
 * @param extent how far out the radial functions reach; see {@link RadialBasis}
 */
record Resolution(int radial, int angular, double density, double extent) {
    private static final int MAX_RADIAL = 112;
    private static final int MAX_ANGULAR = 48;
    private static final double MAX_DENSITY = 4;

    /** The largest block. The matrices of a run then take up to 0.7 GB. */
    private static final int MAX_ROWS = 3200;

    private static final double MAX_COST = 8000;
    private static final double DENSITY_STEP = 1.2;

    /** The three sources of error, each measured by a run that is coarser in it alone. */
    enum Part {
        RADIAL,
        ANGULAR,
        QUADRATURE;

        @SuppressWarnings("ImmutableEnumChecker")
        static final List<Part> ALL = List.of(values());

        int index() {
            return ALL.indexOf(this);
        }
    }

    /**
     * A guess that usually meets the tolerance at once, fitted to measured convergence. It affects the time alone: the
     * errors are measured afterwards.
     */
    static Resolution guess(Model model, int shell, double extent, double tolerance) {
        double digits = Math.max(5, Math.min(12, 0.4 - StrictMath.log10(tolerance)));
        double strength = model.alpha() * rapidity(model);
        double radial = Math.sqrt(Math.max(0.22 * digits, RadialBasis.range(model, extent) - 0.4))
                * (1.2 * digits - 3.9 + 1.7 * shell + (model.photon().mass() > 0 ? 1.5 : 0))
                * (1 + 0.06 * Math.min(8, strength * strength));
        // At weak coupling the fine structure lies below a loose tolerance, and should still come out in order.
        radial += Math.max(0, 0.8 * (12 - digits) * StrictMath.log10(0.03 / model.alpha()));
        double relativistic = digits + 3.2 * StrictMath.log10(Math.min(0.4, model.alpha()) / 0.3);
        int excitation = shell - Math.max(1, Math.abs(model.jz()));
        double angular =
                Math.max(excitation + (relativistic > 6 ? 3 : 2), 1.8 + relativistic * (0.27 + 0.46 * rapidity(model)));
        Resolution guess = new Resolution(
                Math.min(MAX_RADIAL, (int) Math.ceil(Math.max(radial * 5 / 4, radial + 4))),
                Math.min(MAX_ANGULAR, 2 * (int) Math.ceil(angular / 2) + angularStep(model)),
                DENSITY_STEP,
                extent);
        while (guess.rows(model) > MAX_ROWS) {
            guess = guess.radial > 1.5 * guess.angular
                    ? new Resolution(guess.radial - 2, guess.angular, guess.density, extent)
                    : new Resolution(guess.radial, guess.angular - 2, guess.density, extent);
        }
        return guess;
    }

    /** What each part is compared with. Every step back costs at least a factor of three in accuracy. */
    Resolution coarser(Model model) {
        return new Resolution(
                radial - Math.max(4, radial / 5),
                Math.max(2, angular - angularStep(model)),
                density / DENSITY_STEP,
                extent);
    }

    /** One step finer in the chosen parts, as far as the limits allow. */
    Resolution finer(Model model, Set<Part> parts) {
        int width = model.jz() == 0 ? 1 : 2;
        int mostAngular = Math.min(MAX_ANGULAR, MAX_ROWS / (width * radial) / 2 * 2);
        int newAngular = parts.contains(Part.ANGULAR)
                ? Math.min(mostAngular, angular + Math.max(4, angularStep(model)))
                : angular;
        int mostRadial = Math.min(MAX_RADIAL, MAX_ROWS / (width * newAngular));
        return new Resolution(
                parts.contains(Part.RADIAL) ? Math.min(mostRadial, radial + Math.max(4, radial / 4)) : radial,
                newAngular,
                parts.contains(Part.QUADRATURE) && density * DENSITY_STEP < MAX_DENSITY
                        ? density * DENSITY_STEP
                        : density,
                extent);
    }

    /** The matrix costs about the square of this product; the limit is some tens of seconds. */
    boolean isTooCostly() {
        return radial * (angular + 10) * density * density > MAX_COST;
    }

    boolean exceeds(Resolution other) {
        return radial > other.radial || angular > other.angular || density > other.density;
    }

    /** The size of a symmetry block. */
    int rows(Model model) {
        return radial * angular * (model.jz() == 0 ? 1 : 2);
    }

    /** Even, so that every symmetry block gains functions; larger where convergence is slower. */
    private static int angularStep(Model model) {
        return 2 * (int) Math.ceil(0.33 * rapidity(model));
    }

    /** The rapidities that matter. Only a contact force spreads a wavefunction over all that the cutoff allows. */
    private static double rapidity(Model model) {
        double all = Hyperbolic.asinh(model.maxMomentum());
        if (model.jz() == 0 && !model.has(new Subtraction())) {
            return all;
        }
        return Math.min(all, (Math.abs(model.jz()) <= 1 ? 1.6 : 0.8) + all * model.alpha() / 2);
    }
}
