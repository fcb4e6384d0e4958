package lightfront.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lightfront.meson.Meson;
import lightfront.meson.OscillatorBasis;
import lightfront.meson.Quarkonium;
import lightfront.meson.oscillator.Accuracy;
import lightfront.meson.oscillator.Longitudinal;
import lightfront.meson.oscillator.Sector;
import lightfront.meson.oscillator.Transverse;
import lightfront.model.ExchangeKernel;
import lightfront.model.Helicity;
import lightfront.model.Kernel;
import lightfront.model.LightFrontPoint;
import lightfront.model.Photon;
import lightfront.numerics.Quadrature;
import lightfront.numerics.Vectors;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The plain method for mesons: a quadrature in all four variables over the kernel at single points, with a rational fit
 * of the running coupling, on one thread and without symmetries. The outer rules are Gauss's in η = ½ ln(x/y) and ρ. The
 * inner ones are split at the outer point and crowded on it. It makes no error estimate and names no state.
 */
public final class MesonBaseline {
    private static final int FITTED_POLES = 14;

    private final Meson meson;
    private final Sector sector;
    private final Longitudinal longitudinal;
    private final ExchangeKernel kernel;
    private final double firstEta;
    private final double lastEta;
    private final double lastRho;
    private final Points points;
    private final Quadrature innerEta;
    private final Quadrature innerRho;
    /** The helicity pair and n of each transverse function. */
    private final List<int[]> transverse = new ArrayList<>();

    /** The sizes of the four rules. */
    public record Points(int eta, int rho, int innerEta, int innerRho) {
        /** Good to 1e-7 GeV² for charmonium at a size of 8, and to 3e-7 at 16. */
        static Points forBasis(int size) {
            double t = (size - 8) / 24.0;
            return new Points((int) (52 + 68 * t), (int) (40 + 44 * t), (int) (80 + 88 * t), (int) (60 + 60 * t));
        }
    }

    public MesonBaseline(Meson meson, Points points) {
        this.meson = meson;
        this.points = points;
        OscillatorBasis basis = meson.basis();
        sector = new Sector(meson.mass1(), meson.mass2(), meson.kappa(), basis.nMax(), basis.lMax(), meson.jz());
        longitudinal = sector.longitudinal();
        kernel = new ExchangeKernel(meson.jz(), fitted(meson.kernel().poles()), meson.mass1(), meson.mass2());
        List<Longitudinal.Node> range = longitudinal.rule(0.01, new Accuracy(16));
        firstEta = eta(range.get(0));
        lastEta = eta(range.get(range.size() - 1));
        lastRho = Math.sqrt(2 * basis.nMax()) + 5;
        innerEta = Quadrature.gauss(points.innerEta() / 2);
        innerRho = Quadrature.gauss(points.innerRho() / 2);
        for (Helicity h : Helicity.ALL) {
            for (int n = 0; n < sector.radialCount(h); n++) {
                transverse.add(new int[] {h.index(), n});
            }
        }
    }

    /** The argument is N_max = L_max, for charmonium. */
    public static void main(String[] arguments) {
        int size = Integer.parseInt(arguments[0]);
        Meson meson = Quarkonium.CHARMONIUM.meson().withBasis(OscillatorBasis.of(size));
        Arrays.stream(Baseline.decompose(new MesonBaseline(meson, Points.forBasis(size)).matrix()))
                .limit(8)
                .forEach(value -> System.out.println(Math.sqrt(value)));
    }

    /** Keeps the first pole, and projects the others on their resolvents at values of q spaced by equal factors. */
    private static List<Photon.Pole> fitted(List<Photon.Pole> poles) {
        if (poles.size() == 1) {
            return poles;
        }
        List<Photon.Pole> rest = poles.subList(1, poles.size());
        double[] roots =
                rest.stream().mapToDouble(pole -> Math.sqrt(-pole.residue())).toArray();
        double[] masses = rest.stream().mapToDouble(Photon.Pole::massSquared).toArray();
        RealMatrix resolvents = MatrixUtils.createRealMatrix(roots.length, FITTED_POLES);
        for (int i = 0; i < roots.length; i++) {
            for (int j = 0; j < FITTED_POLES; j++) {
                double q = 0.1 * Math.pow(1e5, j / (FITTED_POLES - 1.0));
                resolvents.setEntry(i, j, roots[i] * q / (q + masses[i]));
            }
        }
        RealMatrix basis = new SingularValueDecomposition(resolvents).getU();
        RealMatrix projected = basis.transpose().multiply(new DiagonalMatrix(masses).multiply(basis));
        EigenDecomposition eigen =
                new EigenDecomposition(projected.add(projected.transpose()).scalarMultiply(0.5));
        double[] newRoots = basis.multiply(eigen.getV()).preMultiply(roots);
        List<Photon.Pole> fitted = new ArrayList<>(poles.subList(0, 1));
        for (int j = 0; j < FITTED_POLES; j++) {
            fitted.add(new Photon.Pole(-newRoots[j] * newRoots[j], eigen.getRealEigenvalue(j)));
        }
        return fitted;
    }

    private static double eta(Longitudinal.Node node) {
        return Math.log(node.x() / node.y()) / 2;
    }

    /** The point at η and ρ/κ. */
    private LightFrontPoint point(double eta, double rho) {
        double x = 1 / (1 + Math.exp(-2 * eta));
        double y = 1 / (1 + Math.exp(2 * eta));
        return new LightFrontPoint.Of(x, y, meson.kappa() * Math.sqrt(x * y) * rho);
    }

    /** χ_l with the weight of dx √(xy) κ. */
    private double[] chi(Quadrature rule, int i) {
        LightFrontPoint p = point(rule.node(i), 1);
        double[] chi = longitudinal.at(p.x(), p.y());
        Vectors.scale(chi, rule.weight(i) * 2 * p.x() * p.y() * p.k());
        return chi;
    }

    /** φ_nm with the weight of ρ dρ, by helicity pair, n and node. */
    private double[][][] phi(Quadrature rule) {
        double[] weights = new double[rule.size()];
        Arrays.setAll(weights, i -> rule.weight(i) * rule.node(i));
        double[][][] phi = new double[Helicity.COUNT][][];
        for (Helicity h : Helicity.ALL) {
            phi[h.index()] = Transverse.at(sector.m(h), sector.radialCount(h), rule.nodes());
            Arrays.stream(phi[h.index()]).forEach(row -> Vectors.multiply(row, row, weights));
        }
        return phi;
    }

    /** The Hamiltonian, in the order of {@link Meson#functions}. */
    public double[][] matrix() {
        int functions = sector.lMax() + 1;
        double[][] matrix = new double[sector.size()][sector.size()];
        Quadrature etas = Quadrature.gauss(points.eta()).between(firstEta, lastEta);
        Quadrature rhos = Quadrature.gauss(points.rho()).between(0, lastRho);
        double[][][] phi = phi(rhos);
        for (int i = 0; i < etas.size(); i++) {
            double[][] rows = new double[transverse.size()][sector.size()];
            for (int j = 0; j < rhos.size(); j++) {
                double[][] inner = inner(etas.node(i), rhos.node(j));
                for (int t = 0; t < rows.length; t++) {
                    int[] function = transverse.get(t);
                    Vectors.addScaled(rows[t], phi[function[0]][function[1]][j], inner[function[0]]);
                }
            }
            double[] chi = chi(etas, i);
            for (int row = 0; row < matrix.length; row++) {
                Vectors.addScaled(matrix[row], chi[row % functions] / Math.PI, rows[row / functions]);
            }
        }
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < row; column++) {
                matrix[row][column] = (matrix[row][column] + matrix[column][row]) / 2;
                matrix[column][row] = matrix[row][column];
            }
            int[] function = transverse.get(row / functions);
            int m = sector.m(Helicity.ALL.get(function[0]));
            matrix[row][row] += sector.ground() + sector.excitation(function[1], m, row % functions);
        }
        return matrix;
    }

    /** The integral over the inner point, by the outer point's helicity pair and the column. */
    private double[][] inner(double eta, double rho) {
        LightFrontPoint p = point(eta, rho);
        double gluon = meson.gluon().mass();
        double width = gluon / (meson.mass1() + meson.mass2());
        Quadrature etas = innerEta.crowdedAt(eta, firstEta, width).plus(innerEta.crowdedAt(eta, lastEta, width));
        double[][] sums = new double[Helicity.COUNT][sector.size()];
        for (int i = 0; i < etas.size(); i++) {
            LightFrontPoint nearest = point(etas.node(i), rho);
            double unit = point(etas.node(i), 1).k();
            double spread = Math.sqrt(gluon * gluon + kernel.transferSquared(p, nearest, p.x() - nearest.x())) / unit;
            Quadrature rhos = innerRho.crowdedAt(rho, 0, spread).plus(innerRho.crowdedAt(rho, lastRho, spread));
            double[][] tables = new double[Kernel.SIZE][rhos.size()];
            for (int j = 0; j < rhos.size(); j++) {
                double[] table = kernel.at(p.x(), p.k(), nearest.x(), unit * rhos.node(j));
                for (int entry = 0; entry < table.length; entry++) {
                    tables[entry][j] = table[entry];
                }
            }
            double[][][] phi = phi(rhos);
            double[] chi = chi(etas, i);
            for (int h = 0; h < sums.length; h++) {
                for (int t = 0; t < transverse.size(); t++) {
                    int[] function = transverse.get(t);
                    double value = Vectors.dot(tables[Helicity.COUNT * h + function[0]], phi[function[0]][function[1]]);
                    for (int l = 0; l < chi.length; l++) {
                        sums[h][t * chi.length + l] += value * chi[l];
                    }
                }
            }
        }
        return sums;
    }
}
