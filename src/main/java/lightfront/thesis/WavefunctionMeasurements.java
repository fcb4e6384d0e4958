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
                        "origin-over-peak",
                        List.of(TERM, PAIR),
                        "the largest |ψ| of a helicity pair at the smallest μ, over its peak",
                        (s, a) -> originOverPeak(s.state(a.get(TERM)).wavefunction(), a.get(PAIR))),
                new Measurement(
                        "anisotropy",
                        List.of(TERM, PAIR),
                        "the largest ratio of two of its values at the same μ",
                        (s, a) -> anisotropy(s.state(a.get(TERM)).wavefunction(), a.get(PAIR))),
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

    private static double originOverPeak(Wavefunction psi, Helicity h) {
        return sizes(psi, h, 0, 1).getMax() / sizes(psi, h).getMax();
    }

    private static double anisotropy(Wavefunction psi, Helicity h) {
        return IntStream.range(0, psi.mesh().rings())
                .mapToObj(ring -> sizes(psi, h, ring, ring + 1))
                .mapToDouble(ring -> ring.getMax() / ring.getMin())
                .max()
                .orElseThrow();
    }

    private static DoubleSummaryStatistics sizes(Wavefunction psi, Helicity h) {
        return sizes(psi, h, 0, psi.mesh().rings());
    }

    /** |ψ_h| over some of the mesh's rings of equal μ. */
    private static DoubleSummaryStatistics sizes(Wavefunction psi, Helicity h, int firstRing, int endRing) {
        return IntStream.range(
                        firstRing * psi.mesh().angles(), endRing * psi.mesh().angles())
                .mapToDouble(i -> Math.abs(psi.weighted(i, h))
                        / Math.sqrt(psi.mesh().points().get(i).weight()))
                .summaryStatistics();
    }
}
