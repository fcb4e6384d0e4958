package lightfront.audit.compare;

import static lightfront.audit.compare.Plans.flags;
import static lightfront.audit.compare.Plans.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lightfront.settings.Choices;
import lightfront.settings.MesonCatalogue;
import lightfront.table.Wording;
import lightfront.table.value.Particle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuarkMassesTest {
    private static final String MODEL = "kappa=1; alpha=0.5; nmax=3; lmax=3; ";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "# m_c: 1.5;term,M;11S0,3.0|system=meson|1.5",
                "# m_b: 4.8;term,M;11S0,3.0|system=meson|4.8",
                "# m_b: 4.8;# m_c: 1.5;term,M;11S0,3.0|system=meson|4.8 1.5",
                "# m_b: 4.8;# m_c: 1.5;term,M;11S0,3.0|system=bottomonium|4.8",
                "# m_b: 4.8;# m_c: 1.5;state,M;eta_c,3.0|system=meson|1.5",
                "# m_1: 2;# m_2: 3;term,M;11S0,3.0|system=meson|2 3",
                "# m_1: 2;# m: 1500 MeV;term,M;11S0,3.0|system=meson|2 1.5",
                "# m_1: 2;term,M;11S0,3.0|system=charmonium|2 1.580661",
                "# m_2: 2;term,M;11S0,3.0|system=charmonium|1.580661 2",
                "# m_c: 1.5;term,M;11S0,3.0|system=meson; quark-mass=2,3|2 3",
                "# m: 1.5 GeV;term,M;11S0,3.0|system=meson|1.5",
                "m_2,term,M;1.2,11S0,3.0|system=meson; quark-mass=2|2 1.2"
            })
    void eachQuarkHasTheMassOfTheNearestPlace(String table, String given, String masses) {
        Comparison value = plan(table, flags(MODEL + given)).all().get(0);

        assertThat(value.run().text(MesonCatalogue.QUARK_MASS)).contains(masses);
        assertThat(value.setup().foreign()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"# m_1: 2 or 3;# m_2: 2|1", "# m_1: 2;# m_2: 2 or 3|2"})
    void aDoubtAboutEitherMassIsRefusedWithItsLine(String lines, int line) {
        assertThatThrownBy(() -> plan(lines + ";term,M;11S0,3.0", flags(MODEL + "system=meson"))
                        .all())
                .hasMessageStartingWith("t, line " + line + ": ");
    }

    @Test
    void theFlagOfALeptonsMassIsNoQuarks() {
        Choices flag = Choices.parse("mass=muon").from(Wording.FLAGS.origin());

        assertThat(new QuarkMasses(Particle.Family.CHARMONIUM, Wording.FLAGS.origin()).in(flag, List.of(flag)))
                .isEqualTo(flag);
    }
}
