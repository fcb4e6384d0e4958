package lightfront.thesis;

import static lightfront.audit.claims.Argument.PAIR;
import static lightfront.audit.claims.Argument.PAIR2;
import static lightfront.audit.claims.Argument.TERM;
import static lightfront.audit.claims.Measurement.named;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import lightfront.audit.claims.Measurement;
import lightfront.audit.claims.SolvedSector;
import lightfront.model.Helicity;
import lightfront.spectrum.Mesh;
import lightfront.spectrum.Wavefunction;

/** The shapes of wavefunctions, read on the points of their own mesh as the thesis's figures are (Section 3.4). */
final class WavefunctionMeasurements {
    static final List<Measurement> ALL = List.of(
            named("peak-ratio", TERM, PAIR, PAIR2)
                    .is("the largest |ψ| of one helicity pair over that of another")
                    .by((s, a) -> peakRatio(psi(s, a), a)),
            named("peak-ratio-without-blocks", PAIR, PAIR2)
                    .is("the same for the lowest state of a grid's whole matrix, on which C is not imposed")
                    .by((s, a) -> peakRatio(unblockedGround(s), a)),
            named("origin-over-peak", TERM, PAIR)
                    .is("the largest |ψ| of a helicity pair at the smallest μ, over its peak")
                    .by((s, a) -> originOverPeak(psi(s, a), a.get(PAIR))),
            named("anisotropy", TERM, PAIR)
                    .is("the largest ratio of two of its values at the same μ")
                    .by((s, a) -> anisotropy(psi(s, a), a.get(PAIR))),
            named("smallest-written-value", TERM, PAIR)
                    .is("the smallest |ψ| of a helicity pair, over the √2 by which Appendix H divides what it writes")
                    .by((s, a) -> sizes(psi(s, a), a.get(PAIR)).getMin() / Math.sqrt(2)),
            named("largest-momentum-in-bohr-units")
                    .is("Λ/2 over the Bohr momentum α/2")
                    .by((s, a) -> s.model().maxMomentum() / s.model().bohrMomentum()));

    private WavefunctionMeasurements() {}

    private static Wavefunction psi(SolvedSector sector, Measurement.Given given) {
        return sector.state(given.get(TERM)).wavefunction();
    }

    private static Wavefunction unblockedGround(SolvedSector sector) {
        return UnblockedLevel.lowest(sector.model(), sector.grid(), 1).get(0).wavefunction();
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
        Mesh mesh = psi.mesh();
        return IntStream.range(firstRing * mesh.angles(), endRing * mesh.angles())
                .mapToDouble(i -> Math.abs(psi.weighted(i, h))
                        / Math.sqrt(mesh.points().get(i).weight()))
                .summaryStatistics();
    }
}
