package lightfront.model;

/**
 * One-photon exchange in the sector J_z = n, integrated over the azimuth. It is singular like 1/|p − p'|.
 *
 * <pre>
 * d    = (k − k')² + (z − z')² − zz'(E − E')²/(EE')      s = √(d(d + 4kk'))
 * I(j) = −r^|j| / s      r = 2kk'/(d + 2kk' + s)         X = 1/(xx')      Y = 1/(yy')
 *
 * G1(n)       = (X + Y) I(1−n) + kk' XY I(n)
 * G2(n)       = [X + Y + k²/(xy) + k'²/(x'y')] I(n) + kk' [X I(1+n) + Y I(1−n)]
 * G3(p,p';n)  = −X [k' I(1−n) − k (y'/y) I(n)]
 * G3*(p,p';n) =  Y [k' I(1−n) − k (x'/x) I(n)]
 * G4(n)       = −(x − x')² XY I(n)
 *
 *        uu            ud             du              dd
 * uu     G1(n)         G3*(p,p';n)    G3(p,p';n)      0
 * ud     G3*(p',p;n)   G2(n)          G4(n)           −G3(p',p;−n)
 * du     G3(p',p;n)    G4(n)          G2(−n)          −G3*(p',p;−n)
 * dd     0             −G3(p,p';−n)   −G3*(p,p';−n)   G1(−n)
 * </pre>
 *
 * This is Table F.2 of Trittmann and Pauli (1997) with two departures. Their a, A and B are rearranged so that nothing
 * cancels near p = p'. And G2(n) and G2(−n) change places, as the spinor matrix elements require.
 *
 * <p>Each pole of the {@link Photon} adds its residue times I(j), with its mass squared added to d.
 */
public record Exchange() implements Interaction {
    @Override
    public boolean singular() {
        return true;
    }

    /**
     * The squared momentum transfer d at equal azimuth, as the mean of the electron's and the positron's. In this form it
     * is a sum of squares, which keeps its digits at any cutoff.
     *
     * <pre>
     * 2d = X [(xk' − x'k)² + (x − x')²] + Y [(yk' − y'k)² + (x − x')²]
     * </pre>
     */
    public static double transferSquared(Momentum p, Momentum q) {
        double dk = q.k() - p.k();
        double dx = fractionGap(p, q);
        double electron = p.x() * dk + p.k() * dx;
        double positron = p.y() * dk - p.k() * dx;
        double xx = p.x() * q.x();
        double yy = p.y() * q.y();
        // A reciprocal need not wait for the numerator.
        return (yy * (electron * electron + dx * dx) + xx * (positron * positron + dx * dx)) * (0.5 / (xx * yy));
    }

    /** x − x', from whichever of x, y and z/E is small. */
    private static double fractionGap(Momentum p, Momentum q) {
        if (Math.abs(p.x() + q.x() - 1) < 0.5) {
            return (p.z() * q.energy() - q.z() * p.energy()) * (0.5 / (p.energy() * q.energy()));
        }
        return p.x() < p.y() ? p.x() - q.x() : q.y() - p.y();
    }

    @Override
    public Kernel kernel(Model model) {
        int n = Math.abs(model.jz());
        boolean mirrored = model.jz() < 0;
        Photon.Pole[] poles = model.photon().poles(model).toArray(Photon.Pole[]::new);
        return (p, q, table) -> {
            double kk = p.k() * q.k();
            double transfer = transferSquared(p, q);
            // I(|n| − 1), I(n) and I(|n| + 1).
            double lower = 0;
            double level = 0;
            double higher = 0;
            for (Photon.Pole pole : poles) {
                double d = transfer + pole.massSquared();
                double s = Math.sqrt(d * (d + 4 * kk));
                double r = 2 * kk / (d + 2 * kk + s);
                double first = -pole.residue() / s * power(r, n - 1);
                double second = n == 0 ? -pole.residue() / s : first * r;
                lower += first;
                level += second;
                higher += second * r;
            }
            addTo(p, q, mirrored ? higher : lower, level, mirrored ? lower : higher, table);
        };
    }

    /** Adds the table for given azimuthal integrals: below = I(1−n), level = I(n), above = I(1+n). */
    static void addTo(Momentum p, Momentum q, double below, double level, double above, double[] table) {
        double kk = p.k() * q.k();
        double overXy = 1 / (p.x() * q.x() * p.y() * q.y());
        double overX = overXy * p.y() * q.y();
        double overY = overXy * p.x() * q.x();
        double dx = p.x() - q.x();
        double transverse = (p.k() * p.k() * q.x() * q.y() + q.k() * q.k() * p.x() * p.y()) * overXy;
        double parallel = kk * overXy * level;
        double antiparallel = (overX + overY + transverse) * level;
        double g4 = -dx * dx * overXy * level;
        // k (x'/x) I(n) and its three kin in G3 and G3*.
        double pkX = p.k() * q.x() * q.x() * overX * level;
        double pkY = p.k() * q.y() * q.y() * overY * level;
        double qkX = q.k() * p.x() * p.x() * overX * level;
        double qkY = q.k() * p.y() * p.y() * overY * level;
        table[0] += (overX + overY) * below + parallel;
        table[1] += overY * (q.k() * below - pkX);
        table[2] -= overX * (q.k() * below - pkY);

        table[4] += overY * (p.k() * below - qkX);
        table[5] += antiparallel + kk * (overX * above + overY * below);
        table[6] += g4;
        table[7] += overX * (p.k() * above - qkY);

        table[8] -= overX * (p.k() * below - qkY);
        table[9] += g4;
        table[10] += antiparallel + kk * (overX * below + overY * above);
        table[11] -= overY * (p.k() * above - qkX);

        table[13] += overX * (q.k() * above - pkY);
        table[14] -= overY * (q.k() * above - pkX);
        table[15] += (overX + overY) * above + parallel;
    }

    /** r^|j|, by multiplication: Math.pow is slow and differs between processors. */
    static double power(double r, int j) {
        double product = 1;
        for (int i = Math.abs(j); i > 0; i--) {
            product *= r;
        }
        return product;
    }
}
