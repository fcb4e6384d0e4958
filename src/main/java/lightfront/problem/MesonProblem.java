package lightfront.problem;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import lightfront.meson.Meson;
import lightfront.meson.MesonCalculation;
import lightfront.meson.MesonSpectrum;
import lightfront.meson.MesonTerm;
import lightfront.meson.Quarkonium;
import lightfront.meson.XRule;
import lightfront.observable.Observable;
import lightfront.spectrum.Term;

/**
 * A meson, in GeV.
 *
 * @param goal the tolerance in M
 * @param family that whose names its states have, if any
 */
public record MesonProblem(Meson meson, XRule xRule, double goal, Optional<Quarkonium> family) implements Problem {
    private static final double GEV = 1e9;

    /** Other programs' integrals are known to put a mass off by up to about this many GeV. */
    private static final double NEAR = 5e-3;

    /** A named system takes about as long as this many default runs of positronium. */
    private static final double COST_OF_NAMED = 3;

    private static final Set<Quantity> QUANTITIES = EnumSet.of(
            Quantity.MASS,
            Quantity.MASS_SQUARED,
            Quantity.HYPERFINE_INTERVAL,
            Quantity.DECAY_CONSTANT,
            Quantity.FORM_FACTOR,
            Quantity.WEIGHT,
            Quantity.CHARGE_PARITY,
            Quantity.T_PARITY,
            Quantity.DIFFERENCE,
            Quantity.PERCENT);

    private static final Layout LAYOUT = new Layout(
            "GeV",
            true,
            List.of(
                    Column.of(Quantity.MASS, "mass", "M (GeV)", "$M$ (GeV)"),
                    Column.of(Quantity.MASS_SQUARED, Column.MASS_SQUARED, "M^2 (GeV^2)", "$M^2$ (GeV$^2$)"),
                    Column.of(Quantity.DECAY_CONSTANT, Observable.DECAY_CONSTANT.field(), "f (GeV)", "$f$ (GeV)")),
            List.of(),
            Set.of());

    public MesonProblem {
        MesonCalculation.requireTolerance(goal);
        xRule.requireFor(meson.gluon());
    }

    public MesonProblem with(Meson other) {
        return new MesonProblem(other, xRule, goal, family);
    }

    public MesonProblem with(XRule other) {
        return new MesonProblem(meson, other, goal, family);
    }

    @Override
    public int jz() {
        return meson.jz();
    }

    @Override
    public TermScheme scheme() {
        return TermScheme.OSCILLATOR;
    }

    @Override
    public Optional<ParticleName> nameOf(Term term) {
        return family.flatMap(named -> named.name(MesonTerm.of(term)))
                .map(name -> new ParticleName(name.ascii(), name.unicode(), name.latex()));
    }

    @Override
    public OptionalDouble massUnit() {
        return OptionalDouble.of(GEV);
    }

    @Override
    public Layout layout(Refinement refinement) {
        return LAYOUT;
    }

    @Override
    public boolean knows(Quantity quantity) {
        return QUANTITIES.contains(quantity);
    }

    @Override
    public void require(int states, Refinement refinement) {
        calculation(states, refinement);
    }

    @Override
    public Solution solve(int states, Refinement refinement) {
        MesonSpectrum spectrum = calculation(states, refinement).solve();
        Stream<Level> levels = spectrum.states().stream().map(state -> new MesonLevel(state, refinement.observables()));
        return new Solution(levels.toList(), spectrum.converged(), spectrum.warnings());
    }

    /** One refinement covers all observables, so one run serves them all. */
    @Override
    public Solution solve(int states, Refinement refinement, SolutionCache cache) {
        return cache.remembered(this, states, refinement.equals(Refinement.NONE) ? refinement : Refinement.OBSERVABLES);
    }

    private MesonCalculation calculation(int states, Refinement refinement) {
        return new MesonCalculation(meson, xRule, goal, states, !refinement.equals(Refinement.NONE));
    }

    @Override
    public int mostStates() {
        return Math.min(MAX_STATES, meson.size());
    }

    /** A small basis holds some states of every shell, and not all states of the lowest ones. */
    @Override
    public boolean reaches(Term term) {
        return term.occursAt(jz());
    }

    @Override
    public String whyMissing() {
        return "no state of this basis has that term";
    }

    @Override
    public double cost() {
        return COST_OF_NAMED * calculation(1, Refinement.NONE).cost();
    }

    @Override
    public OptionalDouble tolerance() {
        return OptionalDouble.of(goal);
    }

    @Override
    public double usualTolerance() {
        return MesonCalculation.DEFAULT_TOLERANCE;
    }

    @Override
    public Problem aimingAt(double tolerance) {
        return new MesonProblem(meson, xRule, tolerance, family);
    }

    /** M² moves 2M times as far as M, and M is about that of the lowest state without the gluon. */
    @Override
    public double resolution(Quantity level) {
        return usualTolerance() * (level == Quantity.MASS_SQUARED ? 2 * lowestMass() : 1);
    }

    private double lowestMass() {
        return Math.sqrt(StrictMath.pow(meson.mass1() + meson.mass2(), 2) + 3 * meson.kappa() * meson.kappa());
    }

    @Override
    public double nearMiss() {
        return NEAR / usualTolerance();
    }

    /** Each shell of the oscillator adds 2κ² to M². */
    @Override
    public double gapAbove(int shell) {
        return 2 * meson.kappa() * meson.kappa() / resolution(Quantity.MASS_SQUARED);
    }

    @Override
    public double massSquared(Quantity quantity, double value) {
        return quantity == Quantity.MASS ? value * value : value;
    }
}
