package lightfront.fit;

import static org.assertj.core.api.Assertions.assertThat;

import lightfront.meson.MesonTerm;
import lightfront.settings.MesonCatalogue;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuredMassesTest {
    @ParameterizedTest
    @CsvSource({"CHARMONIUM, 9, 1^3D_1, 3.7737", "BOTTOMONIUM, 14, 2^1S_0, 9.999", "BC, 2, 2^1S_0, 6.8712"})
    void theyIncludeThoseThatWereNotFitted(MesonCatalogue system, int count, String term, double mass) {
        assertThat(MeasuredMasses.of(system))
                .hasSize(count)
                .containsEntry(MesonTerm.parse(term).toTerm(), mass);
    }
}
