package lightfront.observable;

import java.util.Optional;

/**
 * The partial width of one decay, in the system's unit of mass. Errors cover the numerics, and not the model.
 *
 * @param kind which amplitude the width follows from
 * @param amplitude its size
 * @param photonEnergy that of each real photon, in the rest frame of the decaying state
 */
public record Width(Estimate value, Amplitude kind, Estimate amplitude, Optional<Estimate> photonEnergy) {

    /** What the wavefunctions contribute to a width. It does not depend on the masses of the states. */
    public enum Amplitude {
        /** The decay constant. */
        DECAY_CONSTANT("f", 1),
        /** F_γ(0) of 0⁻⁺. */
        PHOTON_FORM_FACTOR("F", -1),
        /** √(A₀² + A₂²) of 0⁺⁺ and 2⁺⁺. */
        HELICITY_AMPLITUDES("A", -1),
        /** The squared dipoles between two multiplets, summed. */
        LINE_STRENGTH("S", -2),
        /** The magnetic moment between ³S₁ and ¹S₀. */
        MAGNETIC_MOMENT("mu", 0);

        private final String symbol;
        private final int dimension;

        Amplitude(String symbol, int dimension) {
            this.symbol = symbol;
            this.dimension = dimension;
        }

        public String symbol() {
            return symbol;
        }

        /** The power of a mass that is its unit. */
        public int dimension() {
            return dimension;
        }
    }
}
