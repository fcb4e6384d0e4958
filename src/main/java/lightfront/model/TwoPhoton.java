package lightfront.model;

/**
 * The potential α²/(2r²): the one term of QED at order α⁴ that the exchange of one photon misses. It is fixed by
 * matching at that order, not derived at strong coupling.
 *
 * <pre>
 * K_hh = (πα/2) √(XY) T(L_z)        T(l) = (1/2π) ∫ dφ cos(lφ)/Q        Q² = d + m_γ² + 2kk'(1 − cos φ)
 * </pre>
 *
 * X, Y and d are those of the {@link Exchange}. T is a Legendre function of half-integer degree, with a logarithm at
 * p = p'.
 */
public record TwoPhoton() implements Interaction {
    /** Upward recurrence multiplies rounding by r^−l. Where that is more than this, the downward one takes over. */
    private static final double LOSS = 100;

    @Override
    public boolean singular() {
        return true;
    }

    @Override
    public Kernel kernel(Model model) {
        int[] orders = Helicity.ALL.stream()
                .mapToInt(h -> Math.abs(h.orbital(model.jz())))
                .toArray();
        int highest = Math.abs(model.jz()) + 1;
        double massSquared = model.photon().mass() * model.photon().mass();
        double coupling = Math.PI * model.alpha() / 2;
        return (p, q, table) -> {
            double[] integrals = azimuthal(Exchange.transferSquared(p, q) + massSquared, p.k() * q.k(), highest);
            double factor = coupling / Math.sqrt(p.x() * q.x() * p.y() * q.y());
            for (int h = 0; h < Helicity.COUNT; h++) {
                table[(Helicity.COUNT + 1) * h] += factor * integrals[orders[h]];
            }
        };
    }

    /**
     * T(0) to T(highest). The first two follow from the arithmetic-geometric mean, and the rest from
     *
     * <pre>
     * (l + ½) T(l+1) = 2lχ T(l) − (l − ½) T(l−1)        χ = 1 + d/(2kk')
     * </pre>
     */
    static double[] azimuthal(double d, double kk, int highest) {
        double[] t = new double[highest + 1];
        double arithmetic = Math.sqrt(d + 4 * kk);
        double geometric = Math.sqrt(d);
        double r = 4 * kk / ((arithmetic + geometric) * (arithmetic + geometric));
        // Gauss's c_n² as a share of c_0² = 4kk'. T(1)/T(0) is the sum of 2ⁿ times these.
        double share = 1;
        double ratio = 0;
        for (double weight = 2; share * kk > 1e-17 * arithmetic * arithmetic || weight == 2; weight *= 2) {
            double mean = (arithmetic + geometric) / 2;
            geometric = Math.sqrt(arithmetic * geometric);
            arithmetic = mean;
            share *= share * kk / (4 * mean * mean);
            ratio += weight * share;
        }
        t[0] = 1 / arithmetic;
        t[1] = ratio * t[0];
        double overChi = 2 * kk / (d + 2 * kk);
        if (LOSS * ExchangeKernel.power(r, highest - 1) > 1) {
            for (int l = 1; l < highest; l++) {
                t[l + 1] = (2 * l * t[l] / overChi - (l - 0.5) * t[l - 1]) / (l + 0.5);
            }
        } else {
            recurDownwards(r, overChi, t);
        }
        return t;
    }

    /** T(l)/T(l−1) is a continued fraction that tends to r, and forgets its start like r² a step. */
    private static void recurDownwards(double r, double overChi, double[] t) {
        int start = t.length;
        for (double memory = r * r; memory > 1e-16; memory *= r * r) {
            start++;
        }
        double ratio = r;
        for (int l = start; l >= 2; l--) {
            ratio = (l - 0.5) * overChi / (2 * l - (l + 0.5) * overChi * ratio);
            if (l < t.length) {
                t[l] = ratio;
            }
        }
        for (int l = 2; l < t.length; l++) {
            t[l] *= t[l - 1];
        }
    }
}
