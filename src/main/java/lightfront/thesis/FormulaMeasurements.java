package lightfront.thesis;

import static lightfront.audit.claims.Argument.SHELL;
import static lightfront.audit.claims.Argument.TERM;

import java.util.List;
import lightfront.audit.claims.Argument;
import lightfront.audit.claims.Measurement;
import lightfront.model.BadInputException;
import lightfront.model.Model;
import lightfront.spectrum.Term;
import lightfront.theory.Perturbation;

/** The thesis's formulas and worked examples, which need no spectrum. */
final class FormulaMeasurements {
    private static final Argument<Integer> POINTS = Argument.whole("POINTS", 1);
    private static final Argument<Double> WIDTH = Argument.number("WIDTH");
    private static final Argument<Double> MOMENTUM = Argument.number("P");

    private FormulaMeasurements() {}

    static List<Measurement> all() {
        return List.of(
                new Measurement(
                        "printed-level-formula",
                        List.of(TERM),
                        "B by the perturbative formula of §2.3 as it is printed",
                        (s, a) -> bindingAsPrinted(a.get(TERM), s.model())),
                new Measurement(
                        "pt-hyperfine",
                        List.of(),
                        "C_hf in O(α⁴) perturbation theory",
                        (s, a) -> Perturbation.hyperfine(s.model())),
                new Measurement(
                        "pt-hyperfine-excess-percent",
                        List.of(),
                        "by how many per cent that exceeds C_hf to O(α⁶ ln α)",
                        (s, a) -> hyperfineExcess(s.model())),
                new Measurement(
                        "self-mass-ratio",
                        List.of(),
                        "the integral of the self-mass over its closed form in Appendix E",
                        (s, a) -> SelfMass.integral(s.model().cutoff())
                                / SelfMass.closedForm(s.model().cutoff())),
                new Measurement(
                        "printed-self-mass-ratio",
                        List.of(),
                        "the same with the integrand that is printed before the closed form",
                        (s, a) -> SelfMass.integralAsPrinted(s.model().cutoff())
                                / SelfMass.closedForm(s.model().cutoff())),
                new Measurement(
                        "first-term-self-mass-ratio",
                        List.of(),
                        "the same with 1 − x for its 2 − x",
                        (s, a) -> SelfMass.integralOfFirstTerm(s.model().cutoff())
                                / SelfMass.closedForm(s.model().cutoff())),
                new Measurement(
                        "summed-self-mass-ratio",
                        List.of(),
                        "the same with the sum of the integrands of W and C, as they are printed",
                        (s, a) -> SelfMass.integralOfPrintedSum(s.model().cutoff())
                                / SelfMass.closedForm(s.model().cutoff())),
                new Measurement(
                        "coulomb-energy",
                        List.of(SHELL, POINTS),
                        "an S level of hydrogen by the Coulomb trick of §G.3",
                        (s, a) -> CoulombSWave.energy(shell(a), a.get(POINTS), 1)),
                new Measurement(
                        "coulomb-energy-with-width",
                        List.of(SHELL, POINTS, WIDTH),
                        "the same with g = 1/(WIDTH² + p²)², which for WIDTH ≠ 1 is not the ground state",
                        (s, a) -> CoulombSWave.energy(shell(a), a.get(POINTS), a.get(WIDTH))),
                new Measurement(
                        "coulomb-error-ratio",
                        List.of(SHELL, POINTS),
                        "the error of that level without the trick over that with it",
                        (s, a) -> coulombErrorRatio(shell(a), a.get(POINTS))),
                new Measurement(
                        "coulomb-error-over-step",
                        List.of(SHELL, POINTS),
                        "its error with the trick, over its change from half as many points",
                        (s, a) -> coulombErrorOverStep(shell(a), a.get(POINTS))),
                new Measurement(
                        "coulomb-counterterm",
                        List.of(MOMENTUM),
                        "the continuous counterterm of §G.3 by quadrature",
                        (s, a) -> CoulombSWave.counterterm(a.get(MOMENTUM))));
    }

    /** 1/n² − α² [11/(32n⁴) − (ε − 1/(2L+1))/n³]. */
    private static double bindingAsPrinted(Term term, Model model) {
        double n = term.shell();
        double correction = 11 / (32 * n * n * n * n) - Perturbation.fineStructure(term, model) / (n * n * n);
        return 1 / (n * n) - model.alpha() * model.alpha() * correction;
    }

    private static double hyperfineExcess(Model model) {
        return 100 * (Perturbation.hyperfine(model) / Perturbation.hyperfineToSixthOrder(model) - 1);
    }

    private static int shell(Measurement.Given given) {
        if (given.get(SHELL) > given.get(POINTS)) {
            throw new BadInputException("the shell must lie between 1 and the number of points");
        }
        return given.get(SHELL);
    }

    private static double coulombErrorRatio(int shell, int points) {
        double exact = -1.0 / (shell * shell);
        return Math.abs((CoulombSWave.energyWithoutTrick(shell, points) - exact)
                / (CoulombSWave.energy(shell, points, 1) - exact));
    }

    private static double coulombErrorOverStep(int shell, int points) {
        if (shell > points / 2) {
            throw new BadInputException("the shell must lie between 1 and half the number of points");
        }
        double energy = CoulombSWave.energy(shell, points, 1);
        return Math.abs((energy + 1.0 / (shell * shell)) / (energy - CoulombSWave.energy(shell, points / 2, 1)));
    }
}
