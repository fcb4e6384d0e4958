package lightfront.audit;

import static lightfront.audit.Fixture.HEAD;
import static lightfront.audit.Fixture.MODEL;
import static lightfront.audit.Fixture.audit;
import static lightfront.audit.Fixture.verdicts;
import static lightfront.audit.Verdict.MISMATCH;
import static lightfront.audit.Verdict.REPRODUCED;
import static org.assertj.core.api.Assertions.assertThat;

import lightfront.numerics.Digits;
import lightfront.observable.FormFactor;
import lightfront.observable.Lepton;
import lightfront.observable.Observable;
import lightfront.observable.Unit;
import lightfront.observable.Units;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import org.junit.jupiter.api.Test;

/** Tables of the quantities that follow from a wavefunction. */
class ObservedTest {
    private final State ground = Fixture.state(MODEL, Term.SINGLET);

    @Test
    void aTripletLivesUntilItDecaysIntoALighterPair() {
        State triplet = Fixture.state(MODEL.withAnnihilation(true).withLoops(0.1), Term.TRIPLET);
        double seconds = Units.of(Lepton.MUON, Unit.GHZ)
                .lifetime(Observable.PAIR_WIDTH.of(triplet).orElseThrow().value());
        assertThat(verdicts(audit(HEAD + "# mass: muon\n# annihilation: on\n# loop: 0.1\nterm,lifetime\n1^3S_1,"
                        + Digits.significant(seconds, 5))))
                .containsExactly(REPRODUCED);
    }

    @Test
    void aTableOfFormFactorsMayRepeatTheMassButNoTransfer() {
        String row = "1^1S_0,0.05," + Digits.fixed(FormFactor.valueOf(ground, 0.05), 3) + ",1.06\n";
        assertThat(verdicts(audit(HEAD + "term,Q2,F,B\n" + row + row)))
                .containsExactly(REPRODUCED, REPRODUCED, MISMATCH, REPRODUCED);
    }
}
