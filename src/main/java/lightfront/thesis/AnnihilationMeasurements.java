package lightfront.thesis;

import static lightfront.audit.claims.Argument.SHELL;
import static lightfront.audit.claims.Argument.TERM;
import static lightfront.audit.claims.Measurement.named;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lightfront.audit.claims.Argument;
import lightfront.audit.claims.Measurement;
import lightfront.audit.claims.SolvedSector;
import lightfront.model.Annihilation;
import lightfront.model.AnnihilationStrength;
import lightfront.model.Helicity;
import lightfront.model.Kernel;
import lightfront.model.Momentum;
import lightfront.spectrum.Term;

/** Annihilation: what it does to the levels, and how Section 4.2, Table F.3 and the solver's kernel compare. */
final class AnnihilationMeasurements {
    private static final Argument<AnnihilationTable.Reading> READING =
            Argument.choice("READING", AnnihilationTable.Reading.class);

    /** Two points with nothing special about them, between which the kernels are compared. */
    private static final Momentum P = Momentum.polar(0.4, 0.3);

    private static final Momentum Q = Momentum.polar(0.9, -0.55);

    static final List<Measurement> ALL = List.of(
            named("annihilation-over-pt", TERM)
                    .is("the shift that annihilation gives B, over its shift in O(α⁴) perturbation theory")
                    .by((s, a) -> shiftOverPerturbative(s, a.get(TERM))),
            named("annihilation-shift-ratio", TERM)
                    .is("that shift at J_z = 0 over the one at J_z = 1")
                    .by((s, a) -> shift(s.atJz(0), a.get(TERM)) / shift(s.atJz(1), a.get(TERM))),
            named("singlet-annihilation-shift", SHELL)
                    .is("the largest shift in B that annihilation gives a singlet, up to a shell")
                    .by((s, a) -> largestShift(s, a.get(SHELL), 0)),
            named("triplet-annihilation-shift", SHELL)
                    .is("the same for the triplets")
                    .by((s, a) -> largestShift(s, a.get(SHELL), 1)),
            named("vertex-amplitude-size")
                    .is("the largest entry of the amplitude of §4.2, projected on J_z, between two fixed points")
                    .by((s, a) -> largest(e -> vertices(s)[e])),
            named("vertex-amplitude-miss")
                    .is("the largest difference in size between its entries and the solver's at QED's strength")
                    .by((s, a) -> largest(e -> Math.abs(vertices(s)[e]) - Math.abs(solver(s)[e]))),
            named("annihilation-table-over-vertices")
                    .is("the size of the ↑↓ diagonal entry of Table F.3 over that of §4.2")
                    .by((s, a) -> tableOverVertices(s)),
            named("annihilation-table-asymmetry", READING)
                    .is("the largest |K_hh'(p, p') − K_h'h(p', p)| of Table F.3, with λ₁ as SIGN_OF_ROW or FIXED_SIGN")
                    .by((s, a) -> asymmetry(new AnnihilationTable(s.model().jz(), a.get(READING)))));

    private AnnihilationMeasurements() {}

    private static double shift(SolvedSector sector, Term term) {
        return sector.annihilating(true).binding(term)
                - sector.annihilating(false).binding(term);
    }

    private static double shiftOverPerturbative(SolvedSector sector, Term term) {
        SolvedSector with = sector.annihilating(true);
        SolvedSector without = sector.annihilating(false);
        return shift(sector, term)
                / (LevelMeasurements.perturbative(with, term) - LevelMeasurements.perturbative(without, term));
    }

    private static double largestShift(SolvedSector sector, int shell, int spin) {
        return sector.annihilating(false).largestGapTo(sector.annihilating(true), shell, term -> term.spin() == spin);
    }

    private static double[] vertices(SolvedSector sector) {
        return new AnnihilationVertices(sector.model().jz()).at(P, Q);
    }

    private static double[] solver(SolvedSector sector) {
        return new Annihilation()
                .kernel(sector.model().withAnnihilationStrength(AnnihilationStrength.QED))
                .at(P, Q);
    }

    private static double tableOverVertices(SolvedSector sector) {
        int entry = Kernel.entry(Helicity.UD, Helicity.UD);
        Kernel table = new AnnihilationTable(sector.model().jz(), AnnihilationTable.Reading.FIXED_SIGN);
        return Math.abs(table.at(P, Q)[entry] / vertices(sector)[entry]);
    }

    private static double asymmetry(Kernel kernel) {
        double[] forth = kernel.at(P, Q);
        double[] back = kernel.at(Q, P);
        return largest(e -> forth[e] - back[e % Helicity.COUNT * Helicity.COUNT + e / Helicity.COUNT]);
    }

    private static double largest(IntToDoubleFunction entry) {
        return IntStream.range(0, Kernel.SIZE)
                .mapToDouble(entry)
                .map(Math::abs)
                .max()
                .orElseThrow();
    }
}
