package lightfront.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lightfront.model.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueTest {
    private static final Choices EVERYTHING = Choices.parse(
            "α=1/137; Λ=∞; J_z=-1; anni=yes; method=thesis; n1=5; n2=7; counterterms=shared; annihilation strength=QED;"
                    + " subtraction=on; two photon=1; mass=105.6583755 MeV; unit=ghz; loop=electron,0.5");

    @Test
    void everyDeclaredSettingIsListed() throws IllegalAccessException {
        List<Object> declared = new ArrayList<>();
        for (var field : Catalogue.class.getFields()) {
            if (field.getType() == Setting.class) {
                declared.add(field.get(null));
            }
        }
        assertThat(declared).containsExactlyInAnyOrderElementsOf(Catalogue.ALL);
    }

    @Test
    void whatIsSavedReadsBackUnderItsFlagAndItsField() {
        Configuration configuration = EVERYTHING.resolve();
        assertThat(configuration.model().loops()).containsExactly(0.51099895e6 / 105.6583755e6, 0.5);
        Choices saved = Choices.NONE;
        for (Setting<?> setting : Catalogue.ALL) {
            Optional<String> text = setting.textIn(configuration);
            if (text.isPresent()) {
                assertThat(Catalogue.named(setting.name())).contains(setting);
                assertThat(Catalogue.named(setting.field())).contains(setting);
                saved = saved.with(setting, text.get());
            }
        }
        assertThat(Choices.parse(saved.toString()).resolve()).isEqualTo(configuration);
        assertThat(saved.toString()).contains("cutoff=inf", "mass=muon", "unit=GHz");
    }

    @Test
    void aSettingThatIsLeftAloneHasItsDeclaredDefault() {
        for (Configuration plain :
                List.of(Choices.NONE.resolve(), Choices.parse("method=grid").resolve())) {
            assertThat(Catalogue.ALL.stream().filter(setting -> setting.standsOutIn(plain)))
                    .isSubsetOf(Catalogue.METHOD);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "method=spectral,qed",
        "method=grid,qed",
        "method=thesis,doubled",
        "method=thesis; annihilation-strength=qed,qed"
    })
    void theStrengthFollowsTheMethodUnlessItIsChosen(String choices, String strength) {
        assertThat(Catalogue.ANNIHILATION_STRENGTH.textIn(
                        Choices.parse("annihilation=true; " + choices).resolve()))
                .contains(strength);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,25|0.25",
                "1/8|0.125",
                "2.5D-1|0.25",
                "$2.5\\times10^{-1}$|0.25",
                "2.5×10⁻¹|0.25",
                "−1|-1",
                "10^{-2}|0.01"
            })
    void numbersAreReadAsPeopleWriteThem(String text, double value) {
        assertThat(Numbers.read(text)).contains(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "alpha=0.3¹",
                "alpha=1/0",
                "alpha=inf",
                "cutoff=-inf",
                "unit=meV; mass=muon",
                "mass=0.511",
                "mass=3meV",
                "loop=",
                "loop=top",
                "unit=eV",
                "loop=muon"
            })
    void whatIsNoValueIsRefused(String choices) {
        assertThatThrownBy(() -> Choices.parse(choices).resolve()).isInstanceOf(BadInputException.class);
    }
}
