package lightfront.model;

/**
 * One sector of the model.
 *
 * @param alpha the coupling α, from 1e-6 to 10
 * @param cutoff Λ in units of the fermion mass, from 1e-4 to 1000; momenta run up to μ = Λ/2
 * @param jz the projection J_z of the total angular momentum, at most {@value #MAX_JZ} in size
 * @param annihilation whether the pair may annihilate into one virtual photon
 */
public record Parameters(double alpha, double cutoff, int jz, boolean annihilation) {
    public static final int MAX_JZ = 10;

    public Parameters {
        if (!(alpha >= 1e-6 && alpha <= 10)) {
            throw new BadInputException("alpha", "must be between 1e-6 and 10, not " + alpha);
        }
        if (!(cutoff >= 1e-4 && cutoff <= Model.MAX_CUTOFF)) {
            throw new BadInputException("cutoff", "must be between 1e-4 and 1000, not " + cutoff);
        }
        if (jz < -MAX_JZ || jz > MAX_JZ) {
            throw new BadInputException("jz", "must be between -" + MAX_JZ + " and " + MAX_JZ + ", not " + jz);
        }
    }

    /** The sector J_z = 0 without annihilation. */
    public static Parameters of(double alpha, double cutoff) {
        return new Parameters(alpha, cutoff, 0, false);
    }

    public Parameters withAlpha(double value) {
        return new Parameters(value, cutoff, jz, annihilation);
    }

    public Parameters withCutoff(double value) {
        return new Parameters(alpha, value, jz, annihilation);
    }

    public Parameters withJz(int value) {
        return new Parameters(alpha, cutoff, value, annihilation);
    }

    public Parameters withAnnihilation(boolean value) {
        return new Parameters(alpha, cutoff, jz, value);
    }

    /** p_B = α/2. */
    public double bohrMomentum() {
        return alpha / 2;
    }

    /** The largest momentum, Λ/2. */
    public double maxMomentum() {
        return cutoff / 2;
    }
}
