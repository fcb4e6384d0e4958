package lightfront.spectrum;

import java.util.List;
import lightfront.model.Helicity;
import lightfront.numerics.OrthonormalPolynomials;
import lightfront.numerics.Vectors;

/** Projects φ = √J ψ on spin-angle functions, ring by ring. */
final class Projector {
    private final Mesh mesh;
    private final int jz;
    private final List<Channel> channels;
    /** By helicity and channel. */
    private final double[][] coefficients = new double[Helicity.COUNT][];
    /** √(weight in cos θ) P_L^|L_z|(cos θ), by helicity, ring, L − |L_z| and angle. */
    private final double[][][][] legendre;

    Projector(Mesh mesh, int jz, int lastOrbital) {
        this.mesh = mesh;
        this.jz = jz;
        this.channels = Channel.upTo(lastOrbital, jz);
        this.legendre = new double[Helicity.COUNT][mesh.rings()][][];
        for (Helicity h : Helicity.ALL) {
            coefficients[h.index()] = channels.stream()
                    .mapToDouble(channel -> channel.coefficient(h, jz))
                    .toArray();
            int m = Math.abs(h.orbital(jz));
            for (int ring = 0; ring < mesh.rings(); ring++) {
                legendre[h.index()][ring] = m > lastOrbital ? new double[0][] : functions(ring, m, lastOrbital - m + 1);
            }
        }
    }

    private double[][] functions(int ring, int m, int count) {
        double[] cosines = new double[mesh.angles()];
        double[] factors = new double[mesh.angles()];
        for (int j = 0; j < cosines.length; j++) {
            Mesh.Point point = mesh.point(ring, j);
            cosines[j] = point.momentum().cosTheta();
            factors[j] = Math.sqrt(point.angularWeight());
            for (int power = 0; power < m; power++) {
                factors[j] *= point.momentum().k() / point.momentum().mu();
            }
        }
        double[][] values = new double[count][cosines.length];
        OrthonormalPolynomials.legendre(m, count).fill(cosines, factors, values);
        return values;
    }

    List<Channel> channels() {
        return channels;
    }

    /** The amplitude of each channel on each ring. A channel's squares add up to its weight. */
    double[][] project(Wavefunction psi) {
        double[][] amplitudes = new double[channels.size()][mesh.rings()];
        for (Helicity h : Helicity.ALL) {
            double[][] waves = partialWaves(psi, h);
            int m = Math.abs(h.orbital(jz));
            for (int c = 0; c < channels.size(); c++) {
                if (coefficients[h.index()][c] != 0) {
                    Vectors.addScaled(
                            amplitudes[c],
                            coefficients[h.index()][c],
                            waves[channels.get(c).orbital() - m]);
                }
            }
        }
        return amplitudes;
    }

    /** By L − |L_z| and ring. */
    private double[][] partialWaves(Wavefunction psi, Helicity h) {
        double[][][] functions = legendre[h.index()];
        double[][] waves = new double[functions[0].length][functions.length];
        for (int ring = 0; ring < functions.length; ring++) {
            double[] values = psi.weightedRing(ring, h);
            for (int l = 0; l < waves.length; l++) {
                waves[l][ring] = Vectors.dot(values, functions[ring][l]);
            }
        }
        return waves;
    }
}
