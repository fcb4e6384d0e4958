package lightfront.benchmark;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import lightfront.numerics.Quadrature;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** The Gauss rules of orders 1 to 100, which is about what a spectral run needs. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class QuadratureBenchmark {
    @Benchmark
    public double newton() {
        return IntStream.rangeClosed(1, 100)
                .mapToDouble(order -> Quadrature.gauss(order).node(0))
                .sum();
    }

    @Benchmark
    public double commonsMath() {
        GaussIntegratorFactory factory = new GaussIntegratorFactory();
        return IntStream.rangeClosed(1, 100)
                .mapToDouble(order -> factory.legendre(order).getPoint(0))
                .sum();
    }
}
