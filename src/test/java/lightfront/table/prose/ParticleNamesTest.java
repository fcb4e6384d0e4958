package lightfront.table.prose;

import static org.assertj.core.api.Assertions.assertThat;

import lightfront.problem.TermScheme;
import lightfront.table.value.Particle;
import lightfront.table.value.StateLabel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParticleNamesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            η_c => 1^1S_0 => CHARMONIUM
            eta(c)(2S) => 2^1S_0 => CHARMONIUM
            η_c′ => 2^1S_0 => CHARMONIUM
            η^'_c => 2^1S_0 => CHARMONIUM
            η_c'' => 3^1S_0 => CHARMONIUM
            η_c2(1D) => 1^1D_2 => CHARMONIUM
            J/ψ => 1^3S_1 => CHARMONIUM
            jpsi => 1^3S_1 => CHARMONIUM
            J/psi(1S) => 1^3S_1 => CHARMONIUM
            ψ' => 2^3S_1 => CHARMONIUM
            ψ (2S) => 2^3S_1 => CHARMONIUM
            ψ(1D) => 1^3D_1 => CHARMONIUM
            ψ_3(1D) => 1^3D_3 => CHARMONIUM
            ψ(1^3D_2) => 1^3D_2 => CHARMONIUM
            χ_c0 => 1^3P_0 => CHARMONIUM
            chic2 => 1^3P_2 => CHARMONIUM
            chi(c1)(1P) => 1^3P_1 => CHARMONIUM
            χ_c₂(1F) => 1^3F_2 => CHARMONIUM
            h_c => 1^1P_1 => CHARMONIUM
            h_b(2P) => 2^1P_1 => BOTTOMONIUM
            η_b => 1^1S_0 => BOTTOMONIUM
            Υ => 1^3S_1 => BOTTOMONIUM
            Υ'' => 3^3S_1 => BOTTOMONIUM
            Y(3S) => 3^3S_1 => BOTTOMONIUM
            Upsilon(2)(1D) => 1^3D_2 => BOTTOMONIUM
            χ_b1' => 2^3P_1 => BOTTOMONIUM
            B_c => 1^1S_0 => B_C
            B(c)+ => 1^1S_0 => B_C
            B_c^* => 1^3S_1 => B_C
            B^*_c(2S) => 2^3S_1 => B_C
            B_c0^*(1P) => 1^3P_0 => B_C
            B_c2 => 1^3P_2 => B_C
            B_c(1^3S_1) => 1^3S_1 => B_C
            B_c(1^1P_1) => 1^1P_1 => B_C
            B_c1(1P) => none => B_C
            B_c(1P) => none => B_C
            ψ(4040) => none => CHARMONIUM
            ψ'' => none => CHARMONIUM
            χ_c1(3872) => none => CHARMONIUM
            χ_cJ(1P) => none => CHARMONIUM
            χ_c => none => CHARMONIUM
            Υ(1D) => none => BOTTOMONIUM
            X(3872) => none => UNKNOWN
            Z_c(3900)^+ => none => UNKNOWN
            a_0(980) => none => UNKNOWN
            B_c2(1D) => none => B_C
            B_c0 => 1^3P_0 => B_C
            """)
    void aNameGivesItsTermAndFamily(String name, String term, Particle.Family family) {
        assertThat(LabelSyntax.isLabel(name)).isTrue();
        StateLabel label = LabelSyntax.takeFrom(name).labels().get(0).settled().in(TermScheme.OSCILLATOR);
        assertThat(label.term().map(TermScheme.OSCILLATOR::text).orElse("none")).isEqualTo(term);
        assertThat(label.named().map(Particle::family)).contains(family);
    }

    @ParameterizedTest
    @ValueSource(strings = {"h", "η", "χ", "ψ", "Y", "B", "B_b", "Bob", "chi2", "beta_c", "Dirac(1928)", "psi(x)"})
    void aLetterByItselfIsNoName(String text) {
        assertThat(LabelSyntax.takeFrom(text).labels()).isEmpty();
    }

    @Test
    void aFamilyNamesNoState() {
        LabelSyntax.Found found = LabelSyntax.takeFrom("Charmonium, J/ψ, X(3872) and bottomonia");
        assertThat(found.labels())
                .map(label -> label.particle().orElseThrow().family())
                .containsExactly(
                        Particle.Family.CHARMONIUM,
                        Particle.Family.UNKNOWN,
                        Particle.Family.CHARMONIUM,
                        Particle.Family.BOTTOMONIUM);
        assertThat(found.rest().replace(" ", "")).isEqualTo(",,and");
        assertThat(LabelSyntax.isLabel("charmonium")).isFalse();
    }
}
