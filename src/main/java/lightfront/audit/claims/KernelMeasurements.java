package lightfront.audit.claims;

import static lightfront.audit.claims.Argument.MU;
import static lightfront.audit.claims.Argument.PAIR;
import static lightfront.audit.claims.Argument.PAIR2;
import static lightfront.audit.claims.Argument.RANK;
import static lightfront.audit.claims.Measurement.named;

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

    static final List<Measurement> ALL = List.of(
            named("exchange-entry", PAIR, PAIR2, MU, COS, MU2, COS2)
                    .is("K_hh'(p, p') of one-photon exchange, with the points as μ and cos θ")
                    .by(KernelMeasurements::exchangeEntry),
            named("counterterm", PAIR, MU, COS)
                    .is("the grid's continuous counterterm CT_h at a point")
                    .by((s, a) -> Counterterms.at(s.model(), point(a, MU, COS))[
                            a.get(PAIR).index()]),
            named("vacuum-polarisation", REAL, S)
                    .is("a part of Π(s) of the loops, over α/π")
                    .by((s, a) -> polarisation(s.model(), a.get(REAL), a.get(S))),
            named("on-shell-wave", RANK, MU)
                    .is("a non-zero partial wave of the exchange between equal momenta, ascending from 1")
                    .by((s, a) -> onShellWave(s.model().jz(), a.get(RANK), a.get(MU))));

    private KernelMeasurements() {}

    private static double exchangeEntry(SolvedSector sector, Measurement.Given given) {
        double[] table = new Exchange().kernel(sector.model()).at(point(given, MU, COS), point(given, MU2, COS2));
        return table[Kernel.entry(given.get(PAIR), given.get(PAIR2))];
    }

    private static Momentum point(Measurement.Given given, Argument<Double> mu, Argument<Double> cosTheta) {
        return Momentum.polar(given.get(mu), given.get(cosTheta));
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
