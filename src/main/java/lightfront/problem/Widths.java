package lightfront.problem;

import java.util.Map;
import java.util.Optional;
import lightfront.observable.Constituents;
import lightfront.observable.Decay;
import lightfront.observable.DecayGoals;
import lightfront.observable.Mass;
import lightfront.observable.Observable;
import lightfront.observable.Width;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;

/** Hands a problem's multiplets, charges and masses to the formulas of {@link Decay}. */
public record Widths(States states) {
    public static final Refinement REFINEMENT = Refinement.of(new DecayGoals());

    public static final String HINDERED =
            "hindered magnetic transitions, between two radial levels, are far rougher than their error bounds";

    /** What a reader of any width of a problem must know. */
    public static Optional<String> worth(Problem problem) {
        return Optional.of("a meson's widths depend strongly on its basis, which their error bounds do not cover")
                .filter(any -> problem.sector() instanceof MesonProblem);
    }

    /** What a problem lacks for anything that a photon sees, as the end of a sentence. */
    public static Optional<String> lack(Problem problem) {
        return Optional.of("needs --charges")
                .filter(any -> problem.constituents().isEmpty());
    }

    static Optional<String> lackForAnnihilation(Problem problem) {
        return lack(problem)
                .or(() -> Optional.of("needs a quark with its own antiquark")
                        .filter(any -> !constituents(problem).areConjugate()));
    }

    /** Those of a problem that has no {@link #lack}. */
    static Constituents constituents(Problem problem) {
        return problem.constituents().orElseThrow();
    }

    /** Whether there is a formula for a decay. Nothing is solved. */
    static boolean has(Problem problem, Decay decay) {
        return problem.constituents().filter(decay::isGivenFor).isPresent();
    }

    /** Empty without a formula or a multiplet, and if the final state is not the lighter one. */
    public Optional<Width> of(Decay decay) {
        Problem problem = states.problem();
        if (!has(problem, decay)) {
            return Optional.empty();
        }
        if (decay.channel() == Decay.Channel.PAIR && problem.sector() instanceof PositroniumProblem) {
            return states.eigenstate(decay.initial(), 0)
                    .map(PositroniumLevel::stateOf)
                    .flatMap(Widths::intoLoops);
        }
        Map<Term, Double> measured = usesMeasuredMasses(decay) ? problem.measuredMasses() : Map.of();
        return decay.width(
                constituents(problem),
                term -> states.multiplet(term)
                        .flatMap(multiplet -> multiplet.waves(
                                Optional.ofNullable(measured.get(term)).map(Mass::exactly))));
    }

    /** Positronium decays only into the pairs that its loops hold, and its formula knows their mass. */
    private static Optional<Width> intoLoops(State state) {
        return Observable.PAIR_WIDTH
                .of(state)
                .filter(width -> width.value() > 0)
                .map(width -> new Width(
                        width,
                        Width.Amplitude.DECAY_CONSTANT,
                        Observable.DECAY_CONSTANT.of(state).orElseThrow(),
                        Optional.empty()));
    }

    /** Only if all its states have one: a photon's energy from one measured and one computed mass would mean nothing. */
    public boolean usesMeasuredMasses(Decay decay) {
        return states.problem().measuredMasses().keySet().containsAll(decay.terms());
    }
}
