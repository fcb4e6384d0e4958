package lightfront.measure;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lightfront.model.Helicity;
import lightfront.spectrum.Wavefunction;

/** The shapes of wavefunctions, read on the points of their own mesh as the thesis's figures are. */
final class WavefunctionMeasures {
    private WavefunctionMeasures() {}

    static Map<String, ToDoubleFunction<Probe>> all() {
        return Map.of(
                "peak-ratio", p -> sizes(p, 1).getMax() / sizes(p, 2).getMax(),
                // The listing divides the components that it writes by √2.
                "smallest-written-value", p -> sizes(p, 1).getMin() / Math.sqrt(2),
                "largest-momentum-in-bohr-units",
                        p -> p.model().maxMomentum() / p.model().bohrMomentum());
    }

    private static Wavefunction wavefunction(Probe probe) {
        return probe.state(probe.term(0)).wavefunction();
    }

    /** |ψ_h| over the mesh, for the helicity pair in the given argument. */
    private static DoubleSummaryStatistics sizes(Probe probe, int argument) {
        Helicity h = probe.choice(argument, Helicity.class);
        Wavefunction psi = wavefunction(probe);
        return IntStream.range(0, psi.mesh().points().size())
                .mapToDouble(i -> Math.abs(psi.weighted(i, h))
                        / Math.sqrt(psi.mesh().points().get(i).weight()))
                .summaryStatistics();
    }
}
