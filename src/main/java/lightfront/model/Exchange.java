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

    /** The squared momentum transfer d at equal azimuth. */
    public static double transferSquared(Momentum p, Momentum q) {
        double dk = p.k() - q.k();
        double dz = p.z() - q.z();
        double de = p.energy() - q.energy();
        return dk * dk + dz * dz - p.z() * q.z() * de * de / (p.energy() * q.energy());
    }

    @Override
    public Kernel kernel(Model model) {
        int jz = model.jz();
        Photon.Pole[] poles = model.photon().poles(model).toArray(Photon.Pole[]::new);
        return (p, q, table) -> {
            double kk = p.k() * q.k();
            double transfer = transferSquared(p, q);
            double below = 0;
            double level = 0;
            double above = 0;
            for (Photon.Pole pole : poles) {
                double d = transfer + pole.massSquared();
                double s = Math.sqrt(d * (d + 4 * kk));
                double r = 2 * kk / (d + 2 * kk + s);
                double scale = -pole.residue() / s;
                below += scale * power(r, jz - 1);
                level += scale * power(r, jz);
                above += scale * power(r, jz + 1);
            }
            addTo(p, q, below, level, above, table);
        };
    }

    /** Adds the table for given azimuthal integrals: below = I(1−n), level = I(n), above = I(1+n). */
    static void addTo(Momentum p, Momentum q, double below, double level, double above, double[] table) {
        double kk = p.k() * q.k();
        double overX = 1 / (p.x() * q.x());
        double overY = 1 / (p.y() * q.y());
        double dx = p.x() - q.x();

        double parallel = kk * overX * overY * level;
        double antiparallel = (overX + overY + transverse(p) + transverse(q)) * level;
        double g4 = -dx * dx * overX * overY * level;

        table[0] += (overX + overY) * below + parallel;
        table[1] += overY * flip(q.k(), below, p.k(), q.x() / p.x(), level);
        table[2] -= overX * flip(q.k(), below, p.k(), q.y() / p.y(), level);

        table[4] += overY * flip(p.k(), below, q.k(), p.x() / q.x(), level);
        table[5] += antiparallel + kk * (overX * above + overY * below);
        table[6] += g4;
        table[7] += overX * flip(p.k(), above, q.k(), p.y() / q.y(), level);

        table[8] -= overX * flip(p.k(), below, q.k(), p.y() / q.y(), level);
        table[9] += g4;
        table[10] += antiparallel + kk * (overX * below + overY * above);
        table[11] -= overY * flip(p.k(), above, q.k(), p.x() / q.x(), level);

        table[13] += overX * flip(q.k(), above, p.k(), q.y() / p.y(), level);
        table[14] -= overY * flip(q.k(), above, p.k(), q.x() / p.x(), level);
        table[15] += (overX + overY) * above + parallel;
    }

    /** The bracket of G3 and G3*, which flip one helicity. */
    private static double flip(double otherK, double shifted, double k, double fractionRatio, double level) {
        return otherK * shifted - k * fractionRatio * level;
    }

    private static double transverse(Momentum p) {
        return p.k() * p.k() / (p.x() * p.y());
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
