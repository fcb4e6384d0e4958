package lightfront.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lightfront.meson.oscillator.Moments;
import lightfront.model.BadInputException;
import lightfront.model.Helicity;
import lightfront.model.Model;
import lightfront.model.Momentum;
import lightfront.numerics.Digits;
import lightfront.numerics.Hyperbolic;
import lightfront.numerics.NumericalFailureException;
import lightfront.observable.DistributionAmplitude;
import lightfront.observable.FormFactor;
import lightfront.problem.Level;
import lightfront.problem.PositroniumLevel;
import lightfront.problem.PositroniumProblem;
import lightfront.problem.Refinement;
import lightfront.problem.States;
import lightfront.spectrum.Mesh;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.spectrum.Wavefunction;

/** A wavefunction of positronium, which ends at the cutoff. */
record PositroniumShape(PositroniumProblem problem, State state) implements Shape {
    record Solver(PositroniumProblem problem) implements ShapeSolver {
        @Override
        public Result solve(Term term, List<Double> q2, Refinement further) {
            States states = States.of(
                    problem,
                    q2.isEmpty()
                            ? further
                            : Refinement.of(FormFactor.goals(term, q2)).and(further));
            Level level = states.level(term)
                    .orElseThrow(() -> Double.isInfinite(problem.model().cutoff()) && !states.converged()
                            ? new NumericalFailureException(String.join("; ", states.warnings()))
                            : new BadInputException(
                                    "state", term + " is not bound in this model and at this resolution"));
            return new Result(new PositroniumShape(problem, PositroniumLevel.stateOf(level)), states);
        }

        @Override
        public double reachOfFormFactor(Term term) {
            double momentum = 6 * problem.model().alpha() / (term.shell() * term.shell());
            return Math.min(momentum * momentum, FormFactor.reach(problem.model()) / 2);
        }

        @Override
        public double reachOfPhotonFormFactor() {
            return 40;
        }

        @Override
        public String struck() {
            return "the electron";
        }

        @Override
        public boolean expands() {
            return false;
        }
    }

    private Wavefunction psi() {
        return state.wavefunction();
    }

    /** As it was solved, which at infinite cutoff is not as it was asked for. */
    private Model model() {
        return psi().model();
    }

    @Override
    public Level level() {
        return new PositroniumLevel(state);
    }

    @Override
    public double[] at(double x, double k) {
        return psi().at(Momentum.lightFront(x, k));
    }

    @Override
    public double probability(Helicity h) {
        return psi().probability(h);
    }

    @Override
    public Moments moments() {
        return new Moments(
                psi().expectation(p -> 1), psi().expectation(Momentum::x), psi().expectation(p -> p.k() * p.k()));
    }

    @Override
    public Window window(OptionalDouble maxMomentum) {
        return upTo(maxMomentum.orElse(Math.min(model().maxMomentum(), 8 * model().bohrMomentum())));
    }

    private static Window upTo(double momentum) {
        return new Window(0.5, Momentum.polar(momentum, 1).x() - 0.5, momentum);
    }

    @Override
    public Window core() {
        return upTo(Math.min(
                model().maxMomentum(),
                3.4 * model().bohrMomentum() / state.term().shell()));
    }

    @Override
    public Optional<List<Sample>> ownMesh() {
        IntStream points = IntStream.range(0, psi().mesh().points().size());
        return problem.hasFixedGrid()
                ? Optional.of(points.mapToObj(this::onMesh).toList())
                : Optional.empty();
    }

    private Sample onMesh(int index) {
        Mesh.Point point = psi().mesh().points().get(index);
        double[] components = Helicity.ALL.stream()
                .mapToDouble(h -> psi().weighted(index, h) / Math.sqrt(point.weight()))
                .toArray();
        return new Sample(point.momentum().x(), point.momentum().k(), Double.NaN, point.weight(), components);
    }

    @Override
    public List<Sample> fallOff(double cosTheta) {
        double last = model().maxMomentum();
        return Shape.momenta(Math.min(model().bohrMomentum(), last) / 20, last)
                .mapToObj(mu -> Momentum.polar(mu, cosTheta))
                .map(p -> new Sample(p.x(), p.k(), p.mu(), Double.NaN, psi().at(p)))
                .toList();
    }

    @Override
    public double[] distribution(double... fractions) {
        return psi().distribution(fractions);
    }

    /** Its points lie closest where it peaks. */
    @Override
    public Curve amplitude(OptionalDouble maxMomentum) {
        double halfWidth = upTo(Math.min(maxMomentum.orElse(Double.POSITIVE_INFINITY), model().maxMomentum()))
                .halfWidth();
        double peak = Math.min(halfWidth, model().bohrMomentum() / state.term().shell() / 2);
        double range = Hyperbolic.asinh(halfWidth / peak);
        double[] x = IntStream.range(0, Window.FRACTIONS)
                .mapToDouble(
                        i -> 0.5 + peak * StrictMath.sinh(range * (2 * i + 1 - Window.FRACTIONS) / Window.FRACTIONS))
                .toArray();
        return Curve.of(x, DistributionAmplitude.of(state, x));
    }

    @Override
    public Curve formFactor(List<Double> q2) {
        return new Curve(q2, FormFactor.of(state, q2));
    }

    @Override
    public Optional<Expansion> expansion() {
        return Optional.empty();
    }

    @Override
    public List<String> notes(List<Double> q2) {
        List<String> notes = new ArrayList<>();
        if (Double.isInfinite(problem.model().cutoff())) {
            notes.add("only the mass is extrapolated; the wavefunction is that of cutoff "
                    + Digits.exact(model().cutoff()));
        }
        double reach = FormFactor.reach(model());
        if (q2.stream().anyMatch(value -> value >= reach)) {
            notes.add("Q^2 of " + Digits.significant(reach, 9)
                    + " and more lies beyond the reach of this cutoff, so the form factor is 0 there");
        }
        return notes;
    }
}
