package lightfront.audit.claims;

import static lightfront.audit.claims.Argument.OTHER;
import static lightfront.audit.claims.Argument.TERM;
import static lightfront.audit.claims.Measurement.named;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lightfront.meson.MesonTerm;
import lightfront.model.BadInputException;
import lightfront.numerics.NumericalFailureException;
import lightfront.observable.Constituents;
import lightfront.observable.Decay;
import lightfront.observable.ElectricDipole;
import lightfront.observable.Estimate;
import lightfront.observable.MultipletWaves;
import lightfront.observable.TwoPhotons;
import lightfront.observable.Width;
import lightfront.problem.Column;
import lightfront.problem.Layout;
import lightfront.problem.MesonProblem;
import lightfront.problem.Refinement;
import lightfront.problem.States;
import lightfront.problem.Widths;
import lightfront.spectrum.Term;
import lightfront.theory.WeakCoupling;

/** Widths, radii and any other field of either system. For positronium their accuracy follows the solver's tolerance. */
final class DecayMeasurements {
    private static final Argument<String> FIELD = new Argument<>("FIELD", word -> word);
    private static final Argument<String> STATE = state("STATE");
    private static final Argument<String> FINAL = state("FINAL");
    private static final Argument<Boolean> USUAL = Argument.either("usual", "dipole");

    static final List<Measurement> ALL = List.of(
            named("field", FIELD, STATE)
                    .is("a field of a state in either system, such as `quarkRadius`, in the unit that it has in output")
                    .by((s, a) -> field(s, a.get(FIELD), a.get(STATE))),
            named("transition-field", FIELD, STATE, FINAL)
                    .is("the same for a field of two states, such as `radiativeWidth`")
                    .by((s, a) -> field(s, a.get(FIELD), a.get(STATE), a.get(FINAL))),
            named("helicity-amplitude", STATE)
                    .is("the size of the two-photon amplitude A₀ of a state at J_z = 0, or of A₂ at J_z = 2")
                    .by((s, a) -> helicityAmplitude(s, term(s, a.get(STATE)))),
            named("dipole-over-magnetic", STATE, FINAL)
                    .is("the width between ³S₁ and ¹S₀ by the formula of the electric dipole, over the usual one")
                    .by((s, a) -> {
                        Decay decay = Decay.between(term(s, a.get(STATE)), term(s, a.get(FINAL)));
                        return byDipole(s, decay).value().value()
                                / width(s, decay).value().value();
                    }),
            named("emission-ratio", USUAL, TERM, OTHER)
                    .is("a width by either formula, over (2/3)⁸α⁵/2 for 2P → 1S, or over (4/3)αω³ for 1³S₁ → 1¹S₀")
                    .by((s, a) -> emissionRatio(s, a.get(USUAL), Decay.between(a.get(TERM), a.get(OTHER)))),
            named("two-photon-ratio", TERM)
                    .is("the width into two photons, over 3α⁷/256 for 2³P₀, or over α⁷/320 for 2³P₂")
                    .by((s, a) -> twoPhotonRatio(s, a.get(TERM))),
            named("two-photon-ratio-limit", TERM)
                    .is("that ratio, extrapolated from α and α/2 to zero")
                    .by((s, a) -> WeakCoupling.limit(
                            alpha -> twoPhotonRatio(s.with(s.model().withAlpha(alpha)), a.get(TERM)),
                            s.model().alpha())));

    private DecayMeasurements() {}

    /** Only the system tells what the number before a term counts, so it is kept as written. */
    private static Argument<String> state(String name) {
        return new Argument<>(name, word -> MesonTerm.parse(word).toString());
    }

    private static Term term(SolvedSector sector, String text) {
        return sector.problem().scheme().parse(text);
    }

    /** From the runs that the claims on levels make anyway. */
    private static States states(SolvedSector sector) {
        return sector.problem().sector() instanceof MesonProblem
                ? sector.states(MesonMeasurements.SHELLS, Refinement.WAVEFUNCTIONS)
                : sector.states(2, Refinement.NONE);
    }

    private static double field(SolvedSector sector, String field, String... states) {
        Column column = Layout.column(sector.problem(), field);
        if (!column.quantity().takes(states.length)) {
            throw new BadInputException(
                    field + " is measured by " + (states.length == 1 ? "transition-field" : "field"));
        }
        List<Term> terms = Stream.of(states).map(text -> term(sector, text)).toList();
        return column.value(states(sector), terms).map(Estimate::value).orElse(Double.NaN);
    }

    private static Constituents constituents(SolvedSector sector) {
        return sector.problem()
                .constituents()
                .orElseThrow(() -> new BadInputException("charges", "must be given for this measurement"));
    }

    private static double helicityAmplitude(SolvedSector sector, Term term) {
        TwoPhotons photons = new TwoPhotons(constituents(sector));
        if (sector.problem().jz() != 0 && sector.problem().jz() != 2) {
            throw new BadInputException("jz", "must be 0 or 2 for this measurement");
        }
        return states(sector)
                .eigenstate(term)
                .map(state -> photons.helicityAmplitude(state.wave()).value())
                .orElse(Double.NaN);
    }

    private static Width width(SolvedSector sector, Decay decay) {
        return new Widths(states(sector))
                .of(decay)
                .orElseThrow(() -> new NumericalFailureException("the model has no such decay"));
    }

    private static Width byDipole(SolvedSector sector, Decay decay) {
        List<MultipletWaves> both = decay.terms().stream()
                .map(term -> states(sector).multiplet(term).flatMap(whole -> whole.waves(Optional.empty())))
                .map(waves -> waves.orElseThrow(() -> new NumericalFailureException("a state was not found")))
                .toList();
        return new ElectricDipole(constituents(sector)).width(both.get(0), both.get(1));
    }

    private static double emissionRatio(SolvedSector sector, boolean usual, Decay decay) {
        double alpha = sector.model().alpha();
        Width width = usual ? width(sector, decay) : byDipole(sector, decay);
        double omega = width.photonEnergy().orElseThrow().value();
        double leading = decay.initial().orbital() == 1
                ? StrictMath.pow(2.0 / 3, 8) * StrictMath.pow(alpha, 5) / 2
                : 4 * alpha * omega * omega * omega / 3;
        return width.value().value() / leading;
    }

    private static double twoPhotonRatio(SolvedSector sector, Term term) {
        double leading = StrictMath.pow(sector.model().alpha(), 7) * (term.total() == 0 ? 3.0 / 256 : 1.0 / 320);
        return width(sector, Decay.intoTwoPhotons(term)).value().value() / leading;
    }
}
