package lightfront.model;

import java.util.List;

/** The photon's propagator, which the terms of a model share. */
public interface Photon {

    /** One summand, residue/(Q² + massSquared). */
    record Pole(double residue, double massSquared) {}

    /** The propagator at the spacelike momenta that the model's cutoff allows. */
    List<Pole> poles(Model model);

    /** The mass of the lightest pole. Unless it is zero, the force has a finite range. */
    default double mass() {
        return 0;
    }

    /** The least momentum transfer above zero at which the propagator changes its form, which a quadrature must resolve. */
    double finestScale();

    /** Re Π(s): a timelike photon is stronger than the bare one by 1 + Re Π. */
    default double dispersion(double alpha, double s) {
        return 0;
    }

    /** Im Π(s), through which a timelike photon decays. */
    default double absorption(double alpha, double s) {
        return 0;
    }
}
