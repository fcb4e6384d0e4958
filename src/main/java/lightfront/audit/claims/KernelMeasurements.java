package lightfront.audit.claims;

import static lightfront.audit.claims.Argument.MU;
import static lightfront.audit.claims.Argument.PAIR;
import static lightfront.audit.claims.Argument.PAIR2;
import static lightfront.audit.claims.Argument.RANK;

import java.util.List;
import lightfront.model.BadInputException;
import lightfront.model.Exchange;
import lightfront.model.Kernel;
import lightfront.model.Model;
import lightfront.model.Momentum;
import lightfront.model.OnShellExchange;
import lightfront.numerics.NumericalFailureException;
import lightfront.solver.grid.Counterterms;
import lightfront.theory.OnShell;

/** Numbers of the kernel itself, which need no spectrum. */
final class KernelMeasurements {
    private static final Argument<Double> COS = Argument.number("COS");
    private static final Argument<Double> MU2 = Argument.number("MU2");
    private static final Argument<Double> COS2 = Argument.number("COS2");
    private static final Argument<Boolean> REAL = Argument.either("real", "imaginary");
    private static final Argument<Double> S = Argument.number("S");

    private KernelMeasurements() {}

    static List<Measurement> all() {
        return List.of(
                new Measurement(
                        "exchange-entry",
                        List.of(PAIR, PAIR2, MU, COS, MU2, COS2),
                        "K_hh'(p, p') of one-photon exchange, with the points as μ and cos θ",
                        (s, a) -> new Exchange()
                                .kernel(s.model())
                                .at(Momentum.polar(a.get(MU), a.get(COS)), Momentum.polar(a.get(MU2), a.get(COS2)))[
                                Kernel.entry(a.get(PAIR), a.get(PAIR2))]),
                new Measurement(
                        "counterterm",
                        List.of(PAIR, MU, COS),
                        "the grid's continuous counterterm CT_h at a point",
                        (s, a) -> Counterterms.at(s.model(), Momentum.polar(a.get(MU), a.get(COS)))[
                                a.get(PAIR).index()]),
                new Measurement(
                        "vacuum-polarisation",
                        List.of(REAL, S),
                        "a part of Π(s) of the loops, over α/π",
                        (s, a) -> polarisation(s.model(), a.get(REAL), a.get(S))),
                new Measurement(
                        "on-shell-wave",
                        List.of(RANK, MU),
                        "a non-zero partial wave of the exchange between equal momenta, ascending from 1",
                        (s, a) -> onShellWave(s.model().jz(), a.get(RANK), a.get(MU))));
    }

    private static double polarisation(Model model, boolean real, double s) {
        if (!(s > 0)) {
            throw new BadInputException("s must be above 0");
        }
        double alpha = model.alpha();
        return (real ? model.photon().dispersion(alpha, s) : model.photon().absorption(alpha, s)) * Math.PI / alpha;
    }

    private static double onShellWave(int jz, int rank, double mu) {
        double[] waves = OnShell.eigenvalues(new OnShellExchange(jz), mu);
        if (rank > waves.length) {
            throw new NumericalFailureException("there are only " + waves.length + " waves");
        }
        return waves[rank - 1];
    }
}
