package lightfront.audit.claims;

import static lightfront.audit.claims.Measurement.named;

import java.util.List;
import lightfront.observable.Lepton;
import lightfront.observable.Unit;
import lightfront.observable.Units;

/** The constants of nature, through the conversions that results in physical units take. */
final class ConstantMeasurements {
    private static final Argument<Lepton> LEPTON = Argument.choice("LEPTON", Lepton.class);
    private static final Argument<Unit> UNIT = Argument.choice("UNIT", Unit.class);

    static final List<Measurement> ALL = List.of(
            named("lepton-mass", LEPTON, UNIT)
                    .is("the mass of ELECTRON, MUON or TAU in EV, KEV, MEV, GEV, HZ, MHZ or GHZ")
                    .by((s, a) -> Units.of(a.get(LEPTON), a.get(UNIT)).energy(1)),
            named("lepton-time", LEPTON)
                    .is("ħ over that mass in seconds, which turns a width into a lifetime")
                    .by((s, a) -> Units.of(a.get(LEPTON), Unit.EV).lifetime(1)));

    private ConstantMeasurements() {}
}
