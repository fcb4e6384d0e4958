package lightfront.problem;

import java.util.List;
import java.util.Map;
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
import lightfront.observable.Charges;
import lightfront.observable.Constituents;
import lightfront.observable.Unit;
import lightfront.observable.Units;
import lightfront.solver.grid.DiagonalCache;
import lightfront.spectrum.Term;

/**
 * A meson, in GeV.
 *
 * @param goal the tolerance in M
 * @param family that whose names its states have, if any
 */
public record MesonProblem(Meson meson, XRule xRule, double goal, Optional<Quarkonium> family, Afterwards afterwards)
        implements Problem {
    /**
     * What enters only when its states are solved.
     *
     * @param unit that in which output repeats its energies, if any
     * @param charges empty for those of the family
     * @param measuredMasses see {@link Problem#measuredMasses}
     */
    public record Afterwards(Optional<Unit> unit, Optional<Charges> charges, Map<Term, Double> measuredMasses) {}

    private static final double GEV = 1e9;

    /** Other programs' integrals are known to put a mass off by up to about this many GeV. */
    private static final double NEAR = 5e-3;

    /** A run without errors is good to this many GeV. */
    private static final double WITHOUT_ESTIMATE = 5e-9;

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

    /** With its results in GeV alone, and the family's charges. */
    public MesonProblem(Meson meson, XRule xRule, double goal, Optional<Quarkonium> family) {
        this(meson, xRule, goal, family, new Afterwards(Optional.empty(), Optional.empty(), Map.of()));
    }

    public MesonProblem with(Unit other) {
        return with(new Afterwards(Optional.of(other), afterwards.charges, afterwards.measuredMasses));
    }

    public MesonProblem withCharges(Optional<Charges> other) {
        return with(new Afterwards(afterwards.unit, other, afterwards.measuredMasses));
    }

    public MesonProblem withMeasuredMasses(Map<Term, Double> other) {
        return with(new Afterwards(afterwards.unit, afterwards.charges, other));
    }

    private MesonProblem with(Afterwards other) {
        return new MesonProblem(meson, xRule, goal, family, other);
    }

    public MesonProblem with(Meson other) {
        return new MesonProblem(other, xRule, goal, family, afterwards);
    }

    public MesonProblem with(XRule other) {
        return new MesonProblem(meson, other, goal, family, afterwards);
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
        return afterwards.unit.map(chosen -> new Units(GEV, chosen));
    }

    @Override
    public Problem asSolved() {
        return new MesonProblem(meson, xRule, goal, Optional.empty());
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
        return MesonCalculation.solveTogether(calculations(states, refinement)).stream()
                .map(MesonProblem::solution)
                .toList();
    }

    /** The errors take a second matrix, which is two fifths of the time. */
    @Override
    public List<Solution> solveInPassing(
            SortedMap<Integer, Integer> states, Refinement refinement, DiagonalCache diagonals) {
        return refinement.ofWavefunctions() || goal < WITHOUT_ESTIMATE
                ? solve(states, refinement)
                : MesonCalculation.solveTogetherWithoutEstimate(calculations(states, refinement)).stream()
                        .map(MesonProblem::solution)
                        .toList();
    }

    private List<MesonCalculation> calculations(SortedMap<Integer, Integer> states, Refinement refinement) {
        return states.entrySet().stream()
                .map(sector -> with(meson.withJz(sector.getKey())).calculation(sector.getValue(), refinement))
                .toList();
    }

    private static Solution solution(MesonSpectrum spectrum) {
        return new Solution(
                spectrum.states().stream().<Level>map(MesonLevel::new).toList(),
                spectrum.converged(),
                spectrum.warnings());
    }

    @Override
    public Optional<Constituents> constituents() {
        return afterwards
                .charges
                .or(() -> family.map(Quarkonium::charges))
                .map(own -> Constituents.quarks(meson.mass1(), meson.mass2(), own));
    }

    @Override
    public Map<Term, Double> measuredMasses() {
        return afterwards.measuredMasses;
    }

    /** One refinement covers all widths, and one all other observables. */
    @Override
    public Refinement shared(Refinement refinement) {
        if (refinement.includes(Widths.REFINEMENT)) {
            return Widths.REFINEMENT;
        }
        return refinement.ofWavefunctions() ? Refinement.WAVEFUNCTIONS : Refinement.NONE;
    }

    private MesonCalculation calculation(int states, Refinement refinement) {
        return new MesonCalculation(
                meson, xRule, goal, states, refinement.ofWavefunctions(), refinement.includes(Widths.REFINEMENT));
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
        return meson.size() > MAX_STATES
                ? "none of the lowest " + MAX_STATES + " states of this basis has that term"
                : "no state of this basis has that term";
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
        return new MesonProblem(meson, xRule, tolerance, family, afterwards);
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
