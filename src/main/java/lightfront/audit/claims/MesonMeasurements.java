package lightfront.audit.claims;

import static lightfront.audit.claims.Argument.PAIR;
import static lightfront.audit.claims.Argument.PAIR2;
import static lightfront.audit.claims.Argument.Q2;
import static lightfront.audit.claims.Argument.RANK;
import static lightfront.audit.claims.Measurement.named;

import java.util.List;
import lightfront.meson.Meson;
import lightfront.model.BadInputException;
import lightfront.model.ExchangeKernel;
import lightfront.model.Kernel;
import lightfront.model.Photon;
import lightfront.numerics.NumericalFailureException;
import lightfront.observable.Estimate;
import lightfront.problem.AllSectors;
import lightfront.problem.Level;
import lightfront.problem.MesonLevel;
import lightfront.problem.MesonProblem;
import lightfront.problem.Quantities;
import lightfront.problem.Query;
import lightfront.problem.Refinement;
import lightfront.problem.States;
import lightfront.problem.TermScheme;
import lightfront.spectrum.Term;
import lightfront.table.Quantity;

/** Numbers of mesons, in GeV. */
final class MesonMeasurements {
    private static final Argument<Term> TERM = new Argument<>("TERM", TermScheme.OSCILLATOR::parse);
    private static final Argument<Integer> RANK2 = Argument.whole("RANK2", 1);
    private static final Argument<Double> X = Argument.number("X");
    private static final Argument<Double> K = Argument.number("K");
    private static final Argument<Double> X2 = Argument.number("X2");
    private static final Argument<Double> K2 = Argument.number("K2");
    private static final Argument<Double> M2 = Argument.number("M2");
    private static final Argument<Quantity> QUANTITY = Argument.choice("QUANTITY", Quantity.class);

    /** Enough for most claims, so that one run serves them all. */
    static final int SHELLS = 3;

    static final List<Measurement> ALL = List.of(
            named("meson-exchange-entry", PAIR, PAIR2, X, K, X2, K2)
                    .is("K_hh' of a meson for one pole of residue 1 and the gluon's mass, with the points as x and k")
                    .by((s, a) -> exchangeEntry(meson(s), a)),
            named("strong-coupling", Q2)
                    .is("α_s at a momentum transfer")
                    .by((s, a) -> meson(s).gluon().coupling(a.get(Q2))),
            named("coupling-lambda")
                    .is("Λ of the running coupling")
                    .by((s, a) -> meson(s).gluon().lambda()),
            named("coupling-tau")
                    .is("τ of the running coupling")
                    .by((s, a) -> meson(s).gluon().tau()),
            named("basis-size").is("the number of a meson's basis functions").by((s, a) -> meson(s).size()),
            named("meson-value", QUANTITY, TERM)
                    .is("MASS, WEIGHT or DECAY_CONSTANT of a meson's state")
                    .by((s, a) -> value(s, a.get(QUANTITY), a.get(TERM))),
            named("meson-form-factor", TERM, Q2)
                    .is("F(Q²) of a meson's state")
                    .by((s, a) -> MesonLevel.stateOf(level(s, a.get(TERM)))
                            .wavefunction()
                            .formFactor(a.get(Q2))
                            .value()),
            named("meson-level", RANK)
                    .is("M² of the meson's state at this place in order of mass, from 1")
                    .by((s, a) -> massSquared(s, a.get(RANK))),
            named("meson-gap", RANK, RANK2)
                    .is("M² at the place RANK2 minus that at RANK")
                    .by((s, a) -> massSquared(s, a.get(RANK2)) - massSquared(s, a.get(RANK))),
            named("mass-above-quoted", RANK, M2)
                    .is("by how many MeV the mass at this place lies above the root of a quoted M²")
                    .by((s, a) -> 1e3 * (Math.sqrt(massSquared(s, a.get(RANK))) - Math.sqrt(a.get(M2)))));

    private MesonMeasurements() {}

    private static Meson meson(SolvedSector sector) {
        AllSectors.refuse(sector.problem(), "this measurement");
        if (sector.problem() instanceof MesonProblem problem) {
            return problem.meson();
        }
        throw new BadInputException("system", "must be a meson for this measurement");
    }

    private static double exchangeEntry(Meson meson, Measurement.Given given) {
        double mass = meson.gluon().mass();
        List<Photon.Pole> onePole = List.of(new Photon.Pole(1, mass * mass));
        double[] table = new ExchangeKernel(meson.jz(), onePole, meson.mass1(), meson.mass2())
                .at(given.get(X), given.get(K), given.get(X2), given.get(K2));
        return table[Kernel.entry(given.get(PAIR), given.get(PAIR2))];
    }

    private static States states(SolvedSector sector, int shell) {
        meson(sector); // Refuses any other system before it is solved.
        return sector.states(Math.max(SHELLS, shell), Refinement.WAVEFUNCTIONS);
    }

    private static Level level(SolvedSector sector, Term term) {
        return states(sector, TermScheme.OSCILLATOR.shellOf(term))
                .level(term)
                .orElseThrow(() -> new NumericalFailureException(TermScheme.OSCILLATOR.text(term) + " was not found"));
    }

    private static double massSquared(SolvedSector sector, int rank) {
        int shell = TermScheme.OSCILLATOR.shellHolding(rank, sector.problem().jz());
        List<Level> levels = states(sector, shell).upToShell(shell).levels();
        return rank > levels.size()
                ? Double.NaN
                : MesonLevel.stateOf(levels.get(rank - 1)).massSquared();
    }

    /** NaN for a quantity that the state does not have by itself. */
    private static double value(SolvedSector sector, Quantity quantity, Term term) {
        States states =
                states(sector, TermScheme.OSCILLATOR.shellOf(level(sector, term).term()));
        return quantity.declared()
                .filter(declared -> declared.needsState() && quantity != Quantity.FORM_FACTOR)
                .flatMap(declared -> Quantities.STANDARD.find(declared, sector.problem()))
                .flatMap(definition -> states.value(new Query(definition, term)))
                .map(Estimate::value)
                .orElse(Double.NaN);
    }
}
