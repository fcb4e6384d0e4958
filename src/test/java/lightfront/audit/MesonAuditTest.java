package lightfront.audit;

import static lightfront.audit.Fixture.verdicts;
import static lightfront.audit.Verdict.MISMATCH;
import static lightfront.audit.Verdict.REPRODUCED;
import static lightfront.audit.Verdict.UNCHECKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.regex.Pattern;
import lightfront.Mesons;
import lightfront.meson.Gluon;
import lightfront.meson.Meson;
import lightfront.meson.OscillatorBasis;
import lightfront.numerics.Digits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of mesons from end to end. In a table, {b c 1^1S_0} stands for the mass of that state of those quarks. */
class MesonAuditTest {
    private static final String MODEL = "# kappa: 1\n# alpha: 0.5\n# flavours: none\n# nmax: 3\n# lmax: 3\n";
    private static final String CHARM = MODEL + "# m_c: 1.5\n";
    private static final Pattern MASS = Pattern.compile("\\{([bc]) ([bc]) (\\S+)}");

    static String filled(String table) {
        return MASS.matcher(table).replaceAll(found -> {
            Meson meson = new Meson(
                    found.group(1).equals("b") ? 4.8 : 1.5,
                    found.group(2).equals("b") ? 4.8 : 1.5,
                    1,
                    Gluon.fixed(0.5),
                    OscillatorBasis.of(3),
                    0);
            return Digits.fixed(
                    Mesons.spectrum(meson, 1e-5, 12)
                            .state(found.group(3))
                            .mass()
                            .orElseThrow(),
                    4);
        });
    }

    static Findings audit(String table, String flags) {
        return Fixture.audit(filled(table), Fixture.with(AuditOptions.NONE.forCommandLine(), flags));
    }

    @Test
    void aNameStandsInForATermThatIsLeftBlank() {
        String table = CHARM
                + "name,term,J^PC,M\nchi_c0,1^3P_0,0++,{c c 1^3P_0}\nh_c,,1+-,{c c 1^1P_1}\npsi',,1--,{c c 2^3S_1}\nX(3872),,1++,3.9\n";
        assertThat(verdicts(audit(table, "system=charmonium")))
                .containsExactly(REPRODUCED, REPRODUCED, REPRODUCED, UNCHECKED);
    }

    @Test
    void aNameAndATermThatDisagreeAreAMismatch() {
        assertThat(audit(CHARM + "name,term,M\nh_c,1^3P_0,{c c 1^3P_0}\n", "system=charmonium")
                        .passed())
                .isFalse();
        assertThat(verdicts(audit(CHARM + "name,term,M\npsi(4040),2^3S_1,{c c 2^3S_1}\n", "system=charmonium")))
                .containsExactly(REPRODUCED);
    }

    @Test
    void rowsWithOnlyJpcGoInOrderOfMass() {
        assertThat(verdicts(audit(
                        CHARM + "J^PC,M\n0-+,{c c 2^1S_0}\n0-+,{c c 1^1S_0}\n1--,{c c 1^1S_0}\n", "system=charmonium")))
                .containsExactly(REPRODUCED, REPRODUCED, MISMATCH);
    }

    @Test
    void theyCountTheLighterStatesThatOtherRowsName() {
        String table = CHARM + "name,J^PC,M\neta_c,0-+,{c c 1^1S_0}\n,1--,{c c 1^3S_1}\n,0-+,{c c 2^1S_0}\n";
        for (String unnamed : List.of(table, table.replace("\n,", "\n-,"))) {
            assertThat(verdicts(audit(unnamed, "system=charmonium")))
                    .containsExactly(REPRODUCED, REPRODUCED, REPRODUCED);
        }
    }

    @Test
    void eachFamilyTakesItsOwnQuarks() {
        String table = CHARM + "# m_b: 4.8\nstate,M\neta_c,{c c 1^1S_0}\nUpsilon,{b b 1^3S_1}\nB_c,{b c 1^1S_0}\n";
        assertThat(verdicts(audit(table, "system=meson"))).containsExactly(REPRODUCED, REPRODUCED, REPRODUCED);
        assertThat(audit(table, "system=bottomonium").checks())
                .map(check -> check.verdict() + " " + check.note().replaceFirst(".*needs ", ""))
                .containsExactly("reproduced ", "unchecked --system charmonium", "unchecked --system bc");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "# m_1: 4.8;# m_2: 1.5|",
                "# m_b: 4.8;# m_c: 1.5|",
                "# m_q: 2|quark-mass=4.8,1.5",
                "# m_1: 4.8;# m: 1.5 GeV|"
            })
    void twoMassesHaveSeveralForms(String lines, String flags) {
        String table = MODEL + lines.replace(';', '\n') + "\nterm,M\n1^1S_0,{b c 1^1S_0}\n";
        assertThat(verdicts(audit(table, "system=meson" + (flags == null ? "" : ";" + flags))))
                .containsExactly(REPRODUCED);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "# alpha: 0.5;# cutoff: 1;state,M;J/psi,3.1||pass --system charmonium",
                "# alpha: 0.5;# kappa: 1;# m_b: 4.8;term,M;1^1S_0,9.4||pass --system bottomonium",
                "# alpha: 0.5;# cutoff: 1;# kappa: 1;# nmax: 8;term,M;1^1S_0,3.0||--system meson, charmonium or bottomonium",
                "# alpha: 0.5;# cutoff: 1;term,M;1^3P_0,3.4||for a meson, pass --system",
                "# cutoff: 1;term,M;1^1S_0,1.9|system=charmonium|pass --system positronium",
                "term,B;1^1S_0,1.05|system=charmonium|pass --system positronium",
                "term,M;1^1S_0,3.0|system=charmonium; cutoff=1|cutoff does not apply to charmonium",
                "term,M;1^1S_0,3.0|system=charmonium; mass=muon|mass does not apply to charmonium",
                "term,M;1^1S_0,3.0|system=meson; kappa=1|no quark-mass is given; pass --quark-mass and --alpha and --nmax",
                "state,lifetime;eta_c,1e-20|system=charmonium|the system charmonium has no lifetime"
            })
    void noTableIsAuditedAsTheWrongSystem(String table, String flags, String cause) {
        assertThatThrownBy(() -> audit(table.replace(';', '\n'), flags == null ? "" : flags))
                .hasMessageContaining(cause);
    }

    @Test
    void aFlagOutsideItsLimitsIsNamedAsAFlagAndAFilesValueByItsLine() {
        assertThatThrownBy(() -> audit("term,M\n1^1S_0,3.0", "system=charmonium; kappa=9"))
                .hasMessageStartingWith("kappa must be");
        assertThatThrownBy(() -> audit("# kappa: 9\nterm,M\n1^1S_0,3.0", "system=charmonium"))
                .hasMessageStartingWith("t.csv, line 3: kappa must be");
        assertThatThrownBy(() -> audit("# kappa: 1 or 2\n\nterm,M\n1^1S_0,3.0", "system=charmonium"))
                .hasMessageStartingWith("t.csv, line 1: ");
    }

    @Test
    void aGoldenFolderMayHoldATableOfMesons() {
        String table =
                filled("# table: T\n# system: charmonium\n" + CHARM + "state,M\neta_c,{c c 1^1S_0}\nchi_c0,3.0\n");
        assertThat(verdicts(Fixture.golden(table, ""))).containsExactly(REPRODUCED, MISMATCH);
    }

    @Test
    void defaultsThatWereFittedInAnotherBasisAreNotedOnce() {
        assertThat(audit("# nmax: 3\n# lmax: 3\nterm,M\n1^1S_0,3(1)\n1^3S_1,3(1)\n", "system=charmonium")
                        .sections()
                        .get(0)
                        .notes())
                .filteredOn(note -> note.contains("fitted at nmax = lmax"))
                .hasSize(1);
    }

    @Test
    void aMentionOfWhatMesonsLackIsCountedAndNotRefused() {
        String table = CHARM + "# The subtraction is discussed below.\nterm,M\n1^1S_0,{c c 1^1S_0}\n";
        assertThat(verdicts(audit(table, "system=charmonium"))).containsExactly(REPRODUCED, UNCHECKED);
    }
}
