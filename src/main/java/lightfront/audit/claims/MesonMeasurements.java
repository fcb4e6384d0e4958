package lightfront.audit.claims;

import static lightfront.audit.claims.Argument.PAIR;
import static lightfront.audit.claims.Argument.PAIR2;
import static lightfront.audit.claims.Argument.RANK;

import java.util.List;
import lightfront.meson.Meson;
import lightfront.model.BadInputException;
import lightfront.model.ExchangeKernel;
import lightfront.model.Kernel;
import lightfront.model.Photon;
import lightfront.numerics.NumericalFailureException;
import lightfront.observable.Estimate;
import lightfront.problem.Level;
import lightfront.problem.MesonProblem;
import lightfront.problem.Quantity;
import lightfront.problem.Refinement;
import lightfront.problem.Solution;
import lightfront.problem.TermScheme;
import lightfront.spectrum.Term;

/** Numbers of mesons, in GeV. */
final class MesonMeasurements {
    private static final Argument<Term> TERM = new Argument<>("TERM", TermScheme.OSCILLATOR::parse);
    private static final Argument<Integer> RANK2 = Argument.whole("RANK2", 1);
    private static final Argument<Double> X = Argument.number("X");
    private static final Argument<Double> K = Argument.number("K");
    private static final Argument<Double> X2 = Argument.number("X2");
    private static final Argument<Double> K2 = Argument.number("K2");
    private static final Argument<Double> Q2 = Argument.number("Q2");
    private static final Argument<Double> M2 = Argument.number("M2");
    private static final Argument<Quantity> QUANTITY = Argument.choice("QUANTITY", Quantity.class);

    /** Enough for most claims, so that one run serves them all. */
    private static final int SHELLS = 3;

    private MesonMeasurements() {}

    static List<Measurement> all() {
        return List.of(
                new Measurement(
                        "meson-exchange-entry",
                        List.of(PAIR, PAIR2, X, K, X2, K2),
                        "K_hh' of a meson for one pole of residue 1 and the gluon's mass, with the points as x and k",
                        (s, a) -> onePole(meson(s))
                                .at(a.get(X), a.get(K), a.get(X2), a.get(K2))[Kernel.entry(a.get(PAIR), a.get(PAIR2))]),
                new Measurement(
                        "strong-coupling",
                        List.of(Q2),
                        "α_s at a momentum transfer",
                        (s, a) -> meson(s).gluon().coupling(a.get(Q2))),
                new Measurement(
                        "coupling-lambda",
                        List.of(),
                        "Λ of the running coupling",
                        (s, a) -> meson(s).gluon().lambda()),
                new Measurement(
                        "coupling-tau",
                        List.of(),
                        "τ of the running coupling",
                        (s, a) -> meson(s).gluon().tau()),
                new Measurement(
                        "basis-size", List.of(), "the number of a meson's basis functions", (s, a) -> meson(s).size()),
                new Measurement(
                        "meson-value",
                        List.of(QUANTITY, TERM),
                        "MASS, WEIGHT or DECAY_CONSTANT of a meson's state",
                        (s, a) -> value(level(s, a.get(TERM)), a.get(QUANTITY))),
                new Measurement(
                        "meson-form-factor",
                        List.of(TERM, Q2),
                        "F(Q²) of a meson's state",
                        (s, a) -> level(s, a.get(TERM)).formFactor(a.get(Q2)).value()),
                new Measurement(
                        "meson-level",
                        List.of(RANK),
                        "M² of the meson's state at this place in order of mass, from 1",
                        (s, a) -> massSquared(s, a.get(RANK))),
                new Measurement(
                        "meson-gap",
                        List.of(RANK, RANK2),
                        "M² at the place RANK2 minus that at RANK",
                        (s, a) -> massSquared(s, a.get(RANK2)) - massSquared(s, a.get(RANK))),
                new Measurement(
                        "mass-above-quoted",
                        List.of(RANK, M2),
                        "by how many MeV the mass at this place lies above the root of a quoted M²",
                        (s, a) -> 1e3 * (Math.sqrt(massSquared(s, a.get(RANK))) - Math.sqrt(a.get(M2)))));
    }

    private static Meson meson(SolvedSector sector) {
        if (sector.problem() instanceof MesonProblem problem) {
            return problem.meson();
        }
        throw new BadInputException("system", "must be a meson for this measurement");
    }

    private static ExchangeKernel onePole(Meson meson) {
        double mass = meson.gluon().mass();
        return new ExchangeKernel(meson.jz(), List.of(new Photon.Pole(1, mass * mass)), meson.mass1(), meson.mass2());
    }

    private static Solution solution(SolvedSector sector, int shell) {
        meson(sector);
        return sector.solution(Math.max(SHELLS, shell), Refinement.OBSERVABLES);
    }

    private static Level level(SolvedSector sector, Term term) {
        return solution(sector, TermScheme.OSCILLATOR.shellOf(term))
                .find(term)
                .orElseThrow(() -> new NumericalFailureException(TermScheme.OSCILLATOR.text(term) + " was not found"));
    }

    private static double massSquared(SolvedSector sector, int rank) {
        List<Level> levels = solution(
                        sector,
                        TermScheme.OSCILLATOR.shellHolding(
                                rank, sector.problem().jz()))
                .levels();
        return rank > levels.size() ? Double.NaN : value(levels.get(rank - 1), Quantity.MASS_SQUARED);
    }

    private static double value(Level level, Quantity quantity) {
        return level.value(quantity).map(Estimate::value).orElse(Double.NaN);
    }
}
