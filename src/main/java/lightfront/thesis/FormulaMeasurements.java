package lightfront.thesis;

import static lightfront.audit.claims.Argument.SHELL;
import static lightfront.audit.claims.Argument.TERM;
import static lightfront.audit.claims.Measurement.named;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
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

    static final List<Measurement> ALL = List.of(
            named("printed-level-formula", TERM)
                    .is("B by the perturbative formula of §2.3 as it is printed")
                    .by((s, a) -> bindingAsPrinted(a.get(TERM), s.model())),
            named("pt-hyperfine")
                    .is("C_hf in O(α⁴) perturbation theory")
                    .by((s, a) -> Perturbation.hyperfine(s.model())),
            named("pt-hyperfine-excess-percent")
                    .is("by how many per cent that exceeds C_hf to O(α⁶ ln α)")
                    .by((s, a) -> hyperfineExcess(s.model())),
            named("self-mass-ratio")
                    .is("the integral of the self-mass over its closed form in Appendix E")
                    .by((s, a) -> overClosedForm(SelfMass::integral, s.model().cutoff())),
            named("printed-self-mass-ratio")
                    .is("the same with the integrand that is printed before the closed form")
                    .by((s, a) -> overClosedForm(
                            SelfMass::integralAsPrinted, s.model().cutoff())),
            named("first-term-self-mass-ratio")
                    .is("the same with 1 − x for its 2 − x")
                    .by((s, a) -> overClosedForm(
                            SelfMass::integralOfFirstTerm, s.model().cutoff())),
            named("summed-self-mass-ratio")
                    .is("the same with the sum of the integrands of W and C, as they are printed")
                    .by((s, a) -> overClosedForm(
                            SelfMass::integralOfPrintedSum, s.model().cutoff())),
            named("coulomb-energy", SHELL, POINTS)
                    .is("an S level of hydrogen by the Coulomb trick of §G.3")
                    .by((s, a) -> CoulombSWave.energy(shell(a), a.get(POINTS), 1)),
            named("coulomb-energy-with-width", SHELL, POINTS, WIDTH)
                    .is("the same with g = 1/(WIDTH² + p²)², which for WIDTH ≠ 1 is not the ground state")
                    .by((s, a) -> CoulombSWave.energy(shell(a), a.get(POINTS), a.get(WIDTH))),
            named("coulomb-error-ratio", SHELL, POINTS)
                    .is("the error of that level without the trick over that with it")
                    .by((s, a) -> coulombErrorRatio(shell(a), a.get(POINTS))),
            named("coulomb-error-over-step", SHELL, POINTS)
                    .is("its error with the trick, over its change from half as many points")
                    .by((s, a) -> coulombErrorOverStep(shell(a), a.get(POINTS))),
            named("coulomb-counterterm", MOMENTUM)
                    .is("the continuous counterterm of §G.3 by quadrature")
                    .by((s, a) -> CoulombSWave.counterterm(a.get(MOMENTUM))));

    private FormulaMeasurements() {}

    /** 1/n² − α² [11/(32n⁴) − (ε − 1/(2L+1))/n³]. */
    private static double bindingAsPrinted(Term term, Model model) {
        double n = term.shell();
        double correction = 11 / (32 * n * n * n * n) - Perturbation.fineStructure(term, model) / (n * n * n);
        return 1 / (n * n) - model.alpha() * model.alpha() * correction;
    }

    private static double hyperfineExcess(Model model) {
        return 100 * (Perturbation.hyperfine(model) / Perturbation.hyperfineToSixthOrder(model) - 1);
    }

    private static double overClosedForm(DoubleUnaryOperator selfMass, double cutoff) {
        return selfMass.applyAsDouble(cutoff) / SelfMass.closedForm(cutoff);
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
