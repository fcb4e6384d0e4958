package lightfront.meson;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lightfront.calculation.Calculation;
import lightfront.meson.oscillator.Accuracy;
import lightfront.meson.oscillator.Longitudinal;
import lightfront.meson.oscillator.Moments;
import lightfront.model.BadInputException;
import lightfront.numerics.Digits;
import lightfront.solver.Memory;

/**
 * The lowest states of a meson, with integrals that are refined until every mass has its tolerance. One that would not
 * fit in Java's heap cannot be made.
 *
 * @param tolerance in M, in GeV
 * @param states how many, up to {@value #MAX_STATES}; a small basis may have fewer
 * @param observables whether decay constants and form factors are refined too, to {@value #OBSERVABLE_ACCURACY}
 * @param widths whether the integrals start finer still, as widths need; their errors then tell what that has reached
 */
public record MesonCalculation(
        Meson meson, XRule xRule, double tolerance, int states, boolean observables, boolean widths) {
    public static final double DEFAULT_TOLERANCE = 1e-6;
    public static final double OBSERVABLE_ACCURACY = 1e-6;
    public static final int MAX_STATES = Calculation.MAX_STATES;

    /** Widths magnify the errors of close levels and of hindered overlaps. With this error in M, most reach 1e-6. */
    private static final double AIM_OF_WIDTHS = 1e-10;

    /** The masses come from integrals that aim so many e-folds lower than those that they are compared with. */
    private static final double MARGIN = 4;

    /** A fixed rule in x that gets the norm of a basis function so wrong does not resolve the basis. */
    private static final double COARSE = 0.01;

    public MesonCalculation {
        requireTolerance(tolerance);
        xRule.requireFor(meson.gluon());
        Limits.require("states", states, 1, MAX_STATES);
        Memory.require(
                Levels.bytesNeeded(meson, states),
                "the basis nmax = " + meson.basis().nMax() + ", lmax = "
                        + meson.basis().lMax());
    }

    public MesonCalculation(Meson meson, XRule xRule, double tolerance, int states, boolean observables) {
        this(meson, xRule, tolerance, states, observables, false);
    }

    /** Refuses one that is out of range. */
    public static void requireTolerance(double tolerance) {
        if (!(tolerance > 0 && tolerance <= 1)) {
            throw new BadInputException("tolerance", "must be above 0 and at most 1, not " + Digits.exact(tolerance));
        }
    }

    /** With converged integrals, to the default tolerance, and without observables. */
    public static MesonCalculation of(Meson meson, int states) {
        return new MesonCalculation(meson, XRule.CONVERGED, DEFAULT_TOLERANCE, states, false);
    }

    public MesonSpectrum solve() {
        return solveTogether(List.of(this)).get(0);
    }

    /**
     * The spectra of several sectors of one meson, in their order. They share their integrals, and each has the bits that
     * it has when solved alone.
     *
     * @param sectors calculations that differ only in J_z and the number of states
     */
    public static List<MesonSpectrum> solveTogether(List<MesonCalculation> sectors) {
        requireOneMeson(sectors);
        return sectors.isEmpty() ? List.of() : refined(sectors, sectors.get(0).firstEfolds());
    }

    private static void requireOneMeson(List<MesonCalculation> sectors) {
        // Hashing the first record of a run takes a twentieth of a short one.
        if (sectors.size() < 2) {
            return;
        }
        long kinds = sectors.stream()
                .map(each -> List.of(each.meson.withJz(0), each.xRule, each.tolerance, each.observables, each.widths))
                .distinct()
                .count();
        if (kinds > 1) {
            throw new BadInputException("sectors that are solved together may differ only in jz and states");
        }
    }

    /** One pass for all sectors. One that falls short goes on alone, since its own errors set its next pass. */
    private static List<MesonSpectrum> refined(List<MesonCalculation> sectors, double efolds) {
        List<Levels> found = levels(sectors, new Accuracy(efolds));
        List<Levels> levels = compared(found, sectors.get(0).moments(new Accuracy(efolds - MARGIN)));
        return IntStream.range(0, sectors.size())
                .mapToObj(i -> sectors.get(i).finished(levels.get(i).named(), efolds))
                .toList();
    }

    /** The sectors take turns, each on all cores, so that they need no more memory than the largest. */
    private static List<Levels> levels(List<MesonCalculation> sectors, Accuracy accuracy) {
        Moments moments = sectors.get(0).moments(accuracy);
        return sectors.stream()
                .map(each -> Levels.of(each.meson, each.states, moments))
                .toList();
    }

    private static List<Levels> compared(List<Levels> sectors, Moments coarser) {
        return sectors.stream().map(each -> each.comparedWith(coarser)).toList();
    }

    Moments moments(Accuracy accuracy) {
        return meson.moments(xRule, accuracy);
    }

    private MesonSpectrum finished(List<MesonState> found, double efolds) {
        double excess = Math.max(excess(found), formFactorExcess(found));
        if (excess <= 1 || efolds >= Accuracy.FULL.efolds()) {
            return spectrum(found, excess(found) <= 1);
        }
        double finer = Math.min(Accuracy.FULL.efolds(), efolds + 2 + StrictMath.log(excess));
        return refined(List.of(this), finer).get(0);
    }

    /**
     * One pass without errors, for a fit. Its masses are good to about 1e-9 GeV whatever the tolerance, and as smooth as
     * that in the parameters.
     */
    public MesonSpectrum solveWithoutEstimate() {
        return solveTogetherWithoutEstimate(List.of(this)).get(0);
    }

    /** The same for several sectors of one meson, as in {@link #solveTogether}. */
    public static List<MesonSpectrum> solveTogetherWithoutEstimate(List<MesonCalculation> sectors) {
        requireOneMeson(sectors);
        List<Levels> levels = sectors.isEmpty() ? List.of() : levels(sectors, new Accuracy(22));
        return IntStream.range(0, sectors.size())
                .mapToObj(i -> sectors.get(i).spectrum(levels.get(i).named(), true))
                .toList();
    }

    /** A rough measure of the time, which is 1 for the named systems. */
    public double cost() {
        double relative = meson.size() / 544.0;
        double points = xRule.points().orElse(0) / 100.0;
        return (0.3 + 0.5 * relative + 0.2 * relative * relative) * (meson.jz() == 0 ? 1 : 1.5)
                + 0.2 * points * points * (0.2 + relative);
    }

    private double firstEfolds() {
        double aim = widths ? AIM_OF_WIDTHS : OBSERVABLE_ACCURACY / 30;
        double goal = observables ? Math.min(tolerance, aim) : tolerance;
        return Math.min(Accuracy.FULL.efolds(), MARGIN + 2 - StrictMath.log(Math.min(goal, 1e-4)));
    }

    /** The largest ratio of an error to its tolerance, among masses and decay constants. */
    private double excess(List<MesonState> found) {
        double excess = 0;
        for (MesonState state : found) {
            double error = MesonState.errorOfRoot(
                    Math.abs(state.massSquared()), state.massSquaredError().orElseThrow());
            double ofDecay = observables
                    ? state.decayConstant().map(f -> f.error().orElseThrow()).orElse(0.0)
                    : 0;
            excess = Math.max(excess, Math.max(error / tolerance, ofDecay / OBSERVABLE_ACCURACY));
        }
        return excess;
    }

    /** The same for form factors. Degenerate levels have none of their own, so falling short here is no failure. */
    private double formFactorExcess(List<MesonState> found) {
        double error = 0;
        for (MesonState state : found) {
            error = Math.max(error, state.wavefunction().formFactorError());
        }
        // Half is left for the integral over x.
        return observables ? 2 * error / OBSERVABLE_ACCURACY : 0;
    }

    private MesonSpectrum spectrum(List<MesonState> found, boolean converged) {
        List<String> warnings = new ArrayList<>();
        if (found.size() < states) {
            warnings.add("this basis has only " + found.size() + (found.size() == 1 ? " state" : " states")
                    + " at J_z = " + meson.jz());
        }
        if (found.get(0).massSquared() < 0) {
            warnings.add("M^2 of " + found.get(0).term()
                    + " is negative, so it has no mass: the coupling is too strong for these quarks and this basis");
        }
        Longitudinal longitudinal = meson.sector().longitudinal();
        double normError =
                xRule.nodes(longitudinal).map(longitudinal::normError).orElse(0.0);
        if (normError > COARSE) {
            warnings.add(
                    xRule.points().orElseThrow()
                            + " points in x are too few for this basis: the rule misses the norm of a basis function by more than 1%");
        }
        if (!converged) {
            warnings.add("the integrals did not reach the tolerance; the errors given are the real ones");
        }
        return new MesonSpectrum(meson, found, converged, warnings);
    }
}
