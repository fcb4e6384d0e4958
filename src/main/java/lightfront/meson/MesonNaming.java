package lightfront.meson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import lightfront.meson.Levels.Level;
import lightfront.meson.oscillator.Longitudinal;
import lightfront.meson.oscillator.Sector;
import lightfront.meson.oscillator.SymmetryBlock;
import lightfront.meson.oscillator.Transverse;
import lightfront.model.Helicity;
import lightfront.model.Momentum;
import lightfront.numerics.Quadrature;
import lightfront.numerics.Vectors;
import lightfront.spectrum.Mesh;
import lightfront.spectrum.Projector;
import lightfront.spectrum.Term;

/**
 * Gives each level the term that its wavefunction has, by projecting on |L S J⟩ in the pair's rest frame.
 *
 * <pre>
 * E_i = √(m_i² + μ²)        x = (E₁ + μ cos θ)/(E₁ + E₂)        k dk dx = μ² xy (E₁ + E₂)/(E₁E₂) dμ d(cos θ)
 * </pre>
 *
 * Levels are named from the lowest up, so a name does not depend on the levels above it. Each takes the next radial level
 * of its heaviest channel. Where channels mix strongly, one that has so far had more weight than names is preferred.
 */
final class MesonNaming {
    /** L is looked for up to so much above |J_z|, which is more than the lowest 200 states reach. */
    private static final int ORBITALS = 16;

    /** How much what a channel is owed can scale its weight, up or down. */
    private static final double PREFERENCE = 0.5;

    private final Meson meson;
    private final Sector sector;
    private final Longitudinal longitudinal;
    private final int angles;
    private final Projector projector;
    /** √(weight/(xy)) χ_l, by l and point. */
    private final double[][] chi;
    /** φ_nm, by helicity pair, n and point. */
    private final double[][][] phi = new double[Helicity.COUNT][][];

    MesonNaming(Meson meson) {
        this.meson = meson;
        this.sector = meson.sector();
        this.longitudinal = sector.longitudinal();
        int size = Math.max(sector.nMax(), sector.lMax());
        this.angles = 28 + size / 2;
        Quadrature cosines = Quadrature.gaussSymmetric(angles);
        Quadrature radii = Quadrature.gauss(32 + size / 2);
        List<Mesh.Point> points = new ArrayList<>();
        double[] rho = new double[radii.size() * angles];
        this.chi = new double[sector.lMax() + 1][rho.length];
        double scale = 1.5 * meson.kappa();
        for (int ring = 0; ring < radii.size(); ring++) {
            double rest = 1 - radii.node(ring);
            for (int j = 0; j < angles; j++) {
                Mesh.Point point = new Mesh.Point(
                        Momentum.polar(scale * radii.node(ring) / rest, cosines.node(j)),
                        scale * radii.weight(ring) / (rest * rest),
                        cosines.weight(j));
                tabulate(point, points.size(), rho);
                points.add(point);
            }
        }
        for (Helicity h : Helicity.ALL) {
            phi[h.index()] = Transverse.at(sector.m(h), sector.radialCount(h), rho);
        }
        this.projector = new Projector(new Mesh(angles, points), meson.jz(), Math.abs(meson.jz()) + ORBITALS);
    }

    private void tabulate(Mesh.Point point, int index, double[] rho) {
        Momentum p = point.momentum();
        double first = Math.sqrt(meson.mass1() * meson.mass1() + p.mu() * p.mu());
        double second = Math.sqrt(meson.mass2() * meson.mass2() + p.mu() * p.mu());
        double x = (first + p.z()) / (first + second);
        double y = (second - p.z()) / (first + second);
        rho[index] = p.k() / (meson.kappa() * Math.sqrt(x * y));
        double weight = point.radialWeight() * point.angularWeight() * (first + second) / (first * second);
        double[] values = longitudinal.at(x, y);
        for (int l = 0; l < values.length; l++) {
            chi[l][index] = Math.sqrt(weight) * p.mu() / meson.kappa() * values[l];
        }
    }

    /** Names levels that ascend and leave no gap. */
    List<MesonState> name(List<Level> levels) {
        List<Term> channels = projector.terms();
        List<double[][]> amplitudes = levels.parallelStream().map(this::project).toList();
        double[] owed = new double[channels.size()];
        int[] named = new int[channels.size()];
        List<MesonState> states = new ArrayList<>();
        for (int s = 0; s < levels.size(); s++) {
            double[][] radial = amplitudes.get(s);
            int best = 0;
            double bestClaim = -1;
            for (int i = 0; i < radial.length; i++) {
                double weight = Vectors.dot(radial[i], radial[i]);
                double claim = weight * (1 + Math.max(-PREFERENCE, Math.min(PREFERENCE, owed[i])));
                if (claim > bestClaim && allows(levels.get(s).block(), channels.get(i))) {
                    best = i;
                    bestClaim = claim;
                }
                owed[i] += weight;
            }
            owed[best]--;
            Term channel = channels.get(best);
            MesonTerm term = new MesonTerm(++named[best], channel.spin(), channel.orbital(), channel.total());
            states.add(state(levels.get(s), term, radial[best]));
        }
        return states;
    }

    private static boolean allows(SymmetryBlock block, Term term) {
        return block.c() != -term.chargeParity() && block.h() != -term.tParity();
    }

    /** The amplitude of each channel on each ring. */
    private double[][] project(Level level) {
        double[][][] coefficients = level.block().expand(level.pair().vector());
        double[][] values = new double[Helicity.COUNT][chi[0].length];
        for (int h = 0; h < Helicity.COUNT; h++) {
            for (int n = 0; n < phi[h].length; n++) {
                double[] part = Vectors.combine(coefficients[h][n], chi);
                Vectors.multiply(part, part, phi[h][n]);
                Vectors.addScaled(values[h], 1, part);
            }
        }
        return projector.project(
                (ring, h) -> Arrays.copyOfRange(values[h.index()], ring * angles, (ring + 1) * angles));
    }

    private MesonState state(Level level, MesonTerm term, double[] radial) {
        SymmetryBlock block = level.block();
        double[] vector = level.pair().vector().clone();
        Vectors.scale(vector, Projector.innermostSign(radial, term.radial()));
        // No two unit vectors lie more than 2 apart, even at a gap of zero.
        OptionalDouble vectorError = level.error().isPresent()
                ? OptionalDouble.of(Math.min(2, level.error().getAsDouble() / level.gap()))
                : OptionalDouble.empty();
        return new MesonState(
                term,
                Math.min(1, Vectors.dot(radial, radial)),
                parity(block.c()),
                parity(block.h()),
                sector.ground() + level.pair().value(),
                level.error(),
                new MesonWavefunction(meson, longitudinal, term, block.expand(vector), vectorError));
    }

    private static OptionalInt parity(int value) {
        return value == 0 ? OptionalInt.empty() : OptionalInt.of(value);
    }
}
