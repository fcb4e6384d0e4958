package lightfront.observable;

import java.util.List;
import java.util.OptionalDouble;
import lightfront.model.BadInputException;
import lightfront.model.Helicity;
import lightfront.spectrum.Approximation;
import lightfront.spectrum.Interpolant.Samples;
import lightfront.spectrum.Mesh;
import lightfront.spectrum.State;
import lightfront.spectrum.Wavefunction;

/**
 * A state of positronium as a {@link Wave}. An integral is a sum over a mesh, and its error is measured by putting the
 * rougher calculations of a state in its place. In an overlap that is done for one state at a time, so that the errors of
 * the two cannot cancel.
 */
final class PositroniumWave implements Wave {
    /** The eigenvectors are iterated to about this error, which their rougher versions share and so do not show. */
    private static final double VECTOR_ERROR = 1e-12;

    private final Wavefunction psi;

    PositroniumWave(State state) {
        if (Double.isInfinite(state.wavefunction().model().cutoff())) {
            throw new BadInputException("cutoff", "must be finite for observables, since only masses are extrapolated");
        }
        this.psi = state.wavefunction();
    }

    @Override
    public int jz() {
        return psi.model().jz();
    }

    /** On the wavefunction's own mesh. */
    static double integral(Wavefunction psi, Linear integrand) {
        List<Mesh.Point> points = psi.mesh().points();
        double sum = 0;
        for (int i = 0; i < points.size(); i++) {
            Psi weighted = new Psi(
                    psi.weighted(i, Helicity.UU),
                    psi.weighted(i, Helicity.UD),
                    psi.weighted(i, Helicity.DU),
                    psi.weighted(i, Helicity.DD));
            sum += Math.sqrt(points.get(i).weight())
                    * integrand.at(points.get(i).momentum(), weighted);
        }
        return sum;
    }

    @Override
    public Estimate integral(Linear integrand) {
        double value = integral(psi, integrand);
        Mesh mesh = psi.mesh();
        Samples best = psi.on(mesh);
        double size = 0;
        for (int i = 0; i < mesh.points().size(); i++) {
            double[] v = best.values();
            int e = Helicity.COUNT * i;
            Mesh.Point point = mesh.points().get(i);
            size += point.weight()
                    * Math.abs(integrand.at(point.momentum(), new Psi(v[e], v[e + 1], v[e + 2], v[e + 3])));
        }
        double changes = 0;
        List<Approximation> rougher = psi.rougher();
        for (Approximation other : rougher) {
            double sign =
                    Math.copySign(1, product(mesh, best, other.wavefunction().on(mesh)));
            changes += Math.abs(sign * integral(other.wavefunction(), integrand) - value);
        }
        return estimate(value, psi.safety() * changes + VECTOR_ERROR * size, !rougher.isEmpty());
    }

    @Override
    public Estimate overlap(Wave right, Bilinear integrand) {
        if (!(right instanceof PositroniumWave other)
                || !other.psi.model().withJz(jz()).equals(psi.model())) {
            throw new IllegalArgumentException("the two states belong to different models");
        }
        Mesh mesh = (other.psi.mesh().rings() > psi.mesh().rings() ? other.psi : psi).mesh();
        Samples first = psi.on(mesh);
        Samples second = other.psi.on(mesh);
        Sum sum = new Sum(mesh, jz(), other.jz(), integrand);
        double value = sum.of(first, second);
        List<Samples> rougherFirst = rougher(mesh, first);
        List<Samples> rougherSecond = other.rougher(mesh, second);
        double error = 0;
        for (Samples rough : rougherFirst) {
            error += psi.safety() * Math.abs(sum.of(rough, second) - value);
        }
        for (Samples rough : rougherSecond) {
            error += other.psi.safety() * Math.abs(sum.of(first, rough) - value);
        }
        // The mesh was made for one of the states. The norms show how well it serves both.
        double quadrature = Math.abs(product(mesh, first, first) - 1) + Math.abs(product(mesh, second, second) - 1);
        double size = new Sum(mesh, jz(), other.jz(), (p, f, i) -> Math.abs(integrand.at(p, f, i))).of(first, second);
        return estimate(
                value, error + (quadrature + VECTOR_ERROR) * size, !rougherFirst.isEmpty() && !rougherSecond.isEmpty());
    }

    /** With the sign of the best calculation. */
    private List<Samples> rougher(Mesh mesh, Samples best) {
        return psi.rougher().stream()
                .map(other -> other.wavefunction().on(mesh))
                .map(rough -> product(mesh, best, rough) < 0 ? rough.negated() : rough)
                .toList();
    }

    private static double product(Mesh mesh, Samples first, Samples second) {
        double sum = 0;
        for (int e = 0; e < first.values().length; e++) {
            sum += mesh.points().get(e / Helicity.COUNT).weight() * first.values()[e] * second.values()[e];
        }
        return sum;
    }

    private static Estimate estimate(double value, double error, boolean measured) {
        return new Estimate(value, measured ? OptionalDouble.of(error) : OptionalDouble.empty());
    }

    private record Sum(Mesh mesh, int leftJz, int rightJz, Bilinear integrand) {
        double of(Samples left, Samples right) {
            double sum = 0;
            for (int i = 0; i < mesh.points().size(); i++) {
                sum += at(i, left, right);
            }
            return sum;
        }

        private double at(int index, Samples left, Samples right) {
            Mesh.Point point = mesh.points().get(index);
            double sum = 0;
            for (int h = 0; h < Helicity.COUNT; h++) {
                sum += integrand.at(
                        point.momentum(), component(left, leftJz, index, h), component(right, rightJz, index, h));
            }
            return point.weight() * sum;
        }

        private static Component component(Samples samples, int jz, int index, int h) {
            Helicity helicity = Helicity.ALL.get(h);
            int e = Helicity.COUNT * index + h;
            return new Component(helicity, helicity.orbital(jz), samples.values()[e], samples.slopes()[e]);
        }
    }
}
