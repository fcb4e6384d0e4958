package lightfront.audit.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lightfront.audit.search.OtherChoices.Alternatives;
import lightfront.settings.Choices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherChoicesTest {
    private static List<Alternatives> of(String settings) {
        return OtherChoices.of(Choices.parse(settings).resolve());
    }

    private static Alternatives named(String name, String settings) {
        return of(settings).stream()
                .filter(other -> other.axis().toString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"system=positronium", "system=charmonium"})
    void theSystemIsNeverChanged(String settings) {
        assertThat(of(settings))
                .map(other -> other.axis().toString())
                .contains("jz")
                .doesNotContain("system");
    }

    @Test
    void thePresentValueIsLeftOut() {
        assertThat(named("jz", "jz=2").values()).containsExactly("0", "1", "3", "all");
    }

    @Test
    void aStrengthBringsTheSwitchThatItNeeds() {
        assertThat(named("annihilation-strength", "").needed()).hasToString("annihilation=true");
        assertThat(named("annihilation-strength", "annihilation=true").needed().isEmpty())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"annihilation,true,true", "photon-mass,true,true", "method,false,true", "jz,false,false"})
    void termsAndWordsAreToldApart(String name, boolean term, boolean word) {
        Alternatives other = named(name, "photon-mass=0.1");
        assertThat(List.of(other.isTerm(), other.isWord())).containsExactly(term, word);
    }
}
