package lightfront.spectrum;

import java.util.List;
import lightfront.model.Helicity;
import lightfront.numerics.OrthonormalPolynomials;
import lightfront.numerics.Vectors;

/** Projects φ = √J ψ on spin-angle functions, ring by ring. */
final class Projector {
    private final Mesh mesh;
    private final int jz;
    private final int lastOrbital;
    private final List<Channel> channels;
    /** √(weight in cos θ) P_L^|L_z|(cos θ), by point, helicity and L − |L_z|. */
    private final double[][][] legendre;

    Projector(Mesh mesh, int jz, int lastOrbital) {
        this.mesh = mesh;
        this.jz = jz;
        this.lastOrbital = lastOrbital;
        this.channels = Channel.upTo(lastOrbital, jz);
        this.legendre = new double[mesh.points().size()][Helicity.COUNT][];
        for (Helicity h : Helicity.ALL) {
            int m = Math.abs(h.orbital(jz));
            OrthonormalPolynomials polynomials = OrthonormalPolynomials.legendre(m, Math.max(0, lastOrbital - m + 1));
            for (int i = 0; i < legendre.length; i++) {
                Mesh.Point point = mesh.points().get(i);
                double sinTheta = point.momentum().k() / point.momentum().mu();
                double factor = Math.sqrt(point.angularWeight()) * StrictMath.pow(sinTheta, m);
                legendre[i][h.index()] = polynomials.at(point.momentum().cosTheta(), factor);
            }
        }
    }

    List<Channel> channels() {
        return channels;
    }

    /** The amplitude of each channel on each ring. A channel's squares add up to its weight. */
    double[][] project(Wavefunction psi) {
        double[][] amplitudes = new double[channels.size()][mesh.rings()];
        for (Helicity h : Helicity.ALL) {
            int m = Math.abs(h.orbital(jz));
            double[][] waves = new double[mesh.rings()][lastOrbital + 1];
            for (int i = 0; i < legendre.length; i++) {
                Vectors.addScaled(waves[i / mesh.angles()], psi.weighted(i, h), legendre[i][h.index()]);
            }
            for (int c = 0; c < channels.size(); c++) {
                double coefficient = channels.get(c).coefficient(h, jz);
                for (int ring = 0; coefficient != 0 && ring < waves.length; ring++) {
                    amplitudes[c][ring] +=
                            coefficient * waves[ring][channels.get(c).orbital() - m];
                }
            }
        }
        return amplitudes;
    }
}
