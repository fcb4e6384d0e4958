package lightfront.thesis;

import static lightfront.audit.claims.Argument.FROM;
import static lightfront.audit.claims.Argument.TO;
import static lightfront.audit.claims.Argument.VIA;
import static lightfront.audit.claims.Measurement.named;

import java.util.List;
import lightfront.audit.claims.Measurement;
import lightfront.audit.claims.SolvedSector;
import lightfront.spectrum.Term;

/** How the ground state depends on the coupling (Section 4.4). */
final class CouplingMeasurements {

    static final List<Measurement> ALL = List.of(
            named("coupling-power", FROM, TO)
                    .is("the power of α with which 4 − M² of the ground state grows between two couplings")
                    .by((s, a) -> StrictMath.log((4 - ground(s, a.get(TO))) / (4 - ground(s, a.get(FROM))))
                            / StrictMath.log(a.get(TO) / a.get(FROM))),
            named("ground-state-fall", FROM, TO)
                    .is("the fall of its M² between two couplings")
                    .by((s, a) -> ground(s, a.get(FROM)) - ground(s, a.get(TO))),
            named("coupling-slope-ratio", FROM, VIA, TO)
                    .is("the slope of its M² from α = VIA to TO over that from FROM to VIA")
                    .by((s, a) -> slope(s, a.get(VIA), a.get(TO)) / slope(s, a.get(FROM), a.get(VIA))));

    private CouplingMeasurements() {}

    private static double slope(SolvedSector sector, double from, double to) {
        return (ground(sector, to) - ground(sector, from)) / (to - from);
    }

    private static double ground(SolvedSector sector, double alpha) {
        return sector.with(sector.model().withAlpha(alpha)).massSquared(Term.SINGLET);
    }
}
