package lightfront.audit.claims;

import static lightfront.audit.claims.Argument.SHELL;
import static lightfront.audit.claims.Argument.TERM;
import static lightfront.audit.claims.Measurement.named;

import java.util.List;
import lightfront.spectrum.Term;
import lightfront.theory.Uehling;
import lightfront.theory.WeakCoupling;

/** What the terms that came after the thesis do, and the limits in which theory knows it. */
final class LimitMeasurements {
    static final List<Measurement> ALL = List.of(
            named("fine-structure-limit", TERM, SHELL)
                    .is("(B − 1/n²)/α² of a state, extrapolated from α and α/2 to zero, in runs up to SHELL")
                    .by((s, a) -> fineStructureLimit(s, a.get(TERM), a.get(SHELL))),
            named("loop-shift", TERM)
                    .is("what the loops add to B of a state")
                    .by((s, a) -> s.binding(a.get(TERM))
                            - s.with(s.model().withLoops()).binding(a.get(TERM))),
            named("uehling-shift")
                    .is("what the loops add to B of a 1S state in Uehling's potential, by a one-dimensional integral")
                    .by((s, a) -> s.model().loops().stream()
                            .mapToDouble(mass -> Uehling.shift(s.model().alpha(), mass))
                            .sum()),
            named("bound-states", SHELL)
                    .is("the number of bound states, among as many as the shells up to SHELL would hold")
                    .by((s, a) -> s.spectrum(a.get(SHELL)).states().size()));

    private LimitMeasurements() {}

    private static double fineStructureLimit(SolvedSector sector, Term term, int shell) {
        return WeakCoupling.limit(
                alpha -> {
                    SolvedSector weaker = sector.with(sector.model().withAlpha(alpha));
                    weaker.spectrum(shell);
                    return WeakCoupling.fineStructure(term, weaker.binding(term), alpha);
                },
                sector.model().alpha());
    }
}
