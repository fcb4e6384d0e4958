package lightfront.thesis;

import static lightfront.audit.claims.Argument.PAIR;
import static lightfront.audit.claims.Argument.PAIR2;
import static lightfront.audit.claims.Argument.TERM;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import lightfront.audit.claims.Measurement;
import lightfront.model.Helicity;
import lightfront.spectrum.Wavefunction;

/** The shapes of wavefunctions, read on the points of their own mesh as the thesis's figures are (Section 3.4). */
final class WavefunctionMeasurements {
    private WavefunctionMeasurements() {}

    static List<Measurement> all() {
        return List.of(
                new Measurement(
                        "peak-ratio",
                        List.of(TERM, PAIR, PAIR2),
                        "the largest |ψ| of one helicity pair over that of another",
                        (s, a) -> peakRatio(s.state(a.get(TERM)).wavefunction(), a)),
                new Measurement(
                        "peak-ratio-without-blocks",
                        List.of(PAIR, PAIR2),
                        "the same for the lowest state of a grid's whole matrix, on which C is not imposed",
                        (s, a) -> peakRatio(
                                UnblockedLevel.lowest(s.model(), s.grid(), 1)
                                        .get(0)
                                        .wavefunction(),
                                a)),
                new Measurement(
                        "smallest-written-value",
                        List.of(TERM, PAIR),
                        "the smallest |ψ| of a helicity pair, over the √2 by which Appendix H divides what it writes",
                        (s, a) -> sizes(s.state(a.get(TERM)).wavefunction(), a.get(PAIR))
                                        .getMin()
                                / Math.sqrt(2)),
                new Measurement(
                        "largest-momentum-in-bohr-units",
                        List.of(),
                        "Λ/2 over the Bohr momentum α/2",
                        (s, a) -> s.model().maxMomentum() / s.model().bohrMomentum()));
    }

    private static double peakRatio(Wavefunction psi, Measurement.Given given) {
        return sizes(psi, given.get(PAIR)).getMax()
                / sizes(psi, given.get(PAIR2)).getMax();
    }

    /** |ψ_h| over the mesh. */
    private static DoubleSummaryStatistics sizes(Wavefunction psi, Helicity h) {
        return IntStream.range(0, psi.mesh().points().size())
                .mapToDouble(i -> Math.abs(psi.weighted(i, h))
                        / Math.sqrt(psi.mesh().points().get(i).weight()))
                .summaryStatistics();
    }
}
