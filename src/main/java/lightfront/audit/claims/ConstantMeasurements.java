package lightfront.audit.claims;

import java.util.List;
import lightfront.observable.Lepton;
import lightfront.observable.Unit;
import lightfront.observable.Units;

/** The constants of nature, through the conversions that results in physical units take. */
final class ConstantMeasurements {
    private static final Argument<Lepton> LEPTON = Argument.choice("LEPTON", Lepton.class);
    private static final Argument<Unit> UNIT = Argument.choice("UNIT", Unit.class);

    private ConstantMeasurements() {}

    static List<Measurement> all() {
        return List.of(
                new Measurement(
                        "lepton-mass",
                        List.of(LEPTON, UNIT),
                        "the mass of ELECTRON, MUON or TAU in EV, KEV, MEV, GEV, HZ, MHZ or GHZ",
                        (s, a) -> Units.of(a.get(LEPTON), a.get(UNIT)).energy(1)),
                new Measurement(
                        "lepton-time",
                        List.of(LEPTON),
                        "ħ over that mass in seconds, which turns a width into a lifetime",
                        (s, a) -> Units.of(a.get(LEPTON), Unit.EV).lifetime(1)));
    }
}
