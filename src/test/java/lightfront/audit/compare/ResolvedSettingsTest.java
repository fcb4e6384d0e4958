package lightfront.audit.compare;

import static lightfront.audit.compare.Plans.ATOM;
import static lightfront.audit.compare.Plans.CHARM;
import static lightfront.audit.compare.Plans.FLAGS;
import static lightfront.audit.compare.Plans.first;
import static lightfront.audit.compare.Plans.flags;
import static lightfront.audit.compare.Plans.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import lightfront.document.Source;
import lightfront.settings.Choices;
import lightfront.settings.Origin;
import lightfront.settings.Setting;
import lightfront.settings.SharedSettings;
import lightfront.table.Wording;
import lightfront.table.value.Particle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResolvedSettingsTest {

    private static ResolvedSettings faulty(String place, int line, String fault) {
        Choices.Value value = new Choices.Value("", new Origin(place, line), fault);
        return ResolvedSettings.of(
                Choices.NONE.with(SharedSettings.ALPHA, value),
                Particle.Family.UNKNOWN,
                Wording.FLAGS,
                new Source("t", ""),
                9);
    }

    @Test
    void aFaultNamesItsLineAndAFlagThatWouldMendIt() {
        String remedy = Wording.FLAGS.remedy(SharedSettings.ALPHA);

        assertThatThrownBy(() -> faulty("caption", 2, "unclear")).hasMessage("t, line 2: unclear; " + remedy);
        assertThatThrownBy(() -> faulty("caption", 2, "pass --alpha")).hasMessage("t, line 2: pass --alpha");
        assertThatThrownBy(() -> faulty("column", 0, "unclear")).hasMessage("t, line 9: unclear");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "B;1.05||t, line 2: no alpha is given; pass --alpha and --cutoff, or add a line '# alpha: ...'",
                "M;3.0|system=meson|t, line 2: no quark-mass is given",
                "B;1.05|alpha=99; cutoff=1|alpha must be between",
                "# alpha: 99;B;1.05|cutoff=1|t, line 3: alpha must be between",
                ATOM + "B;1.05|unit=eV|t, line 4: mass must be given too",
                ATOM + "B;1.05|kappa=1|kappa does not apply to positronium"
            })
    void aRefusalNamesTheFlagOrTheLine(String table, String given, String start) {
        assertThatThrownBy(() -> plan(table, flags(given)).all()).hasMessageStartingWith(start);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                CHARM + "term,lifetime;11S0,1e-20|the system charmonium has no lifetime",
                CHARM + "term,M/m;11S0,2.0|the system charmonium has no unit m; give GeV or MeV",
                ATOM + "term,E_B (eV);11S0,6.8|E_B in eV needs the fermion's mass; give it with --mass",
                ATOM + "term,lifetime;11S0,1e-10|lifetime in seconds needs",
                ATOM + "# unit: eV;term,E_B;11S0,6.8|E_B in a physical unit needs",
                ATOM + "term,Q^2 (GeV^2),F;11S0,0.1,0.5|Q^2 in physical units needs"
            })
    void aValueThatTheProblemCannotGiveIsLeftOut(String table, String start) {
        assertThat(plan(table, FLAGS).omissions())
                .singleElement()
                .extracting(ComparisonPlan.Omission::reason)
                .asString()
                .startsWith(start);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ATOM + "term,M/m;11S0,1.9||M|1",
                ATOM + "# unit: eV;term,B;11S0,1.05||B|1",
                ATOM + "# unit: keV;term,M;11S0,1000.0|mass=electron|M (keV)|510.99895",
                CHARM + "term,M;11S0,3000.0|unit=MeV|M (MeV)|1000"
            })
    void aValueWithoutAUnitIsInTheOneThatIsSet(String table, String given, String heading, double factor) {
        Comparison value = plan(table, flags(given)).all().get(0);

        assertThat(value.setup().headingOf(value.entry())).isEqualTo(heading);
        assertThat(value.factor()).isCloseTo(factor, withinPercentage(1e-9));
        assertThat(value.setup().foreign()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ATOM + "B;1.05|alpha cutoff jz annihilation method",
                ATOM
                        + "# subtraction: off;# annihilation-strength: qed;B;1.05|alpha cutoff jz annihilation method subtraction",
                ATOM + "# mass: muon;B;1.05|alpha cutoff jz annihilation method mass",
                "# alpha: 0.3;cutoff,B_s;ETPT,1.118|alpha jz annihilation method"
            })
    void aCheckRestsOnWhatIsStatedOrDescribesTheProblem(String table, String settings) {
        Comparison value = first(table);

        assertThat(value.setup().bearingOn(value.entry())).map(Setting::name).containsExactly(settings.split(" ", -1));
    }

    @Test
    void aTransferInFermionMassesNeedsNoMass() {
        assertThat(plan(ATOM + "term,Q^2,F;11S0,0.1,0.5", FLAGS).omissions()).isEmpty();
    }
}
