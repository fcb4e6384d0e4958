package lightfront.meson;

import java.util.List;
import java.util.OptionalDouble;
import lightfront.meson.oscillator.Longitudinal;
import lightfront.meson.oscillator.Longitudinal.Node;
import lightfront.meson.oscillator.ProductRule;
import lightfront.meson.oscillator.Sector;
import lightfront.model.Helicity;
import lightfront.model.LightFrontPoint;
import lightfront.numerics.Vectors;
import lightfront.observable.Estimate;
import lightfront.observable.Wave;

/**
 * A state of a meson as a {@link Wave}. An integral is linear in the coefficients c of each state, so it is c · g, and the
 * bound ε on the length of their error gives
 *
 * <pre>
 * |δ(c · g)| ≤ ε |g|        |δ(c' · O c)| ≤ ε' |O c| + ε |Oᵀc'| + ε ε' |O|
 * </pre>
 *
 * This holds however much of the integral cancels. g and O are found by giving the integrand unit values and slopes.
 */
final class MesonWave implements Wave {
    /** The rules and sums keep about so much of the length of g. */
    private static final double ROUNDING = 1e-11;

    private static final List<Psi> UNITS =
            List.of(new Psi(1, 0, 0, 0), new Psi(0, 1, 0, 0), new Psi(0, 0, 1, 0), new Psi(0, 0, 0, 1));

    private final Meson meson;
    private final Sector sector;
    private final Longitudinal longitudinal;
    /** By helicity pair, n and l. */
    private final double[][][] coefficients;

    private final OptionalDouble error;

    MesonWave(Meson meson, Longitudinal longitudinal, double[][][] coefficients, OptionalDouble error) {
        this.meson = meson;
        this.sector = meson.sector();
        this.longitudinal = longitudinal;
        this.coefficients = coefficients;
        this.error = error;
    }

    @Override
    public int jz() {
        return meson.jz();
    }

    @Override
    public Estimate integral(Linear integrand) {
        Gradient g = gradient(integrand, 0.75);
        double change = Double.POSITIVE_INFINITY;
        for (double density = 1; density <= 8 && change > ROUNDING * g.length(); density *= 2) {
            Gradient finer = gradient(integrand, density);
            change = finer.distanceTo(g);
            g = finer;
        }
        return new Estimate(
                g.dot(coefficients),
                error.isPresent() ? OptionalDouble.of(bound() * g.length() + change) : OptionalDouble.empty());
    }

    private Gradient gradient(Linear integrand, double density) {
        ProductRule rule = ProductRule.forOne(sector, longitudinal, density);
        List<double[][]> phi =
                Helicity.ALL.stream().map(h -> rule.values(sector, h)).toList();
        Gradient g = new Gradient(coefficients);
        for (Node node : rule.nodes()) {
            double[] chi = longitudinal.at(node.x(), node.y());
            double[][] factors = factors(integrand, rule, node);
            for (int h = 0; h < Helicity.COUNT; h++) {
                g.add(h, factors[h], phi.get(h), chi);
            }
        }
        return g;
    }

    /** The weight of φχ at each ρ, by helicity pair. */
    private double[][] factors(Linear integrand, ProductRule rule, Node node) {
        double unit = unit(node);
        double[][] factors = new double[Helicity.COUNT][rule.rho().length];
        for (int i = 0; i < rule.rho().length; i++) {
            LightFrontPoint p = new LightFrontPoint.Of(node.x(), node.y(), unit * rule.rho()[i]);
            for (int h = 0; h < Helicity.COUNT; h++) {
                factors[h][i] = unit * node.weight() * rule.weights()[i] * integrand.at(p, UNITS.get(h));
            }
        }
        return factors;
    }

    /** k/ρ. A basis function is φχ over this, and k dk is its square times ρ dρ. */
    private double unit(Node node) {
        return meson.kappa() * Math.sqrt(node.x() * node.y());
    }

    @Override
    public Estimate overlap(Wave right, Bilinear integrand) {
        if (!(right instanceof MesonWave other) || !other.meson.withJz(jz()).equals(meson)) {
            throw new IllegalArgumentException("the two states belong to different models");
        }
        ProductRule rule = ProductRule.forTwo(sector, other.sector, longitudinal);
        double[][] chi = rule.nodes().stream()
                .map(node -> longitudinal.at(node.x(), node.y()))
                .toArray(double[][]::new);
        Gradient byLeft = new Gradient(coefficients);
        Gradient byRight = new Gradient(other.coefficients);
        double norm = 0;
        for (Helicity h : Helicity.ALL) {
            if (sector.radialCount(h) > 0 && other.sector.radialCount(h) > 0) {
                Side first = new Side(this, rule, h, byLeft);
                Side second = new Side(other, rule, h, byRight);
                for (int i = 0; i < chi.length; i++) {
                    norm += addLine(integrand, rule, rule.nodes().get(i), chi[i], first, second);
                }
            }
        }
        double bound = bound() * byLeft.length() + other.bound() * byRight.length() + bound() * other.bound() * norm;
        return new Estimate(
                byLeft.dot(coefficients),
                error.isPresent() && other.error.isPresent() ? OptionalDouble.of(bound) : OptionalDouble.empty());
    }

    /** Adds what one x contributes to O c and Oᵀc', and returns a bound on the norm of its share of O. */
    private double addLine(Bilinear integrand, ProductRule rule, Node node, double[] chi, Side left, Side right) {
        double unit = unit(node);
        int points = rule.rho().length;
        double[][] f = left.sample(chi);
        double[][] i = right.sample(chi);
        double[][] byLeft = new double[2][points];
        double[][] byRight = new double[2][points];
        double norm = 0;
        for (int r = 0; r < points; r++) {
            LightFrontPoint p = new LightFrontPoint.Of(node.x(), node.y(), unit * rule.rho()[r]);
            for (int a = 0; a < 2; a++) {
                for (int b = 0; b < 2; b++) {
                    double entry = node.weight() * rule.weights()[r] * integrand.at(p, left.units[a], right.units[b]);
                    entry /= (a == 0 ? 1 : unit) * (b == 0 ? 1 : unit);
                    byLeft[a][r] += entry * i[b][r];
                    byRight[b][r] += entry * f[a][r];
                    norm += Math.abs(entry) * left.lengths[a][r] * right.lengths[b][r];
                }
            }
        }
        left.add(byLeft, chi);
        right.add(byRight, chi);
        return norm * Vectors.dot(chi, chi);
    }

    private double bound() {
        return error.orElse(0) + ROUNDING;
    }

    /** One component of one state of an overlap. The first index of its arrays is 0 for values and 1 for slopes in ρ. */
    private static final class Side {
        private final int h;
        private final double[][] coefficients;
        private final Gradient gradient;
        private final Component[] units;
        /** φ_nm, by n and ρ. */
        private final double[][][] phi;
        /** √Σ_n φ_nm², by ρ. */
        private final double[][] lengths;

        Side(MesonWave wave, ProductRule rule, Helicity helicity, Gradient gradient) {
            this.h = helicity.index();
            this.coefficients = wave.coefficients[h];
            this.gradient = gradient;
            int orbital = helicity.orbital(wave.jz());
            this.units =
                    new Component[] {new Component(helicity, orbital, 1, 0), new Component(helicity, orbital, 0, 1)};
            this.phi = new double[][][] {rule.values(wave.sector, helicity), rule.slopes(wave.sector, helicity)};
            this.lengths = new double[][] {lengths(phi[0]), lengths(phi[1])};
        }

        private static double[] lengths(double[][] rows) {
            double[] lengths = new double[rows[0].length];
            for (int r = 0; r < lengths.length; r++) {
                for (double[] row : rows) {
                    lengths[r] += row[r] * row[r];
                }
                lengths[r] = Math.sqrt(lengths[r]);
            }
            return lengths;
        }

        /** Σ c φχ at one x. */
        double[][] sample(double[] chi) {
            double[] radial = Vectors.dots(chi, coefficients, coefficients.length, chi.length);
            return new double[][] {Vectors.combine(radial, phi[0]), Vectors.combine(radial, phi[1])};
        }

        void add(double[][] factors, double[] chi) {
            gradient.add(h, factors[0], phi[0], chi);
            gradient.add(h, factors[1], phi[1], chi);
        }
    }

    /** The derivatives of an integral by the coefficients of one state, in their order. */
    private static final class Gradient {
        private final double[][][] entries = new double[Helicity.COUNT][][];

        Gradient(double[][][] like) {
            for (int h = 0; h < entries.length; h++) {
                entries[h] = new double[like[h].length][like[h].length == 0 ? 0 : like[h][0].length];
            }
        }

        /** Adds χ_l Σ_ρ factor φ_n. */
        void add(int h, double[] factors, double[][] phi, double[] chi) {
            double[] radial = Vectors.dots(factors, phi, phi.length, factors.length);
            for (int n = 0; n < radial.length; n++) {
                Vectors.addScaled(entries[h][n], radial[n], chi);
            }
        }

        double dot(double[][][] other) {
            double sum = 0;
            for (int h = 0; h < entries.length; h++) {
                for (int n = 0; n < entries[h].length; n++) {
                    sum += Vectors.dot(entries[h][n], other[h][n]);
                }
            }
            return sum;
        }

        double length() {
            return Math.sqrt(dot(entries));
        }

        double distanceTo(Gradient other) {
            double sum = 0;
            for (int h = 0; h < entries.length; h++) {
                for (int n = 0; n < entries[h].length; n++) {
                    double[] difference = entries[h][n].clone();
                    Vectors.addScaled(difference, -1, other.entries[h][n]);
                    sum += Vectors.dot(difference, difference);
                }
            }
            return Math.sqrt(sum);
        }
    }
}
