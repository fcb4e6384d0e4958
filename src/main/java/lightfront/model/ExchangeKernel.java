package lightfront.model;

import java.util.List;

/**
 * The exchange of a vector boson between two fermions in the sector J_z = n, integrated over the azimuth. Positronium
 * has m₁ = m₂ = 1 and the poles of its photon, and a meson has those of its gluon.
 *
 * <pre>
 * 2d   = X [(x'k − xk')² + m₁²(x − x')²] + Y [(y'k − yk')² + m₂²(x − x')²]      X = 1/(xx')      Y = 1/(yy')
 * I(j) = −r^|j| / s      s = √(d(d + 4kk'))      r = 2kk'/(d + 2kk' + s)
 *
 * G1(n)       = (m₁²X + m₂²Y) I(1−n) + kk' XY I(n)
 * G2(n)       = [m₁²X + m₂²Y + k²/(xy) + k'²/(x'y')] I(n) + kk' [X I(1+n) + Y I(1−n)]
 * G3(p,p';n)  = −m₁X [k' I(1−n) − k (y'/y) I(n)]
 * G3*(p,p';n) =  m₂Y [k' I(1−n) − k (x'/x) I(n)]
 * G4(n)       = −m₁m₂ (x − x')² XY I(n)
 *
 *        uu            ud             du              dd
 * uu     G1(n)         G3*(p,p';n)    G3(p,p';n)      0
 * ud     G3*(p',p;n)   G2(n)          G4(n)           −G3(p',p;−n)
 * du     G3(p',p;n)    G4(n)          G2(−n)          −G3*(p',p;−n)
 * dd     0             −G3(p,p';−n)   −G3*(p,p';−n)   G1(−n)
 * </pre>
 *
 * Each pole adds its residue times I(j), with its mass squared added to d.
 *
 * <p>For unit masses this is Table F.2 of Trittmann and Pauli (1997) with two departures. Their a, A and B are rearranged
 * so that nothing cancels near p = p'. And G2(n) and G2(−n) change places, as the spinor matrix elements require.
 */
public final class ExchangeKernel {
    private final int jz;
    private final Photon.Pole[] poles;
    private final double mass1;
    private final double mass2;

    public ExchangeKernel(int jz, List<Photon.Pole> poles, double mass1, double mass2) {
        this.jz = jz;
        this.poles = poles.toArray(new Photon.Pole[0]);
        this.mass1 = mass1;
        this.mass2 = mass2;
    }

    public List<Photon.Pole> poles() {
        return List.of(poles);
    }

    /** The helicity table between (x, k) and (x', k'), with K_hh' at {@link Kernel#entry}. */
    public double[] at(double x, double k, double xPrime, double kPrime) {
        LightFrontPoint p = new LightFrontPoint.Of(x, 1 - x, k);
        LightFrontPoint q = new LightFrontPoint.Of(xPrime, 1 - xPrime, kPrime);
        double[] table = new double[Kernel.SIZE];
        addTo(p, q, x - xPrime, transferSquared(p, q, x - xPrime), table);
        return table;
    }

    /** The squared momentum transfer d at equal azimuth, given x − x'. As a sum of squares it keeps its digits. */
    public double transferSquared(LightFrontPoint p, LightFrontPoint q, double gap) {
        double dk = q.k() - p.k();
        double first = p.x() * dk + p.k() * gap;
        double second = p.y() * dk - p.k() * gap;
        double xx = p.x() * q.x();
        double yy = p.y() * q.y();
        // A reciprocal need not wait for the numerator.
        return (yy * (first * first + mass1 * mass1 * (gap * gap))
                        + xx * (second * second + mass2 * mass2 * (gap * gap)))
                * (0.5 / (xx * yy));
    }

    /** Adds the helicity table, given x − x' and d. */
    void addTo(LightFrontPoint p, LightFrontPoint q, double gap, double transfer, double[] table) {
        int n = Math.abs(jz);
        double kk = p.k() * q.k();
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
        addTo(p, q, gap, jz < 0 ? higher : lower, level, jz < 0 ? lower : higher, table);
    }

    /** Adds the table for a given x − x' and given azimuthal integrals: below = I(1−n), level = I(n), above = I(1+n). */
    public void addTo(
            LightFrontPoint p,
            LightFrontPoint q,
            double gap,
            double below,
            double level,
            double above,
            double[] table) {
        double px = p.x(), py = p.y(), pk = p.k();
        double qx = q.x(), qy = q.y(), qk = q.k();
        double kk = pk * qk;
        double overXy = 1 / (px * qx * py * qy);
        double overX = overXy * py * qy;
        double overY = overXy * px * qx;
        double flipX = mass1 * overX;
        double flipY = mass2 * overY;
        double masses = mass1 * flipX + mass2 * flipY;
        double transverse = (pk * pk * qx * qy + qk * qk * px * py) * overXy;
        double parallel = kk * overXy * level;
        double antiparallel = (masses + transverse) * level;
        double g4 = -mass1 * mass2 * gap * gap * overXy * level;
        // k (x'/x) I(n) and its three kin in G3 and G3*.
        double pkX = pk * qx * qx * overX * level;
        double pkY = pk * qy * qy * overY * level;
        double qkX = qk * px * px * overX * level;
        double qkY = qk * py * py * overY * level;
        table[0] += masses * below + parallel;
        table[1] += flipY * (qk * below - pkX);
        table[2] -= flipX * (qk * below - pkY);

        table[4] += flipY * (pk * below - qkX);
        table[5] += antiparallel + kk * (overX * above + overY * below);
        table[6] += g4;
        table[7] += flipX * (pk * above - qkY);

        table[8] -= flipX * (pk * below - qkY);
        table[9] += g4;
        table[10] += antiparallel + kk * (overX * below + overY * above);
        table[11] -= flipY * (pk * above - qkX);

        table[13] += flipX * (qk * above - pkY);
        table[14] -= flipY * (qk * above - pkX);
        table[15] += masses * above + parallel;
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
