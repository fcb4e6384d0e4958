package lightfront.thesis;

import lightfront.model.Helicity;
import lightfront.model.Kernel;
import lightfront.model.Momentum;

/**
 * Annihilation in one sector as Section 4.2 derives it, in units of β: the vertices and the seagull with their azimuths,
 * projected on J_z by quadrature. It shares nothing with the solver's kernel, and nothing in it singles out a sector.
 *
 * <pre>
 * K = Σ_λ V_λ(p) V_λ*(p') / T* − 2 δ(S_z = 0) δ(S_z' = 0)        T* = 2(E² + E'²)
 * V_A = −(1/x + 1/y)      V_B = −(k/y) e^{+iλ₂φ}      V_C = (k/x) e^{−iλ₂φ}
 * </pre>
 *
 * V_A has the photon's helicity λ on both fermions, V_B on the electron alone, and V_C on the positron alone.
 */
record AnnihilationVertices(int jz) implements Kernel {
    private static final int AZIMUTHS = 32;
    private static final double SEAGULL = -2;

    @Override
    public void addTo(Momentum p, Momentum q, double[] table) {
        double denominator = 2 * (p.energy() * p.energy() + q.energy() * q.energy());
        for (Helicity out : Helicity.ALL) {
            for (Helicity in : Helicity.ALL) {
                double dynamic = vertex(out, 1, p) * vertex(in, 1, q) + vertex(out, -1, p) * vertex(in, -1, q);
                double seagull = out.spin() == 0 && in.spin() == 0 ? SEAGULL * overlap(out, 0) * overlap(in, 0) : 0;
                table[Kernel.entry(out, in)] += dynamic / denominator + seagull;
            }
        }
    }

    private double vertex(Helicity h, int photon, Momentum p) {
        int electron = electronHelicity(h);
        int positron = 2 * h.spin() - electron;
        if (electron == photon) {
            return positron == photon
                    ? -(1 / p.x() + 1 / p.y()) * overlap(h, 0)
                    : -p.k() / p.y() * overlap(h, electron);
        }
        return positron == photon ? p.k() / p.x() * overlap(h, -electron) : 0;
    }

    /** ±1. */
    static int electronHelicity(Helicity h) {
        return h == Helicity.UU || h == Helicity.UD ? 1 : -1;
    }

    /** (1/2π) ∫ dφ e^{−iL_z φ} e^{imφ}, which is real. */
    private double overlap(Helicity h, int m) {
        double sum = 0;
        for (int i = 0; i < AZIMUTHS; i++) {
            sum += StrictMath.cos((m - h.orbital(jz)) * 2 * Math.PI * i / AZIMUTHS);
        }
        return sum / AZIMUTHS;
    }
}
