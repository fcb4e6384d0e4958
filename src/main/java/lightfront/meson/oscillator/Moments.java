package lightfront.meson.oscillator;

import java.util.List;
import java.util.stream.IntStream;
import lightfront.meson.oscillator.Longitudinal.Node;
import lightfront.meson.oscillator.PairRule.Partner;
import lightfront.model.ExchangeKernel;
import lightfront.model.LightFrontPoint;
import lightfront.numerics.Vectors;

/**
 * The integrals of the propagator over all four variables. They depend on neither J_z nor the helicities, so every sector
 * builds its exchange from the same ones.
 *
 * <pre>
 * T_ff' = ∫ dx dx' f(x) G_Nν(x, x') f'(x')        f = χ_l or χ_l/√(xy)
 * </pre>
 *
 * G_Nν are the {@link TransverseIntegrals#products}. The integral is done over x' ≤ x only, since the other half is the
 * transpose. The sum over x' comes first, and then that over x, each along whole rows of G.
 */
public final class Moments {
    /** So many values of x are integrated side by side, and then added to the moments in one pass over them. */
    private static final int BATCH = 12;

    private final Sector sector;
    private final ExchangeKernel kernel;
    private final Longitudinal longitudinal;
    private final Accuracy accuracy;
    private final GaussianSum propagator;
    /** By f, f' ≤ f, and N and ν. */
    private final double[][][] moments;

    /** The J_z of the sector and of the kernel play no part. */
    public Moments(Sector sector, ExchangeKernel kernel, PairRule rule, Accuracy accuracy) {
        this.sector = sector;
        this.kernel = kernel;
        this.longitudinal = sector.longitudinal();
        this.accuracy = accuracy;
        this.propagator = new GaussianSum(kernel.poles(), accuracy);
        this.moments = new double[functionCount(sector)][][];
        IntStream.range(0, moments.length)
                .parallel()
                .forEach(f -> moments[f] = new double[f + 1][TransverseIntegrals.productCount(sector.nMax())]);
        List<Node> nodes = rule.nodes();
        for (int first = 0; first < nodes.size(); first += BATCH) {
            List<Node> batch = nodes.subList(first, Math.min(nodes.size(), first + BATCH));
            add(
                    batch,
                    batch.parallelStream()
                            .map(node -> below(node, rule.below().apply(node)))
                            .toList());
        }
    }

    /** The memory that they take, with that of the work and of one sector's {@link #transverse} integrals. */
    public static long bytesNeeded(Sector sector) {
        long functions = functionCount(sector);
        long length = TransverseIntegrals.productCount(sector.nMax()) + 2L;
        return Double.BYTES * length * (functions * (functions + BATCH) + 2000);
    }

    private static int functionCount(Sector sector) {
        return 2 * (sector.lMax() + 1 + Longitudinal.REACH);
    }

    /** The number of the function χ_l, or of χ_l/√(xy). */
    static int function(int l, boolean overRoot) {
        return 2 * l + (overRoot ? 1 : 0);
    }

    /** The integral over x' below a node, by f', and N and ν. */
    private double[][] below(Node node, List<Partner> partners) {
        double[][] products = new double[partners.size()][];
        double[][] functions = new double[moments.length][products.length];
        for (int i = 0; i < partners.size(); i++) {
            products[i] = between(node, partners.get(i).node(), partners.get(i).gap());
            weigh(partners.get(i).node(), functions, i);
        }
        return Vectors.combineAll(functions, products);
    }

    /** G_Nν. In ρ, A and B are ½ (√(xy') ∓ √(x'y))², and xy' − x'y = x − x'. */
    private double[] between(Node p, Node q, double gap) {
        double sum = sector.kappa() * (Math.sqrt(p.x() * q.y()) + Math.sqrt(q.x() * p.y()));
        double difference = sector.kappa() * sector.kappa() * gap / sum;
        double delta = kernel.transferSquared(
                new LightFrontPoint.Of(p.x(), p.y(), 0), new LightFrontPoint.Of(q.x(), q.y(), 0), gap);
        return TransverseIntegrals.products(
                sector.nMax(), propagator, delta, difference * difference / 2, sum * sum / 2);
    }

    /** Puts weight · f at a node into one column of a table. */
    private void weigh(Node node, double[][] functions, int column) {
        double[] chi = longitudinal.extendedAt(node);
        double overRoot = 1 / Math.sqrt(node.x() * node.y());
        for (int l = 0; l < chi.length; l++) {
            functions[function(l, false)][column] = node.weight() * chi[l];
            functions[function(l, true)][column] = node.weight() * chi[l] * overRoot;
        }
    }

    /** Adds the half x' ≤ x and then its transpose, so that no two threads write to one moment. */
    private void add(List<Node> batch, List<double[][]> inner) {
        double[][] functions = new double[moments.length][batch.size()];
        for (int i = 0; i < batch.size(); i++) {
            weigh(batch.get(i), functions, i);
        }
        for (boolean transposed : new boolean[] {false, true}) {
            IntStream.range(0, moments.length).parallel().forEach(column -> {
                double[][] rows = inner.stream().map(sums -> sums[column]).toArray(double[][]::new);
                for (int f = transposed ? 0 : column; f < (transposed ? column + 1 : moments.length); f++) {
                    double[] moment = entry(moments, f, column);
                    Vectors.addCombination(moment, functions[f], rows, rows.length, moment.length);
                }
            });
        }
    }

    /** The moments with S^j_nn' in the place of G_Nν, by f and f' ≤ f. */
    double[][][] transverse(int j) {
        TransverseIntegrals integrals = new TransverseIntegrals(sector.nMax(), j);
        double[][][] table = new double[moments.length][][];
        IntStream.range(0, table.length).parallel().forEach(f -> {
            table[f] = new double[f + 1][];
            for (int other = 0; other <= f; other++) {
                table[f][other] = integrals.from(moments[f][other]);
            }
        });
        return table;
    }

    /** From a symmetric table of which only f' ≤ f is held. */
    static double[] entry(double[][][] table, int f, int other) {
        return table[Math.max(f, other)][Math.min(f, other)];
    }

    public Accuracy accuracy() {
        return accuracy;
    }

    ExchangeKernel kernel() {
        return kernel;
    }

    Longitudinal longitudinal() {
        return longitudinal;
    }
}
