package lightfront.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One sector of the equation, as a list of terms. {@link Parameters} describes the part of it that the thesis has.
 *
 * <pre>{@code
 * Model model = Model.of(0.3, 1.0).withAnnihilation(true).with(new TwoPhoton()).withLoops(0.1);
 * }</pre>
 *
 * Models are immutable values. It is a class and not a record so that it can grow without breaking its callers.
 */
public final class Model {
    /** The largest finite Λ. */
    public static final double MAX_CUTOFF = 1000;

    private static final Photon BARE = new MassivePhoton(0);

    private final Parameters parameters;
    private final boolean unlimited;
    private final Photon photon;
    private final @Nullable AnnihilationStrength strength;
    private final List<Interaction> further;

    private Model(
            Parameters parameters,
            boolean unlimited,
            Photon photon,
            @Nullable AnnihilationStrength strength,
            List<Interaction> further) {
        this.parameters = parameters;
        this.unlimited = unlimited;
        this.photon = photon;
        this.strength = strength;
        this.further = List.copyOf(further);
    }

    /** One-photon exchange in the sector J_z = 0. */
    public static Model of(double alpha, double cutoff) {
        return of(Parameters.of(alpha, 1)).withCutoff(cutoff);
    }

    public static Model of(Parameters parameters) {
        return new Model(parameters, false, BARE, null, List.of());
    }

    /** The exchange, annihilation if it is on, and all further terms. */
    public List<Interaction> terms() {
        List<Interaction> terms = new ArrayList<>(List.of(new Exchange()));
        if (annihilation()) {
            terms.add(new Annihilation());
        }
        terms.addAll(further);
        return List.copyOf(terms);
    }

    public boolean has(Interaction term) {
        return terms().contains(term);
    }

    /** With one more term. A term that the model has already is not added twice. */
    public Model with(Interaction term) {
        return with(term, true);
    }

    /** With a term switched on or off. The exchange is always on. */
    public Model with(Interaction term, boolean on) {
        if (term instanceof Annihilation) {
            return withAnnihilation(on);
        }
        if (term instanceof Exchange && !on) {
            throw new BadInputException("the exchange cannot be switched off");
        }
        if (has(term) == on) {
            return this;
        }
        List<Interaction> terms = new ArrayList<>(further);
        if (!terms.remove(term)) {
            terms.add(term);
        }
        // One order, so that equal models are equal and round alike.
        terms.sort(Comparator.comparing(each -> each.getClass().getName()));
        return new Model(parameters, unlimited, photon, strength, terms);
    }

    public Model withPhoton(Photon value) {
        return new Model(parameters, unlimited, value, strength, further);
    }

    /** With a {@link MassivePhoton}, in fermion masses. */
    public Model withPhotonMass(double mass) {
        Photon massive = new MassivePhoton(mass);
        requireEither(mass > 0, !loops().isEmpty());
        return loops().isEmpty() ? withPhoton(massive) : this;
    }

    /** With a {@link DressedPhoton} that has loops of these masses, in fermion masses. */
    public Model withLoops(double... masses) {
        requireEither(photon.mass() > 0, masses.length > 0);
        if (masses.length == 0) {
            return loops().isEmpty() ? this : withPhoton(BARE);
        }
        return withPhoton(new DressedPhoton(Arrays.stream(masses).boxed().toList()));
    }

    private static void requireEither(boolean massive, boolean dressed) {
        if (massive && dressed) {
            throw new BadInputException("loop", "needs a massless photon, so it cannot go with a photon-mass");
        }
    }

    /** The masses of the photon's loops, ascending. */
    public List<Double> loops() {
        return photon instanceof DressedPhoton dressed ? dressed.loops() : List.of();
    }

    public Model withAnnihilationStrength(AnnihilationStrength value) {
        return new Model(parameters, unlimited, photon, value, further);
    }

    public Model withAlpha(double value) {
        return new Model(parameters.withAlpha(value), unlimited, photon, strength, further);
    }

    /** Λ, or {@link Double#POSITIVE_INFINITY} for the limit Λ → ∞. */
    public Model withCutoff(double value) {
        boolean infinite = value == Double.POSITIVE_INFINITY;
        return new Model(parameters.withCutoff(infinite ? MAX_CUTOFF : value), infinite, photon, strength, further);
    }

    public Model withJz(int value) {
        return new Model(parameters.withJz(value), unlimited, photon, strength, further);
    }

    public Model withAnnihilation(boolean value) {
        return new Model(parameters.withAnnihilation(value), unlimited, photon, strength, further);
    }

    /** The part that the thesis has. An infinite cutoff appears as {@value #MAX_CUTOFF}. */
    public Parameters parameters() {
        return parameters;
    }

    public double alpha() {
        return parameters.alpha();
    }

    public double cutoff() {
        return unlimited ? Double.POSITIVE_INFINITY : parameters.cutoff();
    }

    public int jz() {
        return parameters.jz();
    }

    public boolean annihilation() {
        return parameters.annihilation();
    }

    /** Empty if it is left to the method: doubled with the thesis's, and QED's otherwise. */
    public Optional<AnnihilationStrength> annihilationStrength() {
        return Optional.ofNullable(strength);
    }

    public Photon photon() {
        return photon;
    }

    /** p_B = α/2. */
    public double bohrMomentum() {
        return parameters.bohrMomentum();
    }

    /** The largest momentum, Λ/2. */
    public double maxMomentum() {
        return cutoff() / 2;
    }

    /** A strength without annihilation makes no difference. */
    private List<Object> identity() {
        return List.of(
                alpha(), cutoff(), jz(), photon, terms(), annihilationStrength().filter(any -> annihilation()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Model model && identity().equals(model.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }

    @Override
    public String toString() {
        return "Model" + identity();
    }
}
