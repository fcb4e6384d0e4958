package lightfront.benchmark;

import java.util.concurrent.TimeUnit;
import lightfront.model.Exchange;
import lightfront.model.Kernel;
import lightfront.model.Model;
import lightfront.model.Momentum;
import lightfront.solver.Method;
import lightfront.solver.grid.GridHamiltonian;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One helicity table, and the counterterms and subtraction of a whole 21×21 grid. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
public class KernelBenchmark {
    // Not final, so that the compiler cannot fold them into constants.
    Kernel exchange = new Exchange().kernel(Model.of(0.3, 1).withJz(1));
    Momentum p = Momentum.polar(0.4, 0.3);
    Momentum q = Momentum.polar(0.9, -0.55);
    private final double[] table = new double[Kernel.SIZE];

    @Benchmark
    @OutputTimeUnit(TimeUnit.NANOSECONDS)
    public double[] kernel() {
        exchange.addTo(p, q, table);
        return table;
    }

    @Benchmark
    @OutputTimeUnit(TimeUnit.MILLISECONDS)
    public GridHamiltonian counterterms() {
        return new GridHamiltonian(Model.of(0.3, 1), Method.thesis(21, 21));
    }
}
