package lightfront.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import lightfront.observable.Constituents;
import lightfront.observable.Decay;
import lightfront.observable.DecayGoals;
import lightfront.observable.Mass;
import lightfront.observable.MultipletWaves;
import lightfront.observable.Observable;
import lightfront.observable.Width;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;

/** Hands a problem's multiplets, charges and masses to the formulas of {@link Decay}. */
public record Widths(States states) {
    public static final Refinement REFINEMENT = Refinement.of(new DecayGoals());

    public static final String HINDERED =
            "hindered magnetic transitions, between two radial levels, are far rougher than their error bounds";

    /** What a reader of a problem's widths must know. */
    public static String worth(Problem problem) {
        return problem.sector() instanceof MesonProblem
                ? "a meson's widths depend strongly on its basis, which their error bounds do not cover"
                : "a transition within one shell rests on the model's fine structure, which may not be QED's";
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
        return prepared(decay).get();
    }

    /** The same for many, on all threads. */
    List<Optional<Width>> of(List<Decay> decays) {
        return decays.stream().map(this::prepared).toList().parallelStream()
                .map(Supplier::get)
                .toList();
    }

    /** With its states at hand, so that any thread may do the integrals. */
    private Supplier<Optional<Width>> prepared(Decay decay) {
        Problem problem = states.problem();
        if (!has(problem, decay)) {
            return Optional::empty;
        }
        if (decay.channel() == Decay.Channel.PAIR && problem.sector() instanceof PositroniumProblem) {
            Optional<State> state = states.eigenstate(decay.initial(), 0).map(PositroniumLevel::stateOf);
            return () -> state.flatMap(Widths::intoLoops);
        }
        Map<Term, Double> measured = usesMeasuredMasses(decay) ? problem.measuredMasses() : Map.of();
        Map<Term, MultipletWaves> waves = new HashMap<>();
        for (Multiplet multiplet : states.multiplets(decay.terms())) {
            multiplet
                    .waves(Optional.ofNullable(measured.get(multiplet.term())).map(Mass::exactly))
                    .ifPresent(own -> waves.put(multiplet.term(), own));
        }
        return () -> decay.width(constituents(problem), term -> Optional.ofNullable(waves.get(term)));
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
