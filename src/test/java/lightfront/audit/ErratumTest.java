package lightfront.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErratumTest {
    @ParameterizedTest
    @CsvSource({"true,proven", "false,likely"})
    void aCauseIsProvenOrLikely(boolean proven, String certainty) {
        Erratum erratum = new Erratum("e", "t", Grade.MISPRINT, "w", "c", proven, "v", Optional.empty(), List.of());
        assertThat(erratum.certainty()).isEqualTo(certainty);
        assertThat(erratum.proven()).isEqualTo(proven);
    }

    @Test
    void aCorrectionBelongsToItsOwnPlaceAlone() {
        Erratum erratum = Fixture.erratum("T,1^3S_1,B,9.0,1.0,\n");
        assertThat(Fixture.audit(Fixture.HEAD + "term,B\n1^1S_0,9.0\n1^3S_1,9.0")
                        .checks())
                .map(check -> erratum.correctionOf(check).isPresent())
                .containsExactly(false, true);
    }
}
