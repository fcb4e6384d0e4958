package lightfront.model;

import static lightfront.model.Helicity.DD;
import static lightfront.model.Helicity.DU;
import static lightfront.model.Helicity.UD;
import static lightfront.model.Helicity.UU;

/** The discrete symmetries in the sector J_z = n. Each acts as (Sψ)_h(p) = sign(h) ψ_partner(h)(p or its reflection). */
public enum Symmetry {
    /** C, at every n: cos θ → −cos θ and (uu, ud, du, dd) → (−1)ⁿ (uu, −du, −ud, dd). */
    CHARGE_CONJUGATION,
    /** H, the thesis's T-parity, at n = 0 only: (uu, ud, du, dd) → (−dd, du, ud, −uu). */
    T_PARITY,
    /** From n to −n: (uu, ud, du, dd) → (dd, −du, −ud, uu). */
    MIRROR;

    public Helicity partner(Helicity h) {
        return switch (h) {
            case UU -> reflectsAngle() ? UU : DD;
            case UD -> DU;
            case DU -> UD;
            case DD -> reflectsAngle() ? DD : UU;
        };
    }

    public int sign(Helicity h, int jz) {
        int parallel = h.spin() == 0 ? -1 : 1;
        return switch (this) {
            case CHARGE_CONJUGATION -> jz % 2 == 0 ? parallel : -parallel;
            case T_PARITY -> -parallel;
            case MIRROR -> parallel;
        };
    }

    public boolean reflectsAngle() {
        return this == CHARGE_CONJUGATION;
    }
}
