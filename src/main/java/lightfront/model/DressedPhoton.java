package lightfront.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A massless photon with loops of leptons, each to first order and renormalised at Q² = 0. The coupling runs, and the
 * pair can decay into a lighter one. With one loop of mass m_e/m_μ the model is true muonium.
 *
 * <pre>
 * 1/Q² → 1/Q² + (α/π) ∫₀^∞ dw tanh²w (1 − tanh²w/3) / (Q² + 4m_f² cosh²w)
 *
 * s ≥ 4m_f²:  β = √(1 − 4m_f²/s)   Π = (α/π) [−8/9 + β²/3 + (β/2)(1 − β²/3)(ln((1+β)/(1−β)) + iπ)]
 * s &lt; 4m_f²:  b = √(4m_f²/s − 1)   Π = (α/π) [−8/9 − b²/3 + b(1 + b²/3) arctan(1/b)]
 * </pre>
 *
 * @param loops the masses m_f in units of the fermion mass, from 1e-6 to 1e6; one to {@value #MAX_LOOPS} of them
 */
public record DressedPhoton(List<Double> loops) implements Photon {
    public static final int MAX_LOOPS = 6;

    /** The trapezoidal rule in w errs like exp(−π²/step), here by 1e-12 of the loop's effect. */
    private static final double STEP = 0.25;

    /** A pole is heavy if its mass squared is this many times Λ², which is about the largest Q². */
    private static final double HEAVY = 20;

    /** So many poles stand for all heavy ones, to 1e-11 of their effect. */
    private static final int STAND_INS = 6;

    /** Past this many times the lightest heavy mass squared, the integral has nothing more to give. */
    private static final double NEGLIGIBLE = 1e15;

    public DressedPhoton {
        loops = loops.stream().sorted().toList();
        if (loops.isEmpty() || loops.size() > MAX_LOOPS) {
            throw new BadInputException("loop", "takes 1 to " + MAX_LOOPS + " masses, not " + loops.size());
        }
        for (double mass : loops) {
            if (!(mass >= 1e-6 && mass <= 1e6)) {
                throw new BadInputException("loop", "must be between 1e-6 and 1e6 fermion masses, not " + mass);
            }
        }
    }

    @Override
    public List<Pole> poles(Model model) {
        double boundary = HEAVY * model.cutoff() * model.cutoff();
        List<Pole> light = new ArrayList<>(List.of(new Pole(1, 0)));
        List<Pole> heavy = new ArrayList<>();
        for (double mass : loops) {
            double last = NEGLIGIBLE * Math.max(boundary, 4 * mass * mass);
            double massSquared = 0;
            for (double w = STEP / 2; massSquared < last; w += STEP) {
                double cosh = StrictMath.cosh(w);
                double tanhSquared = 1 - 1 / (cosh * cosh);
                massSquared = 4 * mass * mass * cosh * cosh;
                (massSquared < boundary ? light : heavy)
                        .add(new Pole(
                                model.alpha() / Math.PI * STEP * tanhSquared * (1 - tanhSquared / 3), massSquared));
            }
        }
        light.addAll(standIns(heavy));
        return light;
    }

    /** With u = 1/m², a heavy pole is u/(1 + Q²u). Its denominator is nearly constant, and is interpolated in u. */
    private static List<Pole> standIns(List<Pole> heavy) {
        double widest =
                heavy.stream().mapToDouble(pole -> 1 / pole.massSquared()).max().orElseThrow();
        double[] nodes = new double[STAND_INS];
        Arrays.setAll(nodes, j -> widest * (1 + StrictMath.cos(Math.PI * (j + 0.5) / STAND_INS)) / 2);
        List<Pole> standIns = new ArrayList<>();
        for (int j = 0; j < STAND_INS; j++) {
            double residue = 0;
            for (Pole pole : heavy) {
                double u = 1 / pole.massSquared();
                double lagrange = 1;
                for (int i = 0; i < STAND_INS; i++) {
                    lagrange *= i == j ? 1 : (u - nodes[i]) / (nodes[j] - nodes[i]);
                }
                residue += pole.residue() * u / nodes[j] * lagrange;
            }
            standIns.add(new Pole(residue, 1 / nodes[j]));
        }
        return standIns;
    }

    @Override
    public double finestScale() {
        return 2 * loops.get(0);
    }

    @Override
    public double dispersion(double alpha, double s) {
        double sum = 0;
        for (double mass : loops) {
            double ratio = 4 * mass * mass / s;
            sum += ratio <= 1 ? aboveThreshold(ratio) : belowThreshold(ratio - 1);
        }
        return alpha / Math.PI * sum;
    }

    private static double aboveThreshold(double ratio) {
        double beta = Math.sqrt(1 - ratio);
        return -8.0 / 9
                + beta * beta / 3
                + beta / 2 * (1 - beta * beta / 3) * StrictMath.log((1 + beta) * (1 + beta) / ratio);
    }

    private static double belowThreshold(double bSquared) {
        if (bSquared < 16) {
            double b = Math.sqrt(bSquared);
            return -8.0 / 9 - bSquared / 3 + b * (1 + bSquared / 3) * StrictMath.atan(1 / b);
        }
        // The series in 1/b², since the closed form cancels for a heavy loop.
        double sum = 0;
        for (int n = 14; n >= 1; n--) {
            sum = -(sum + 1.0 / (2 * n + 1) - 1.0 / (6 * n + 9)) / bSquared;
        }
        return sum;
    }

    @Override
    public double absorption(double alpha, double s) {
        double sum = 0;
        for (double mass : loops) {
            double beta = s > 4 * mass * mass ? Math.sqrt(1 - 4 * mass * mass / s) : 0;
            sum += beta / 2 * (1 - beta * beta / 3);
        }
        return alpha * sum;
    }
}
