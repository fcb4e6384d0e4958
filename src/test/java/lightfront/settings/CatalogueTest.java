package lightfront.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lightfront.model.BadInputException;
import lightfront.problem.PositroniumProblem;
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
        Set<Object> declared = new HashSet<>();
        for (Class<?> catalogue : List.of(SharedSettings.class, PositroniumCatalogue.class, MesonCatalogue.class)) {
            for (var field : catalogue.getFields()) {
                if (field.getType() == Setting.class) {
                    declared.add(field.get(null));
                }
            }
        }
        assertThat(declared).containsExactlyInAnyOrderElementsOf(SettingNames.ALL);
    }

    @ParameterizedTest
    @CsvSource({
        "M_J,jz",
        "$J_{z}$,jz",
        "N_θ,n2",
        "α_s(0),alpha",
        "κ,kappa",
        "m_q,quark-mass",
        "N_f,flavours",
        "μ_g,gluon-mass",
        "N_max,nmax"
    })
    void aSettingIsFoundByItsSymbol(String symbol, String name) {
        assertThat(SettingNames.find(symbol).map(Setting::name)).contains(name);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.57|1.57",
                "1,57|1.57",
                "1.57,1.57|1.57",
                "4.894,1.57|4.894 1.57",
                "4.894 1.57|4.894 1.57",
                "5,1|5 1",
                "1570 MeV|1.57",
                "0,3|0.3"
            })
    void quarksHaveOneMassOrTwo(String given, String saved) {
        assertThat(Choices.NONE.with(MesonCatalogue.QUARK_MASS, given).text(MesonCatalogue.QUARK_MASS))
                .contains(saved);
    }

    @Test
    void aCommaBeforeThreeDigitsIsAmbiguous() {
        assertThatThrownBy(() -> Choices.parse("cutoff=1,000"))
                .hasMessage("cutoff '1,000' is ambiguous; write 1000 or 1.000");
        assertThat(Choices.parse("alpha=0,125; cutoff=1,8")).hasToString("alpha=0.125; cutoff=1.8");
    }

    @Test
    void whatIsSavedReadsBackUnderItsFlagAndItsField() {
        Configuration configuration = EVERYTHING.resolve();
        assertThat(((PositroniumProblem) configuration.problem()).model().loops())
                .containsExactly(0.51099895e6 / 105.6583755e6, 0.5);
        Choices saved = Choices.NONE;
        for (Setting<?> setting : SettingNames.ALL) {
            Optional<String> text = configuration.text(setting);
            if (text.isPresent()) {
                assertThat(SettingNames.find(setting.name())).contains(setting);
                assertThat(SettingNames.find(setting.field())).contains(setting);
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
            assertThat(plain.catalogue().settings().stream()
                            .filter(setting -> setting.fallback() != null
                                    && plain.text(setting).isPresent()
                                    && !plain.text(setting).equals(setting.defaultText())))
                    .isSubsetOf(PositroniumCatalogue.METHOD);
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
        assertThat(Choices.parse("annihilation=true; " + choices)
                        .resolve()
                        .text(PositroniumCatalogue.ANNIHILATION_STRENGTH))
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
