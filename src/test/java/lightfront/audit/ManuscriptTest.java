package lightfront.audit;

import static lightfront.audit.Fixture.verdicts;
import static lightfront.audit.MesonAuditTest.audit;
import static lightfront.audit.MesonAuditTest.filled;
import static lightfront.audit.Verdict.MISMATCH;
import static lightfront.audit.Verdict.REPRODUCED;
import static lightfront.audit.Verdict.UNCHECKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Collectors;
import lightfront.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Papers on mesons, with their tables of parameters, their captions and their columns of other people's numbers. */
class ManuscriptTest {
    private static final String BY_FAMILY =
            "& α_s(0) & κ & m_q & rms & N_max=L_max ; $c\\bar c$ & 0.5 & 1 & 1.5 & 44 & 3"
                    + " ; $b\\bar b$ & 0.5 & 1 & 4.8 & 8.5 & 3";
    private static final String PARAMETERS = table("Parameters.", BY_FAMILY);
    private static final String CHARM = "state & M ; η_c & {c c 1^1S_0}";
    private static final String BOTH = table("Masses.", CHARM) + table("Masses.", "state & M ; Υ & {b b 1^3S_1}");
    private static final String FLAGS = "system=meson; alpha=0.5; kappa=1; nmax=3; lmax=3";

    @TempDir
    Path folder;

    private static String table(String caption, String rows) {
        return "\\begin{table}\\caption{" + caption + "}\n\\begin{tabular}{cccccc}\n" + rows.replace(" ; ", " \\\\\n")
                + "\n\\end{tabular}\\end{table}\n";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Parameters. | & α & κ & m (GeV) & N_max & L_max ; cc̄ & 0.5 & 1 & 1.5 & 3 & 3 ; bbbar & 0.5 & 1 & 4.8 & 3 & 3
            For α_s(0) = 0.5. | & charmonium & bottomonium ; κ (MeV) & \\multicolumn{2}{c}{1000} ; m (GeV) & 1.5 & 4.8 ; L_max=N_max & 3 & 3
            At N_max = L_max = 3. | system & α & κ & m_c & m_b ; & & (GeV) & (MeV) & (GeV) ; charmonium & 0.5 & 1 & 1500 & -- ; bottomonium & 0.5 & 1 & -- & 4.8
            """)
    void eachRowTakesTheParametersOfItsFamily(String caption, String rows) {
        assertThat(verdicts(audit(table(caption, rows) + BOTH, "system=meson")))
                .containsExactly(REPRODUCED, REPRODUCED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "& term & M ; $c\\bar c$ & 1^1S_0 & {c c 1^1S_0} ; $b\\bar b$ & 1^1S_0 & {b b 1^1S_0} ; & 1^3S_1 & {b b 1^3S_1}",
                "term & M ; cc̄ ; 1^1S_0 & {c c 1^1S_0} ; bb̄ ; 1^1S_0 & {b b 1^1S_0} ; 1^3S_1 & {b b 1^3S_1}",
                "term & cc̄ & bb̄ ; 1^1S_0 & {c c 1^1S_0} & {b b 1^1S_0} ; 1^3S_1 & -- & {b b 1^3S_1}",
                "state & M ; η_c & {c c 1^1S_0} ; B_c & {b c 1^1S_0} ; η_b & {b b 1^1S_0}"
            })
    void aFamilyMayBeNamedInSeveralPlaces(String rows) {
        assertThat(verdicts(audit(PARAMETERS + table("Masses.", rows), "system=meson")))
                .containsExactly(REPRODUCED, REPRODUCED, REPRODUCED);
    }

    @Test
    void aTableOfParametersMayBelongToTheFamilyOfItsCaption() {
        String names = "α & κ & m_q & N_max=L_max ; ";
        String paper = table("For charmonium.", names + "0.5 & 1 & 1.5 & 3")
                + table("For bottomonium.", names + "0.5 & 1 & 4.8 & 3")
                + BOTH;

        assertThat(verdicts(audit(paper, "system=meson"))).containsExactly(REPRODUCED, REPRODUCED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            & κ & N_max ; cc̄ & 1 & 3 ; & 0.9 & 4  | more than one value of kappa
            set & κ & N_max ; I & 1 & 3 ; II & 1 & 4 | more than one value of nmax
            κ & m_q ; 0.985(4) & 1.5                | not '0.985(4)'
            κ_c & m_c ; 0.9 & 1.5                   | says 'κ'
            & κ & m_q ; bb̄ & 1 & 4.8 ; cc̄ & & 1.5   | kappa must be
            """)
    void noDefaultStandsInForAParameterThatCannotBeUsed(String rows, String cause) {
        assertThatThrownBy(() -> audit(table("Parameters.", rows) + table("Masses.", CHARM), "system=charmonium"))
                .hasMessageContaining(cause);
    }

    @Test
    void whatIsLeftOpenIsRefusedWithItsTrueCause() {
        assertThatThrownBy(() -> audit(PARAMETERS + table("Masses.", "term & M ; 1^1S_0 & 3.1"), "system=meson"))
                .hasMessageContaining("more than one value of quark-mass");
        assertThatThrownBy(() -> audit(table("Masses.", CHARM) + PARAMETERS, "system=charmonium"))
                .hasMessageContaining("holds only for the tables after it");
        assertThatThrownBy(() -> audit(PARAMETERS + BOTH, ""))
                .hasMessageContainingAll("'η_c' is a meson", "--system meson")
                .hasMessageNotContaining("--columns");
    }

    @Test
    void noMesonIsConfirmedWithAnothersQuarks() {
        String asCharm = table("Masses.", CHARM) + table("Masses.", CHARM.replace("η_c", "η_b"));
        String bc = table("Masses.", CHARM.replace("η_c", "B_c"));

        assertThatThrownBy(() -> audit(asCharm, FLAGS + "; quark-mass=1.5"))
                .hasMessageContaining("bottomonium has the same quark mass as the charmonium");
        assertThatThrownBy(() -> audit(bc, FLAGS + "; quark-mass=1.5")).hasMessageContaining("two different quarks");
        assertThatThrownBy(() -> audit(bc, "system=bc; quark-mass=1.5")).hasMessageContaining("two different quarks");
        assertThatThrownBy(
                        () -> audit(table("Masses.", "state & M ; η_c & {b c 1^1S_0}"), FLAGS + "; quark-mass=4.8,1.5"))
                .hasMessageContaining("has quarks of one mass");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            We set κ to 0.8 GeV                 | kappa
            With κ_c = 0.8                      | kappa
            With κ^2 = 0.9                      | kappa
            For (N_max, L_max) = (8, 8)         | nmax
            In a basis of size 8                | nmax
            For N_max = L_max                   | nmax
            For a heavier charm quark           | quark-mass
            Here m was set to 1.5 GeV           | quark-mass
            With a fixed coupling α_s = 0.6     | flavours
            The coupling does not run           | flavours
            With half the coupling              | alpha
            Without one-gluon exchange          | alpha
            With and without gluon exchange     | alpha
            With confinement only               | alpha
            For a massless gluon                | gluon-mass
            With α_s(M_Z) taken as 0.12         | alpha-z
            With 64 Gauss-Legendre points       | x-points
            """)
    void aCaptionThatSpeaksOfAParameterIsNotMetWithADefault(String caption, String setting) {
        assertThatThrownBy(() -> audit(table(caption + ".", CHARM), "system=charmonium"))
                .hasMessageContaining("line 1: the caption")
                .hasMessageEndingWith("--" + setting + ", or with a comment '" + setting + ": ...' in the table");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "With κ and m_c from Table 1, a fixed coupling and one-gluon exchange, in the oscillator basis",
                "The masses m from basis light-front quantization, on the basis of Eq. (3), with errors added in quadrature",
                "With κ fitted to 8 states, to order α^2",
                "With N_max = L_max"
            })
    void aBareMentionIsSettledByAnyStatement(String caption) {
        assertThat(verdicts(audit(PARAMETERS + table(caption + ".", CHARM), "system=meson")))
                .containsExactly(REPRODUCED);
    }

    @Test
    void aValueThatIsNotReadIsSettledOnlyByTheCallerOrTheTableItself() {
        String paper = PARAMETERS + table("We set κ to 1 GeV.", CHARM);
        String commented = PARAMETERS + table("We set κ to 1 GeV.", "% kappa: 1\n" + CHARM);

        assertThatThrownBy(() -> audit(paper, "system=meson")).hasMessageContaining("says 'κ'");
        assertThatThrownBy(() -> audit(PARAMETERS + table("With a running coupling.", CHARM), "system=meson"))
                .hasMessageContaining("--flavours");
        assertThatThrownBy(() -> audit("basis,state,M\nsmall,η_c,3.1\n", "system=charmonium"))
                .hasMessageContaining("the heading says 'basis'");
        assertThat(verdicts(audit(paper, "system=meson; kappa=1"))).containsExactly(REPRODUCED);
        assertThat(verdicts(audit(commented, "system=meson"))).containsExactly(REPRODUCED);
    }

    @Test
    void aFitHeedsWhatIsSaidOfTheParametersThatItDoesNotVary() {
        String table = table("We set κ to 0.8 GeV.", "state & M ; η_c & 3.1");
        String fit = "fit - --system charmonium --nmax 1 --lmax 1 --free ";

        Cli.pipe(table, folder, fit + "quark-mass").assertRefused("says 'κ'");
        assertThat(Cli.pipe(table, folder, fit + "kappa").exit()).isZero();
        assertThat(Cli.pipe(table.replace("& M", "& PDG"), folder, fit + "quark-mass")
                        .exit())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"N_max", "L_max"})
    void oneSizeOfTheBasisMayStandForBoth(String size) {
        String paper = PARAMETERS.replace("& 3", "& 2")
                + table("For N_max = L_max.", size + " & state & M ; 3 & η_c & {c c 1^1S_0}");

        assertThat(verdicts(audit(paper, "system=meson"))).containsExactly(REPRODUCED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"psi_2S", "psi2S", "ψ 2S", "ψ 2^3S_1", "M(ψ(2S))", "ψ(2S) (input)", "ψ(2S)/ψ(3686)"})
    void aNameKeepsAllItsParts(String label) {
        assertThat(verdicts(audit(
                        PARAMETERS + table("Masses.", CHARM + " ; " + label + " & {c c 2^3S_1}"), "system=meson")))
                .containsExactly(REPRODUCED, REPRODUCED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "J/ψ − η_c",
                "J/ψ/η_c",
                "ψ(3686) - J/ψ",
                "Υ/J/ψ",
                "1^3S_1-1^1S_0",
                "J/ψ (hyperfine)",
                "φ(1S)",
                "J/ψ(2S)",
                "η_c(1^3S_1)"
            })
    void aLabelThatIsUnderstoodInPartConfirmsNothing(String label) {
        assertThat(verdicts(audit(
                        PARAMETERS + table("Charmonium.", CHARM + " ; " + label + " & {c c 1^3S_1}"), "system=meson")))
                .containsExactly(REPRODUCED, UNCHECKED);
    }

    @Test
    void thousandsAreNeverTakenForDecimals() {
        String inMev = filled("{c c 1^1S_0}").replace(".", "").replaceFirst("(.)(...)", "$1,$2.");
        String positronium =
                "# alpha: 0.3\n# cutoff: 1\n# mass: 500 keV\n# method: grid\n# n1: 5\n# n2: 5\nterm;M (eV)\n1^1S_0;988,000\n";

        for (String number : new String[] {inMev, inMev.replace(",", "\\,")}) {
            assertThat(verdicts(
                            audit(PARAMETERS + table("Masses.", "state & M (MeV) ; η_c & " + number), "system=meson")))
                    .containsExactly(REPRODUCED);
        }
        assertThatThrownBy(() -> audit("state;M (MeV)\nη_c;3,031(2)\n", "system=charmonium"))
                .hasMessageContaining("write 3031 or 3.031");
        assertThatThrownBy(() -> audit(positronium, "")).hasMessageContaining("write 988000 or 988.000");
    }

    @Test
    void aFailureWithFittedDefaultsSaysThatFirst() {
        String table = "# nmax: 2\n# lmax: 2\nstate,M,time\nη_c,3.5,1\n";

        assertThat(audit(table, "system=charmonium; kappa=1")
                        .sections()
                        .get(0)
                        .notes()
                        .get(0))
                .startsWith("the default quark-mass of charmonium was fitted by us");
        assertThat(audit(table, "system=charmonium; kappa=1; quark-mass=1.5")
                        .sections()
                        .get(0)
                        .notes())
                .noneMatch(note -> note.contains("fitted"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            state & M & M_PDG (MeV) & error ; η_c & {c c 1^1S_0} & 2984.1 & 0.4                 | --quoted pdg
            state & M & Lattice [3] & M (DSE) ; η_c & {c c 1^1S_0} & 2.98 & <3.2                | --quoted Lattice,DSE
            & η_c & J/ψ ; This work & {c c 1^1S_0} & -- ; PDG & 2.984 & 3.097                   | --quoted PDG
            state & M & A & B ; η_c & {c c 1^1S_0} & 2.98 & 2.99 % columns: term,M,quoted,quoted |
            state & M & Model & PDG ; η_c & {c c 1^1S_0} & 2.98 & 2.99 % quoted: Model, PDG      |
            """)
    void quotedNumbersAreCountedApartAndPassStrict(String rows, String flags) {
        String[] parts = rows.split("(?=%)", -1);
        String paper = filled(PARAMETERS + table("Masses.", (parts.length > 1 ? parts[1] + "\n" : "") + parts[0]));
        String command = "audit - --system meson --strict" + (flags == null ? "" : " " + flags);

        assertThat(Cli.pipe(paper, folder, command)
                        .ok()
                        .lines()
                        .filter(line -> line.contains("quoted"))
                        .collect(Collectors.joining("\n")))
                .matches(
                        "quoted: 2 numbers under .*\nPASS: 1 reproduced, 0 erratum, 0 mismatch, 0 unchecked; 2 quoted.*");
        assertThat(Cli.pipe(paper, folder, command + " --format json")
                        .json()
                        .getAsJsonObject("summary")
                        .get("quoted")
                        .getAsInt())
                .isEqualTo(2);
        assertThat(Cli.pipe(paper, folder, command + " --format junit").ok()).contains("tests=\"1\" failures=\"0\"");
    }

    @Test
    void quotingHidesNothingElse() {
        String paper =
                filled(PARAMETERS + table("Masses.", "state & M & M^2 & PDG & other ; η_c & 2.98 & 1.0 & 2.984 & 2.5"));
        Findings findings =
                Fixture.audit(paper, AuditOptions.NONE.with("system", "meson").withQuoted("M", "PDG", "state"));

        assertThat(verdicts(findings)).containsExactly(MISMATCH, UNCHECKED);
        assertThat(findings.quoted()).map(check -> check.published().text()).containsExactly("2.98", "2.984");
    }
}
