package lightfront.observable;

import lightfront.model.BadInputException;
import lightfront.model.Binding;

/**
 * Turns results in units of the fermion mass into physical ones.
 *
 * @param fermionMass in eV, from 1e-6 to 1e15
 */
public record Units(double fermionMass, Unit unit) {
    /** h in eV s: the quotient of h in J s and e in C, both exact by the definition of the SI. */
    static final double PLANCK = 6.62607015e-34 / 1.602176634e-19;

    public Units {
        if (!(fermionMass >= 1e-6 && fermionMass <= 1e15)) {
            throw new BadInputException("mass", "must be between 1e-6 and 1e15 eV, not " + fermionMass + " eV");
        }
    }

    public static Units of(Lepton fermion, Unit unit) {
        return new Units(fermion.electronvolts(), unit);
    }

    /** A mass, energy, decay constant or width in this unit. */
    public double energy(double inFermionMasses) {
        return inFermionMasses * fermionMass / unit.electronvolts();
    }

    /** 2m − M = mα²B/4 in this unit. It comes from B, because M has lost these digits at weak coupling. */
    public double bindingEnergy(double binding, double alpha) {
        return energy(alpha * alpha * binding / 4);
    }

    /** M = m (2 − α²B/4) in this unit. */
    public Estimate mass(Estimate binding, double alpha) {
        double mass = energy(Binding.mass(binding.value(), alpha));
        return new Estimate(
                mass,
                binding.error().stream()
                        .map(error -> bindingEnergy(error, alpha) + 2 * Math.ulp(mass))
                        .findFirst());
    }

    /** The {@link #lifetime(double)} with its error. */
    public Estimate lifetime(Estimate width) {
        return width.times(lifetime(width.value()) / width.value());
    }

    /** τ = ħ/Γ in seconds, for a width in fermion masses. */
    public double lifetime(double width) {
        return PLANCK / (2 * Math.PI * width * fermionMass);
    }
}
