package lightfront.meson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lightfront.model.BadInputException;
import lightfront.spectrum.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MesonTermTest {
    @Test
    void radialLevelsCountFromOneInEachWave() {
        MesonTerm term = new MesonTerm(1, 1, 1, 0);
        assertThat(term).hasToString("1^3P_0").isNotEqualTo(new MesonTerm(2, 1, 1, 0));
        assertThat(term.unicode()).isEqualTo("1³P₀");
        assertThat(term.latex()).isEqualTo("$1^{3}P_{0}$");
        assertThat(term.toTerm()).isEqualTo(Term.parse("2^3P_0"));
        assertThat(MesonTerm.of(term.toTerm()))
                .isEqualTo(term)
                .isEqualTo(MesonTerm.parse(term.unicode()))
                .isEqualTo(MesonTerm.parse(term.latex()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0^1S_0", "1^3S_0", "1^1P_2", "1^3J_7", "psi"})
    void whatIsNoTermIsRefused(String text) {
        assertThatThrownBy(() -> MesonTerm.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(text);
    }

    @ParameterizedTest
    @CsvSource({
        "CHARMONIUM, 11S0, 0-+, η_c(1S), eta_c(1S), $\\eta_c(1S)$",
        "CHARMONIUM, 13S1, 1--, J/ψ, J/psi, $J/\\psi$",
        "CHARMONIUM, 23S1, 1--, ψ(2S), psi(2S), $\\psi(2S)$",
        "CHARMONIUM, 13P1, 1++, χ_c1(1P), chi_c1(1P), $\\chi_{c1}(1P)$",
        "CHARMONIUM, 11D2, 2-+, η_c2(1D), eta_c2(1D), $\\eta_{c2}(1D)$",
        "BOTTOMONIUM, 13S1, 1--, Υ(1S), Upsilon(1S), $\\Upsilon(1S)$",
        "BOTTOMONIUM, 21P1, 1+-, h_b(2P), h_b(2P), $h_b(2P)$",
        "BOTTOMONIUM, 13D2, 2--, Υ_2(1D), Upsilon_2(1D), $\\Upsilon_2(1D)$"
    })
    void theUsualNames(Quarkonium system, String text, String jpc, String unicode, String ascii, String latex) {
        MesonTerm term = MesonTerm.parse(text);
        assertThat(system.name(term)).contains(new Quarkonium.Name(unicode, ascii, latex));
        assertThat(term.jpc(true)).isEqualTo(jpc);
        assertThat(term.jpc(false)).isEqualTo(jpc.substring(0, 2));
    }

    @Test
    void anFWaveHasNoUsualName() {
        assertThat(Quarkonium.CHARMONIUM.name(MesonTerm.parse("13F2"))).isEmpty();
    }
}
