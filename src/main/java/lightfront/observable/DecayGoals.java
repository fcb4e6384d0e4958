package lightfront.observable;

import java.util.ArrayList;
import java.util.List;
import lightfront.model.Helicity;
import lightfront.solver.Goal;
import lightfront.spectrum.State;

/**
 * What the spectral method refines for the decays of a state.
 *
 * <p>A transition needs two states, and a goal has one. But a dipole is most sensitive to how a state mixes with the others
 * of its shell, which lie close at weak coupling, and that mixing shows in the state's own helicities and angles. What is
 * left comes from the edge of the cutoff and falls only like the square of the number of radial functions, so refining for
 * it would cost much and gain little.
 *
 * @hidden
 */
public record DecayGoals() implements Goal.Source {
    /** Of a probability, which moves about a tenth as far as a width does. */
    private static final double MIXING = Observable.ACCURACY / 10;

    /** Rounding alone mixes two levels by this over α². */
    private static final double ROUNDING = 2e-12;

    @Override
    public List<Goal> of(State state) {
        double alpha = state.wavefunction().model().alpha();
        double allowed = Math.max(MIXING, ROUNDING / (alpha * alpha));
        List<Goal> goals = new ArrayList<>(Observable.GOALS.of(state));
        goals.add(new Goal(each -> each.wavefunction().probability(Helicity.UU), 0, allowed, false));
        goals.add(new Goal(
                each -> each.wavefunction().expectation(p -> p.cosTheta() * p.cosTheta()), 0, allowed, false));
        return goals;
    }
}
