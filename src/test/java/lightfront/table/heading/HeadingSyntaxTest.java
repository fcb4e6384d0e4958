package lightfront.table.heading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.document.Vocabulary;
import lightfront.problem.Quantities;
import lightfront.table.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadingSyntaxTest {
    private static final HeadingSyntax SYNTAX = new HeadingSyntax(new QuantityNames(Quantities.STANDARD));

    private static String describe(Heading heading) {
        String role = heading.role() instanceof Heading.Errors errors
                ? "error" + errors.kind()
                : heading.parameter()
                        .map(name -> (name.inverse() ? "1/" : "") + name.setting())
                        .orElse(heading.role().toString());
        return Stream.of(
                        role,
                        heading.named().map(String::valueOf).orElse(""),
                        heading.unit().symbol(),
                        Tables.text(heading.says()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            B: => VALUES B
            B ± error => VALUES B
            B (MeV) => VALUES E_B MeV
            M^2 (MeV) => UNCLEAR M^2 MeV
            F => VALUES F
            f => VALUES f
            F(0.5) => VALUES F Q2=0.5
            B_jz1 => VALUES B jz=1
            B_run1 => UNCLEAR
            B_without_annihilation => VALUES B annihilation=false
            M_N_max=8 => VALUES M nmax=8
            B (grid) => VALUES B method=grid
            B (grid, method=thesis) => UNCLEAR method=thesis
            B (this work) => VALUES B
            B (mine) => VALUES B
            B, 1^3S_1 state => VALUES B [1^3S_1]
            M(J/ψ) [MeV] => VALUES M MeV [1^3S_1 J/ψ]
            J_z = 1 => OPEN jz=1
            1^1S_0 state => OPEN [1^1S_0]
            B (new) => UNCLEAR
            B (thesis) => OTHER
            B (QED) => OTHER
            B (QED strength) => UNCLEAR
            B - B_0 => OTHER
            meson => OTHER
            m_2 => quark-mass-2
            m2 => VALUES M^2
            1/α => 1/alpha
            Λ/m => cutoff m
            Λ/m^2 => OTHER
            κ (GeV) => kappa GeV
            Q^2 (GeV^2) => TRANSFERS GeV^2
            Level => TERMS
            spectroscopic notation => TERMS
            J^PC => PARITIES
            C => QuantumNumber[name=C, bareSigns=false]
            (n, L) => QuantumNumbers[names=[n, L]]
            (n, x) => OTHER
            N_max = L_max => BASES
            B ± σ => VALUES B
            ± err => error
            q2: => TRANSFERS
            """)
    void aHeadingIsANameWithQualifiers(String text, String expected) {
        assertThat(describe(SYNTAX.read(text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            ± => error
            error_B_s => error B_s
            massError => error M
            B error (MeV) => error E_B MeV
            stat. unc. => errorstat
            syst => errorsyst
            err+ => error+
            -err => error-
            upper error of B => error+ B
            B_err_low => error- B
            stat error down => errorstat-
            error of time => OTHER
            upper => OTHER
            """)
    void aHeadingOfErrorsHasAKindAndAnOwner(String text, String expected) {
        assertThat(describe(SYNTAX.read(text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            B / -- / (MeV) => VALUES E_B MeV
            Λ / 1.8 / B => VALUES B cutoff=1.8
            1/α / 4 / B => VALUES B alpha=0.25
            κ (MeV) / 966 / M => VALUES M kappa=0.966
            n / 2 / B => VALUES B [N=2]
            F / Q^2 (GeV^2) / 0.5 => VALUES F Q2=0.5GeV^2
            F / Q^2 / 0.5 => VALUES F Q2=0.5
            Energies at J_z=1 (MeV) / M => VALUES M MeV jz=1
            Dirac / B => OTHER
            B (new) / J_z=1 => UNCLEAR jz=1
            Run / time => OTHER
            """)
    void cellsAboveEachOtherAreOneHeading(String text, String expected) {
        assertThat(describe(SYNTAX.read(List.of(text.split(" / ", -1))))).isEqualTo(expected);
    }

    @Test
    void aHeadingMayBeBlankOrTooLong() {
        assertThat(SYNTAX.read("").role()).isEqualTo(Heading.Plain.BLANK);
        assertThat(SYNTAX.read("B" + " ".repeat(299)).role()).isEqualTo(Heading.Plain.VALUES);
        assertThat(SYNTAX.read("B" + " ".repeat(300)).role()).isEqualTo(Heading.Plain.OTHER);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            31D2 => LABEL
            3.1D2 => NUMBER
            1.01 MeV => NUMBER
            $B$ => KEY_HEADING
            J^PC => KEY_HEADING
            weight => HEADING
            error => HEADING
            J_z=1 => OTHER
            time => OTHER
            `` => OTHER
            """)
    void theLexiconTellsTheKindOfACell(String cell, Vocabulary.Word kind) {
        assertThat(new Lexicon(Quantities.STANDARD).classify(cell)).isEqualTo(kind);
    }
}
