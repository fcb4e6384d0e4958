package lightfront.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.Positronium;
import lightfront.calculation.Calculation;
import lightfront.figure.ConvergenceFigure;
import lightfront.model.Model;
import lightfront.numerics.Digits;
import lightfront.solver.Method;
import lightfront.spectrum.Spectrum;

/** Draws docs/convergence.png: the worst error of shells 1 and 2 against the time of a warm solve. */
public final class ErrorAgainstTime {
    private static final Model MODEL = Model.of(0.3, 1);
    private static final int STATES = 8;

    private ErrorAgainstTime() {}

    public static void main(String[] arguments) {
        Spectrum limit = Positronium.spectrum(MODEL, Method.spectral(1e-12), STATES);
        List<ConvergenceFigure.Curve> curves = List.of(
                curve(
                        "grid, N = 7 to 66",
                        IntStream.of(7, 11, 15, 21, 31, 45, 66).mapToObj(n -> Method.grid(n, n)),
                        limit),
                curve(
                        "spectral, 1e-4 to 1e-11",
                        DoubleStream.of(1e-4, 1e-6, 1e-8, 1e-10, 1e-11).mapToObj(Method::spectral),
                        limit));
        ConvergenceFigure.of(
                        "Worst true error of shells 1 and 2 against time",
                        "α = 0.3, Λ = 1 m, Jz = 0, no annihilation",
                        "time of a warm solve (s)",
                        true,
                        curves)
                .save(Path.of(arguments[0]));
    }

    private static ConvergenceFigure.Curve curve(String name, Stream<Method> methods, Spectrum limit) {
        List<Double> seconds = new ArrayList<>();
        List<Double> errors = new ArrayList<>();
        methods.forEach(method -> {
            double best = Double.POSITIVE_INFINITY;
            Spectrum spectrum = limit;
            // Long enough for the compiler to finish.
            for (long end = System.nanoTime() + 4_000_000_000L; System.nanoTime() < end; ) {
                long start = System.nanoTime();
                spectrum = new Calculation(MODEL, method, STATES).solveWithoutEstimate();
                best = Math.min(best, (System.nanoTime() - start) / 1e9);
            }
            seconds.add(best);
            errors.add(spectrum.states().stream()
                    .filter(state -> state.term().shell() <= 2)
                    .mapToDouble(state -> Math.abs(state.binding().orElseThrow()
                            - limit.find(state.term()).orElseThrow().binding().orElseThrow()))
                    .max()
                    .orElseThrow());
            System.out.println(
                    method + ": " + Digits.significant(best, 2) + " s, " + Digits.error(errors.get(errors.size() - 1)));
        });
        return new ConvergenceFigure.Curve(name, seconds, errors, false);
    }
}
