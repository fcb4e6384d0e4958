package lightfront.model;

import java.util.List;

/**
 * A photon with a mass in the exchange, as basis-function calculations use it to regulate the infrared. Annihilation is
 * unchanged. Only finitely many states are then bound.
 *
 * <pre>
 * 1/Q² → 1/(Q² + m_γ²)
 * </pre>
 *
 * @param mass m_γ in units of the fermion mass: zero, or from 1e-9 to 10
 */
public record MassivePhoton(double mass) implements Photon {
    public MassivePhoton {
        if (!(mass == 0 || (mass >= 1e-9 && mass <= 10))) {
            throw new BadInputException("photon-mass", "must be 0 or between 1e-9 and 10 fermion masses, not " + mass);
        }
        mass = Math.abs(mass);
    }

    @Override
    public List<Pole> poles(Model model) {
        return List.of(new Pole(1, mass * mass));
    }

    @Override
    public double finestScale() {
        return mass > 0 ? mass : Double.POSITIVE_INFINITY;
    }
}
