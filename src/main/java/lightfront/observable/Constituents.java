package lightfront.observable;

/**
 * What a photon sees of the two particles of a bound state. Masses are in the system's unit.
 *
 * @param colours N
 * @param alpha the electromagnetic coupling
 */
public record Constituents(double mass1, double mass2, Charges charges, int colours, double alpha) {
    /** CODATA 2018. */
    public static final double FINE_STRUCTURE = 1 / 137.035999;

    public static final int QUARK_COLOURS = 3;

    /** Electron and positron. The photon that they emit has the coupling that binds them. */
    public static Constituents positronium(double alpha) {
        return new Constituents(1, 1, new Charges(-1, 1), 1, alpha);
    }

    public static Constituents quarks(double mass1, double mass2, Charges charges) {
        return new Constituents(mass1, mass2, charges, QUARK_COLOURS, FINE_STRUCTURE);
    }

    public double e1() {
        return charges.first();
    }

    public double e2() {
        return charges.second();
    }

    /** Whether each is the other's antiparticle. Only then can they annihilate, and only then does a photon change C. */
    public boolean areConjugate() {
        return mass1 == mass2 && e1() == -e2();
    }
}
