package lightfront.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import lightfront.meson.Meson;
import lightfront.meson.MesonCalculation;
import lightfront.meson.MesonSpectrum;
import lightfront.meson.MesonTerm;
import lightfront.meson.Quarkonium;
import lightfront.meson.XRule;
import lightfront.observable.Unit;
import lightfront.observable.Units;
import lightfront.spectrum.Term;

/**
 * A meson, in GeV.
 *
 * @param goal the tolerance in M
 * @param family that whose names its states have, if any
 * @param unit that in which output repeats its energies, if any
 */
public record MesonProblem(Meson meson, XRule xRule, double goal, Optional<Quarkonium> family, Optional<Unit> unit)
        implements Problem {
    private static final double GEV = 1e9;

    /** Other programs' integrals are known to put a mass off by up to about this many GeV. */
    private static final double NEAR = 5e-3;

    /** A named system takes about as long as this many default runs of positronium. */
    private static final double COST_OF_NAMED = 3;

    private static final Frame FRAME = new Frame(
            "GeV",
            true,
            List.of("mass", "massSquared", "decayConstant", "physicalMass", "physicalDecayConstant"),
            List.of(),
            List.of("decayConstant"),
            Set.of());

    public MesonProblem {
        MesonCalculation.requireTolerance(goal);
        xRule.requireFor(meson.gluon());
    }

    /** With its results in GeV alone. */
    public MesonProblem(Meson meson, XRule xRule, double goal, Optional<Quarkonium> family) {
        this(meson, xRule, goal, family, Optional.empty());
    }

    public MesonProblem with(Unit other) {
        return new MesonProblem(meson, xRule, goal, family, Optional.of(other));
    }

    public MesonProblem with(Meson other) {
        return new MesonProblem(other, xRule, goal, family, unit);
    }

    public MesonProblem with(XRule other) {
        return new MesonProblem(meson, other, goal, family, unit);
    }

    @Override
    public int jz() {
        return meson.jz();
    }

    @Override
    public Problem inSector(int jz) {
        return jz == jz() ? this : with(meson.withJz(jz));
    }

    @Override
    public int lastSector() {
        return Math.min(MAX_JZ, meson.basis().nMax());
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
    public Optional<Units> units() {
        return unit.map(chosen -> new Units(GEV, chosen));
    }

    @Override
    public Problem asSolved() {
        return new MesonProblem(meson, xRule, goal, family);
    }

    @Override
    public Frame frame() {
        return FRAME;
    }

    @Override
    public void require(int states, Refinement refinement) {
        calculation(states, refinement);
    }

    @Override
    public List<Solution> solve(SortedMap<Integer, Integer> states, Refinement refinement) {
        List<MesonCalculation> sectors = states.entrySet().stream()
                .map(sector -> with(meson.withJz(sector.getKey())).calculation(sector.getValue(), refinement))
                .toList();
        return MesonCalculation.solveTogether(sectors).stream()
                .map(MesonProblem::solution)
                .toList();
    }

    private static Solution solution(MesonSpectrum spectrum) {
        return new Solution(
                spectrum.states().stream().<Level>map(MesonLevel::new).toList(),
                spectrum.converged(),
                spectrum.warnings());
    }

    /** One refinement covers all observables. */
    @Override
    public Refinement shared(Refinement refinement) {
        return refinement.ofWavefunctions() ? Refinement.WAVEFUNCTIONS : Refinement.NONE;
    }

    private MesonCalculation calculation(int states, Refinement refinement) {
        return new MesonCalculation(meson, xRule, goal, states, refinement.ofWavefunctions());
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
        return new MesonProblem(meson, xRule, tolerance, family, unit);
    }

    /** About that of the lowest state without the gluon. */
    double lowestMass() {
        return Math.sqrt(StrictMath.pow(meson.mass1() + meson.mass2(), 2) + 3 * meson.kappa() * meson.kappa());
    }

    @Override
    public double nearMiss() {
        return NEAR / usualTolerance();
    }

    /** Each shell of the oscillator adds 2κ² to M². */
    @Override
    public double gapAbove(int shell) {
        return 2 * meson.kappa() * meson.kappa() / (usualTolerance() * (2 * lowestMass()));
    }
}
