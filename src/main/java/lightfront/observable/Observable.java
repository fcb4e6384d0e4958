package lightfront.observable;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lightfront.model.Annihilation;
import lightfront.model.Helicity;
import lightfront.model.Model;
import lightfront.solver.Goal;
import lightfront.spectrum.Approximation;
import lightfront.spectrum.Mesh;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.spectrum.Wavefunction;

/**
 * What a state's wavefunction says about its decays, in units of the fermion mass. {@link Units} converts them.
 *
 * <pre>{@code
 * State singlet = Positronium.spectrumWithObservables(Model.of(0.3, 1), 2).state("1^1S_0");
 * Estimate width = Observable.TWO_PHOTON_WIDTH.of(singlet).orElseThrow();
 * }</pre>
 */
public enum Observable {
    /** f = |∫ dx k dk (ψ_ud ∓ ψ_du)|/(√2 π), for ¹S₀ (−), and ³S₁ and ³D₁ (+), at J_z = 0. */
    DECAY_CONSTANT("decayConstant"),

    /** Γ = (π/4) α² M³ F² for ¹S₀, where F is f with 1/(1 + k²) in the integrand. */
    TWO_PHOTON_WIDTH("twoPhotonWidth"),

    /**
     * Γ = Im Π(M²) ⟨(α/π) K_annihilation⟩/M, without the factor 1 + Re Π. It is for ³S₁ and ³D₁, the states with the
     * photon's quantum numbers, in a model with annihilation and a loop.
     */
    PAIR_WIDTH("pairWidth");

    /** The relative error to which the spectral method refines them. */
    public static final double ACCURACY = 1e-6;

    /**
     * Asks the spectral method for all that each state has.
     *
     * @hidden
     */
    public static final Goal.Source GOALS = state -> Arrays.stream(values())
            .flatMap(observable -> observable.goals(state).stream())
            .toList();

    private final String field;

    Observable(String field) {
        this.field = field;
    }

    /**
     * A D state decays through its small share of S wave. The two lie so close at weak coupling that rounding mixes them,
     * and below α = 0.1 that limits the D state's accuracy.
     */
    private static double accuracy(State state) {
        double square = state.wavefunction().model().alpha()
                * state.wavefunction().model().alpha();
        return state.term().orbital() == 0 ? ACCURACY : Math.max(ACCURACY, 1e-10 / (square * square));
    }

    /**
     * Asks the spectral method for this one, if the state has it.
     *
     * @hidden
     */
    public List<Goal> goals(State state) {
        return appliesTo(state)
                ? List.of(new Goal(approximation -> value(state.term(), approximation), accuracy(state), 0))
                : List.of();
    }

    /** Its name in saved output. */
    public String field() {
        return field;
    }

    public boolean appliesTo(State state) {
        Model model = state.wavefunction().model();
        Term term = state.term();
        return switch (this) {
            case DECAY_CONSTANT -> couplesToCurrent(term, model.jz());
            case TWO_PHOTON_WIDTH -> TwoPhotons.hasFormFactor(term) && state.massSquared() > 0;
            case PAIR_WIDTH ->
                isVector(term) && model.annihilation() && !model.loops().isEmpty() && state.massSquared() > 0;
        };
    }

    /** Whether a term has a decay constant in the sector J_z. */
    public static boolean couplesToCurrent(Term term, int jz) {
        return jz == 0 && (TwoPhotons.hasFormFactor(term) || isVector(term));
    }

    static boolean isVector(Term term) {
        return term.spin() == 1 && term.total() == 1 && term.orbital() != 1;
    }

    /** Empty for a state that does not have it. */
    public Optional<Estimate> of(State state) {
        return appliesTo(state)
                ? Optional.of(Estimate.of(state, approximation -> value(state.term(), approximation)))
                : Optional.empty();
    }

    /** All that a state has, in the order of the constants. */
    public static Map<Observable, Estimate> allOf(State state) {
        Map<Observable, Estimate> all = new EnumMap<>(Observable.class);
        for (Observable observable : values()) {
            observable.of(state).ifPresent(estimate -> all.put(observable, estimate));
        }
        return Collections.unmodifiableMap(all);
    }

    private double value(Term term, Approximation state) {
        Wavefunction psi = state.wavefunction();
        Model model = psi.model();
        double alpha = model.alpha();
        double mass = Math.sqrt(Math.max(Double.MIN_NORMAL, 4 + state.eigenvalue()));
        return switch (this) {
            case DECAY_CONSTANT -> Math.abs(PositroniumWave.integral(psi, LeptonPair.current(term, 1)));
            case TWO_PHOTON_WIDTH -> {
                TwoPhotons photons = new TwoPhotons(Constituents.positronium(alpha));
                double amplitude = PositroniumWave.integral(psi, photons.formFactor(0));
                yield photons.phaseSpace() * mass * mass * mass * amplitude * amplitude;
            }
            case PAIR_WIDTH ->
                model.photon().absorption(alpha, mass * mass) * alpha / Math.PI * annihilation(term, psi) / mass;
        };
    }

    /** ∫ dx k dk (ψ_ud ∓ ψ_du). */
    static double atOrigin(Term term, Wavefunction psi) {
        int sign = LeptonPair.pairSign(term);
        return PositroniumWave.integral(psi, (p, at) -> at.ud() + sign * at.du());
    }

    /** ⟨K⟩ of {@link Annihilation}, whose vertices are integrated ring by ring first. */
    private static double annihilation(Term term, Wavefunction psi) {
        Model model = psi.model();
        if (model.jz() == 0) {
            double amplitude = atOrigin(term, psi);
            return Annihilation.bareStrength(model) * Annihilation.SEAGULL * amplitude * amplitude;
        }
        Mesh mesh = psi.mesh();
        double[] vertices = new double[mesh.rings()];
        for (int i = 0; i < mesh.points().size(); i++) {
            Mesh.Point point = mesh.points().get(i);
            double[] vertex = Annihilation.vertex(model.jz(), point.momentum());
            for (Helicity h : Helicity.ALL) {
                vertices[i / mesh.angles()] += Math.sqrt(point.weight()) * vertex[h.index()] * psi.weighted(i, h);
            }
        }
        double sum = 0;
        for (int i = 0; i < vertices.length; i++) {
            for (int j = 0; j < vertices.length; j++) {
                sum += vertices[i]
                        * Annihilation.propagator(
                                mesh.point(i, 0).momentum(), mesh.point(j, 0).momentum())
                        * vertices[j];
            }
        }
        return Annihilation.bareStrength(model) * sum;
    }
}
