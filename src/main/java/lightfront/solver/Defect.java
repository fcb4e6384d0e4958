package lightfront.solver;

import static lightfront.model.Helicity.DU;
import static lightfront.model.Helicity.UD;
import static lightfront.model.Helicity.UU;

import java.util.Set;
import java.util.function.BiFunction;
import lightfront.model.Annihilation;
import lightfront.model.AnnihilationStrength;
import lightfront.model.Exchange;
import lightfront.model.Helicity;
import lightfront.model.Kernel;
import lightfront.model.Model;
import lightfront.model.Momentum;
import lightfront.model.Potential;
import lightfront.model.Symmetry;
import lightfront.numerics.Vectors;

/** The three ways in which the program behind the published numbers departs from the equation. */
public enum Defect {
    /** G2(n) and G2(−n) change places, in the counterterms too (Table F.2). No effect at J_z = 0. */
    SWAPPED_DIAGONAL,
    /** Annihilation is left out between a grid point and itself. */
    NO_ANNIHILATION_AT_SAME_POINT,
    /** At J_z = ±1, one triangle of a non-Hermitian reading of Table F.3 stands for the whole. That breaks C slightly. */
    NON_HERMITIAN_ANNIHILATION;

    /**
     * The terms of a model added up, with each defect in the one term that it concerns.
     *
     * @hidden
     */
    public static Potential potential(Model model, Set<Defect> defects) {
        return Potential.of(model, term -> {
            Kernel kernel = term.kernel(model);
            if (term instanceof Exchange && swapsDiagonal(model, defects)) {
                return swapDiagonal(kernel);
            }
            return term instanceof Annihilation ? annihilation(model, defects, kernel) : kernel;
        });
    }

    private static Kernel annihilation(Model model, Set<Defect> defects, Kernel correct) {
        double strength = Annihilation.strength(model);
        Kernel kernel = breaksChargeConjugation(model, defects)
                ? oneTriangle((p, q) -> printedTable(p, q, strength), model.jz())
                : correct;
        return defects.contains(NO_ANNIHILATION_AT_SAME_POINT) ? skipSamePoint(kernel) : kernel;
    }

    /** A kernel with its ud and du diagonal entries in each other's place. */
    public static Kernel swapDiagonal(Kernel kernel) {
        int ud = Kernel.entry(UD, UD);
        int du = Kernel.entry(DU, DU);
        return (p, q, table) -> {
            swap(table, ud, du);
            kernel.addTo(p, q, table);
            swap(table, ud, du);
        };
    }

    /**
     * Annihilation at J_z = 1 as the listing in Appendix H has it, which is not what the tables were computed with: the
     * symmetric table, but for −b o' in row ud, column uu.
     *
     * @param transposed whether the eigensolver reads the other triangle
     */
    public static Kernel listedAnnihilation(boolean transposed) {
        BiFunction<Momentum, Momentum, double[]> listed = (p, q) -> {
            double[] table = Annihilation.kernel(1, AnnihilationStrength.DOUBLED.factor())
                    .at(p, q);
            int wrong = transposed ? Kernel.entry(UU, UD) : Kernel.entry(UD, UU);
            table[wrong] = table[transposed ? Kernel.entry(UU, DU) : Kernel.entry(DU, UU)];
            return table;
        };
        return skipSamePoint(oneTriangle(listed, 1));
    }

    private static Kernel skipSamePoint(Kernel terms) {
        return (p, q, table) -> {
            if (p.mu() != q.mu() || p.cosTheta() != q.cosTheta()) {
                terms.addTo(p, q, table);
            }
        };
    }

    /** Whether the exchange then differs from the right one. */
    public static boolean swapsDiagonal(Model model, Set<Defect> defects) {
        return defects.contains(SWAPPED_DIAGONAL) && model.jz() != 0;
    }

    /** Whether the matrix then lacks its symmetry blocks. */
    public static boolean breaksChargeConjugation(Model model, Set<Defect> defects) {
        return defects.contains(NON_HERMITIAN_ANNIHILATION) && model.annihilation() && Math.abs(model.jz()) == 1;
    }

    /**
     * The eigensolver read the entries whose row comes before their column, with the points ordered by μ descending and
     * then cos θ ascending. Nothing is published for J_z = −1, which is taken as the mirror image of +1.
     */
    private static Kernel oneTriangle(BiFunction<Momentum, Momentum, double[]> full, int jz) {
        return (p, q, table) -> {
            int order = p.mu() != q.mu() ? Double.compare(q.mu(), p.mu()) : Double.compare(p.cosTheta(), q.cosTheta());
            double[] printed = order <= 0 ? full.apply(p, q) : full.apply(q, p);
            for (int e = 0; e < Kernel.SIZE; e++) {
                Helicity out = Helicity.ALL.get(e / Helicity.COUNT);
                Helicity in = Helicity.ALL.get(e % Helicity.COUNT);
                boolean read = order < 0 || (order == 0 && out.index() <= in.index());
                double value = printed[read ? e : Kernel.entry(in, out)];
                if (jz == 1) {
                    table[e] += value;
                } else {
                    table[Kernel.entry(Symmetry.MIRROR.partner(out), Symmetry.MIRROR.partner(in))] +=
                            Symmetry.MIRROR.sign(out, jz) * Symmetry.MIRROR.sign(in, jz) * value;
                }
            }
        };
    }

    /**
     * Table F.3 with o = 1/(xy), a = k/y, b = k/x and primes on the column's point, all over E² + E'² at
     * the doubled strength.
     *
     * <pre>
     *       uu      ud       du
     * uu    o o'    a o'    −b o'
     * ud    o a'    a a'    −b a'
     * du    o b'   −a b'     b b'
     * </pre>
     */
    private static double[] printedTable(Momentum p, Momentum q, double strength) {
        double o = 1 / (p.x() * p.y());
        double a = p.k() / p.y();
        double b = p.k() / p.x();
        double o2 = 1 / (q.x() * q.y());
        double a2 = q.k() / q.y();
        double b2 = q.k() / q.x();
        double[] table = {
            o * o2, a * o2, -b * o2, 0, //
            o * a2, a * a2, -b * a2, 0, //
            o * b2, -a * b2, b * b2, 0, //
            0, 0, 0, 0
        };
        Vectors.scale(table, strength * Annihilation.propagator(p, q));
        return table;
    }

    private static void swap(double[] table, int i, int j) {
        double held = table[i];
        table[i] = table[j];
        table[j] = held;
    }
}
