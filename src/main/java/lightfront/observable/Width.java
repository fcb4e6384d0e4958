package lightfront.observable;

import java.util.Optional;

/**
 * The partial width of one decay, in the system's unit of mass. Errors cover the numerics, and not the model.
 *
 * @param kind which amplitude the width follows from
 * @param amplitude its size
 * @param photonEnergy that of each real photon, in the rest frame of the decaying state
 * @hidden
 */
public record Width(Estimate value, Amplitude kind, Estimate amplitude, Optional<Estimate> photonEnergy) {

    /**
     * What the wavefunctions contribute to a width. It does not depend on the masses of the states.
     *
     * @hidden
     */
    public enum Amplitude {
        /** f. */
        DECAY_CONSTANT,
        /** F_γ(0) of 0⁻⁺, and √(A₀² + A₂²) of 0⁺⁺ and 2⁺⁺. */
        TWO_PHOTONS,
        /** S, the squared dipoles between two multiplets, summed. */
        LINE_STRENGTH,
        /** μ, between ³S₁ and ¹S₀. */
        MAGNETIC_MOMENT
    }

    /** The partial lifetime 1/Γ. Empty if the width may be zero within its error, since that leaves it no bound. */
    public Optional<Estimate> lifetime() {
        return Optional.of(value)
                .filter(width -> width.value() > width.error().orElse(0))
                .map(Bounds::inverse);
    }
}
