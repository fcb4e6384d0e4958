package lightfront.calculation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import lightfront.model.Binding;
import lightfront.model.Model;
import lightfront.numerics.SequenceLimit;
import lightfront.solver.Block;
import lightfront.solver.Method;
import lightfront.solver.Outcome;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;

/** The limit Λ → ∞, from a ladder of cutoffs that halve from the largest one allowed. */
final class InfiniteCutoff {
    /** The extrapolation magnifies the errors of the ladder by a few hundred. */
    private static final double LADDER_SHARE = 1e-3;

    private static final double FINEST_LADDER = 1e-10;

    /** The largest Λ/α on the ladder, well short of where rounding sets in. */
    private static final double WIDEST_RANGE = 1e7;

    private final Calculation calculation;
    private final Ultraviolet ultraviolet;

    /** From the largest cutoff down. */
    private final List<Spectrum> ladder = new ArrayList<>();

    InfiniteCutoff(Calculation calculation) {
        this.calculation = calculation;
        this.ultraviolet = new Ultraviolet(calculation.model());
    }

    /** The states that have a limit. Their wavefunctions and weights are those of the largest cutoff. */
    Outcome solve() {
        List<Block> blocks = Block.of(calculation.model().jz());
        if (blocks.stream().allMatch(block -> ultraviolet.obstacle(block).isPresent())) {
            return new Outcome(
                    List.of(),
                    false,
                    List.of("no state of this sector has a limit at infinite cutoff: "
                            + ultraviolet.obstacle(blocks.get(0)).orElseThrow()));
        }
        Spectrum top = rung(0).solve();
        ladder.add(top);
        List<String> remarks = new ArrayList<>();
        if (top.states().size() < calculation.states()) {
            remarks.addAll(top.warnings());
        }
        List<Term> terms = withLimits(top, remarks);
        descendTo(SequenceLimit.ROUGH_TERMS, terms);
        if (calculation.method() instanceof Method.Spectral && !terms.stream().allMatch(this::isAccurate)) {
            descendTo(SequenceLimit.TERMS, terms);
        }
        List<State> states = new ArrayList<>();
        for (Term term : terms) {
            limit(term)
                    .ifPresentOrElse(
                            states::add,
                            () -> remarks.add(term + " is not bound at every cutoff from which its limit is taken"));
        }
        states.sort(Comparator.comparingDouble(State::eigenvalue));
        boolean accurate = terms.stream().allMatch(this::isAccurate);
        if (!accurate) {
            remarks.add(Calculation.OUT_OF_REACH);
        }
        return new Outcome(states, accurate && terms.size() == top.states().size(), remarks);
    }

    private List<Term> withLimits(Spectrum top, List<String> remarks) {
        List<Term> terms = new ArrayList<>();
        Map<String, List<String>> without = new LinkedHashMap<>();
        for (State state : top.states()) {
            ultraviolet
                    .obstacle(new Block(state.c(), state.h().orElse(0)))
                    .ifPresentOrElse(
                            reason -> without.computeIfAbsent(reason, any -> new ArrayList<>())
                                    .add(state.term().toString()),
                            () -> terms.add(state.term()));
        }
        without.forEach((reason, names) ->
                remarks.add("no limit at infinite cutoff is given for " + String.join(", ", names) + ": " + reason));
        return terms;
    }

    private Calculation rung(int steps) {
        Model model = calculation.model();
        double top = Math.min(Model.MAX_CUTOFF, WIDEST_RANGE * model.alpha());
        Method method = calculation.method() instanceof Method.Spectral spectral
                ? Method.spectral(Math.max(FINEST_LADDER, LADDER_SHARE * spectral.tolerance()))
                : calculation.method();
        return calculation.with(model.withCutoff(Math.scalb(top, -steps)), method);
    }

    private void descendTo(int rungs, List<Term> terms) {
        while (ladder.size() < rungs) {
            ladder.add(including(rung(ladder.size()), terms));
        }
    }

    /** A state of the top rung may lie in a higher shell's range further down. */
    private static Spectrum including(Calculation rung, List<Term> terms) {
        Spectrum spectrum = rung.solve();
        Calculation more = Calculation.upToShell(
                rung.model(),
                rung.method(),
                Term.shellHolding(rung.states() + 1, rung.model().jz()));
        boolean missing = terms.stream().anyMatch(term -> spectrum.find(term).isEmpty());
        return missing && spectrum.states().size() == rung.states() && more.states() > rung.states()
                ? including(more, terms)
                : spectrum;
    }

    private boolean isAccurate(Term term) {
        return limit(term)
                .filter(state -> !(calculation.method() instanceof Method.Spectral spectral)
                        || state.error().orElse(Double.NaN) <= spectral.tolerance())
                .isPresent();
    }

    private Optional<State> limit(Term term) {
        List<State> rising = new ArrayList<>();
        for (int rung = 0; rung < ladder.size() && ladder.get(rung).find(term).isPresent(); rung++) {
            rising.add(0, ladder.get(rung).find(term).orElseThrow());
        }
        if (rising.size() < SequenceLimit.ROUGH_TERMS) {
            return Optional.empty();
        }
        State top = rising.get(rising.size() - 1);
        // A grid's own error is alike on all rungs, so it is added once and not magnified.
        boolean grid = calculation.method() instanceof Method.Grid;
        double[] levels = rising.stream().mapToDouble(State::eigenvalue).toArray();
        double[] errors = rising.stream()
                .mapToDouble(state -> grid ? 0 : state.massSquaredError().orElseThrow())
                .toArray();
        double ratio = StrictMath.pow(2, -ultraviolet.exponent());
        SequenceLimit limit = SequenceLimit.rough(levels, errors, ratio);
        if (levels.length == SequenceLimit.TERMS) {
            SequenceLimit enclosed = SequenceLimit.enclosed(levels, errors, ratio);
            limit = enclosed.error() < limit.error() ? enclosed : limit;
        }
        return Optional.of(at(
                top,
                limit.value(),
                limit.error() + (grid ? top.massSquaredError().orElse(0) : 0)));
    }

    private State at(State top, double eigenvalue, double error) {
        return new State(
                top.term(),
                top.weight(),
                top.c(),
                top.h(),
                eigenvalue,
                OptionalDouble.of(error),
                eigenvalue < -4
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(Binding.errorFrom(
                                error, 4 + eigenvalue, calculation.model().alpha())),
                top.wavefunction());
    }
}
