package lightfront.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import lightfront.model.Model;
import lightfront.numerics.Eigenpair;
import lightfront.numerics.LowestEigenpairs;
import lightfront.solver.Block;
import lightfront.solver.Method;
import lightfront.solver.grid.GridHamiltonian;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The lowest 25 pairs of one 882×882 block, against EJML's decomposition of it. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class EigensolverBenchmark {
    private final double[][] matrix =
            new GridHamiltonian(Model.of(0.3, 1).withJz(1), Method.thesis(21, 21)).matrix(new Block(-1, 0));

    @Benchmark
    public List<Eigenpair> lowest() {
        return LowestEigenpairs.of(Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new), 25);
    }

    @Benchmark
    public double[] ejml() {
        return Baseline.decompose(matrix);
    }
}
