package lightfront.measure;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import lightfront.model.BadInputException;
import lightfront.theory.CoulombSWave;
import lightfront.theory.Perturbation;
import lightfront.theory.SelfMass;

/** Measurements that need no spectrum. */
final class TheoryMeasures {
    private TheoryMeasures() {}

    static Map<String, ToDoubleFunction<Probe>> all() {
        return Map.of(
                "printed-level-formula", p -> Perturbation.bindingAsPrinted(p.term(0), p.model()),
                "pt-hyperfine", p -> Perturbation.hyperfine(p.model()),
                "pt-hyperfine-excess-percent",
                        p -> 100
                                * (Perturbation.hyperfine(p.model()) / Perturbation.hyperfineToSixthOrder(p.model())
                                        - 1),
                "self-mass-ratio",
                        p -> SelfMass.integral(p.model().cutoff())
                                / SelfMass.closedForm(p.model().cutoff()),
                "printed-self-mass-ratio",
                        p -> SelfMass.integralAsPrinted(p.model().cutoff())
                                / SelfMass.closedForm(p.model().cutoff()),
                "coulomb-energy", p -> coulomb(p, true),
                "coulomb-error-ratio", p -> coulombError(p, false) / coulombError(p, true),
                "coulomb-counterterm", p -> CoulombSWave.counterterm(p.number(0)));
    }

    /** The arguments are the shell and the number of points. */
    private static double coulomb(Probe probe, boolean subtracted) {
        if (probe.whole(0) < 1 || probe.whole(0) > probe.whole(1)) {
            throw new BadInputException("the shell must lie between 1 and the number of points");
        }
        return CoulombSWave.energy(probe.whole(0), probe.whole(1), subtracted);
    }

    private static double coulombError(Probe probe, boolean subtracted) {
        return Math.abs(coulomb(probe, subtracted) + 1 / (probe.number(0) * probe.number(0)));
    }
}
