package lightfront.spectrum;

import java.util.List;
import lightfront.model.Helicity;
import lightfront.numerics.OrthonormalPolynomials;
import lightfront.numerics.Vectors;

/** Projects φ = √J ψ on spin-angle functions, ring by ring. */
public final class Projector {
    private final Mesh mesh;
    private final int jz;
    private final List<Channel> channels;
    /** By helicity and channel. */
    private final double[][] coefficients = new double[Helicity.COUNT][];
    /** √(weight in cos θ) P_L^|L_z|(cos θ), by helicity, ring, L − |L_z| and angle. */
    private final double[][][][] legendre;

    /** One component on one ring, times the root of each point's weight in k dk dx. */
    public interface Rings {
        double[] weighted(int ring, Helicity h);
    }

    /** Only the mesh's directions and angular weights matter, so it serves any masses. */
    public Projector(Mesh mesh, int jz, int lastOrbital) {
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

    /** The lowest term of each channel. */
    public List<Term> terms() {
        return channels.stream().map(channel -> channel.term(0)).toList();
    }

    /** The sign of a channel's amplitudes inside the first of its lobes, which holds more than its even share. */
    public static int innermostSign(double[] radial, int lobes) {
        double remaining = Vectors.dot(radial, radial) / (4 * lobes);
        int ring = 0;
        while (ring < radial.length - 1 && remaining > radial[ring] * radial[ring]) {
            remaining -= radial[ring] * radial[ring];
            ring++;
        }
        return radial[ring] < 0 ? -1 : 1;
    }

    /** The amplitude of each channel on each ring. A channel's squares add up to its weight. */
    public double[][] project(Rings psi) {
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
    private double[][] partialWaves(Rings psi, Helicity h) {
        double[][][] functions = legendre[h.index()];
        double[][] waves = new double[functions[0].length][functions.length];
        for (int ring = 0; ring < functions.length; ring++) {
            double[] values = psi.weighted(ring, h);
            for (int l = 0; l < waves.length; l++) {
                waves[l][ring] = Vectors.dot(values, functions[ring][l]);
            }
        }
        return waves;
    }
}
