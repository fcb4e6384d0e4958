package lightfront.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** The exchange amplitude from explicit Dirac matrices and Lepage–Brodsky spinors. It shares no code with the kernel. */
final class Spinors {
    private static final int AZIMUTHS = 1024;
    private static final Complex O = Complex.ZERO;
    private static final Complex ONE = Complex.ONE;
    private static final List<Complex[][]> PAULI = List.of(
            new Complex[][] {{O, ONE}, {ONE, O}},
            new Complex[][] {{O, Complex.I.negate()}, {Complex.I, O}},
            new Complex[][] {{ONE, O}, {O, ONE.negate()}});

    private Spinors() {}

    private record Particle(double mass, double plus, double kx, double ky) {
        double minus() {
            return (mass * mass + kx * kx + ky * ky) / plus;
        }

        /** −(p − q)². */
        double transfer(Particle q) {
            return Math.pow(kx - q.kx, 2) + Math.pow(ky - q.ky, 2) - (plus - q.plus) * (minus() - q.minus());
        }

        /** u = (k⁺ + βm + α⊥·k⊥) χ/√k⁺. */
        Complex[] spinor(boolean up) {
            double[] real = up ? new double[] {1, 0, 1, 0} : new double[] {0, 1, 0, -1};
            Complex[] chi = Arrays.stream(real).mapToObj(Complex::new).toArray(Complex[]::new);
            Complex[] alongX = alpha(0, chi);
            Complex[] alongY = alpha(1, chi);
            return IntStream.range(0, 4)
                    .mapToObj(i -> chi[i].multiply(plus + (i < 2 ? mass : -mass))
                            .add(alongX[i].multiply(kx))
                            .add(alongY[i].multiply(ky))
                            .divide(Math.sqrt(2 * plus)))
                    .toArray(Complex[]::new);
        }
    }

    /** The helicity table between (x, k) and (x', k'), with the photon's propagator or with 1 in its place. */
    static double[] table(int jz, double x, double k, double x2, double k2, boolean propagator) {
        return table(jz, 1, 1, x, k, x2, k2, propagator ? transfer -> 1 / transfer : null);
    }

    /** The same for two masses and a propagator that is a function of Q², or null for 1. */
    static double[] table(
            int jz, double m1, double m2, double x, double k, double x2, double k2, DoubleUnaryOperator propagator) {
        double[] table = new double[16];
        int azimuths = propagator != null ? AZIMUTHS : 16;
        for (int step = 0; step < azimuths; step++) {
            double phi = 2 * Math.PI * step / azimuths;
            Particle electron = new Particle(m1, x, k, 0);
            Particle positron = new Particle(m2, 1 - x, -k, 0);
            Particle electron2 = new Particle(m1, x2, k2 * Math.cos(phi), k2 * Math.sin(phi));
            Particle positron2 = new Particle(m2, 1 - x2, -electron2.kx, -electron2.ky);
            double transfer = (electron.transfer(electron2) + positron.transfer(positron2)) / 2;
            double strength = propagator == null ? 1 : propagator.applyAsDouble(transfer);
            Complex[][] firsts = currents(electron, electron2);
            Complex[][] seconds = currents(positron, positron2);
            for (int e = 0; e < 16; e++) {
                int out = e / 4;
                int in = e % 4;
                Complex[] first = firsts[2 * (out / 2) + in / 2];
                Complex[] second = seconds[2 * (out % 2) + in % 2];
                Complex product = first[0].multiply(second[0]);
                for (int i = 1; i < 4; i++) {
                    product = product.subtract(first[i].multiply(second[i]));
                }
                int orbital = jz - (in == 0 ? 1 : in == 3 ? -1 : 0);
                table[e] -=
                        product.multiply(new Complex(0, orbital * phi).exp()).getReal()
                                * strength
                                / (azimuths * 2 * Math.sqrt(x * (1 - x) * x2 * (1 - x2)));
            }
        }
        return table;
    }

    /** Between the helicities ↑↑, ↑↓, ↓↑ and ↓↓ of one line. */
    private static Complex[][] currents(Particle out, Particle in) {
        List<Complex[]> left = List.of(out.spinor(true), out.spinor(false));
        List<Complex[]> right = List.of(in.spinor(true), in.spinor(false));
        return IntStream.range(0, 4)
                .mapToObj(i -> current(left.get(i / 2), right.get(i % 2)))
                .toArray(Complex[][]::new);
    }

    /** ū γ^μ u' = (u†u', u†αu'). */
    private static Complex[] current(Complex[] out, Complex[] in) {
        return Stream.of(in, alpha(0, in), alpha(1, in), alpha(2, in))
                .map(right -> IntStream.range(0, 4)
                        .mapToObj(i -> out[i].conjugate().multiply(right[i]))
                        .reduce(O, Complex::add))
                .toArray(Complex[]::new);
    }

    private static Complex[] alpha(int axis, Complex[] u) {
        Complex[][] sigma = PAULI.get(axis);
        return IntStream.range(0, 4)
                .mapToObj(
                        i -> sigma[i % 2][0].multiply(u[i < 2 ? 2 : 0]).add(sigma[i % 2][1].multiply(u[i < 2 ? 3 : 1])))
                .toArray(Complex[]::new);
    }
}
