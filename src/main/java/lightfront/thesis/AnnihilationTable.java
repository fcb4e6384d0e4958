package lightfront.thesis;

import lightfront.model.Helicity;
import lightfront.model.Kernel;
import lightfront.model.Momentum;

/**
 * Table F.3 as it is printed, for J_z ≥ 0 and in units of α/π. Its arguments (1, 2) are taken as row and column, and a
 * star turns x into y and k into −k.
 *
 * <pre>
 *       uu          ud          du
 * uu    F1(1,2)     F3(2,1)     F3*(2,1)        F1 = (2/ω) o o'                  o = 1/x + 1/y
 * ud    F3(1,2)     F2*(1,2)    F4(2,1)         F2 = (2/ω) k k'/(x x') + 4 δ₀    F3 = (2/ω) λ₁ o k'/y'
 * du    F3*(1,2)    F4(1,2)     F2(1,2)         F4 = −(2/ω) k k'/(x' y) + 4 δ₀   ω = 2(E² + E'²)
 * </pre>
 *
 * The terms with ω act at J_z = 1, and δ₀ at J_z = 0.
 */
record AnnihilationTable(int jz, Reading reading) implements Kernel {

    /** The table does not say whose helicity λ₁ is. */
    enum Reading {
        /** That of the row's electron, which gives the published values. */
        SIGN_OF_ROW,
        /** That of the electron in the state ↑↑, so +1. */
        FIXED_SIGN
    }

    @Override
    public void addTo(Momentum p, Momentum q, double[] table) {
        double dynamic = jz == 1 ? 1 / (p.energy() * p.energy() + q.energy() * q.energy()) : 0;
        double seagull = jz == 0 ? 4 : 0;
        int lambda = reading == Reading.SIGN_OF_ROW ? AnnihilationVertices.electronHelicity(Helicity.DU) : 1;
        double kk = p.k() * q.k();
        double[][] rows = {
            {parallel(p) * parallel(q), f3(q, p), f3Star(q, p)},
            {f3(p, q), kk / (p.y() * q.y()), -kk / (p.x() * q.y())},
            {lambda * f3Star(p, q), -kk / (q.x() * p.y()), kk / (p.x() * q.x())}
        };
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows.length; column++) {
                table[Helicity.COUNT * row + column] +=
                        dynamic * rows[row][column] + (row > 0 && column > 0 ? seagull : 0);
            }
        }
    }

    private static double parallel(Momentum p) {
        return 1 / p.x() + 1 / p.y();
    }

    private static double f3(Momentum first, Momentum second) {
        return parallel(first) * second.k() / second.y();
    }

    private static double f3Star(Momentum first, Momentum second) {
        return -parallel(first) * second.k() / second.x();
    }
}
