package lightfront.meson;

/**
 * The size of the basis, which is part of the model: the levels move with it.
 *
 * @param nMax N_max ≥ 2n + |L_z| + 1, from 1 to {@value #MAX}
 * @param lMax the highest longitudinal function, from 0 to {@value #MAX}
 */
public record OscillatorBasis(int nMax, int lMax) {
    public static final int MAX = 64;

    public OscillatorBasis {
        Limits.require("nmax", nMax, 1, MAX);
        Limits.require("lmax", lMax, 0, MAX);
    }

    /** N_max = L_max. */
    public static OscillatorBasis of(int size) {
        return new OscillatorBasis(size, size);
    }

    public OscillatorBasis withNMax(int value) {
        return new OscillatorBasis(value, lMax);
    }

    public OscillatorBasis withLMax(int value) {
        return new OscillatorBasis(nMax, value);
    }
}
