package lightfront.thesis.mesonix;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FormatsTest {
    @Test
    void numbersAreRoundedAndPaddedAsPrintfDoes() {
        // The double nearest to 0.15 lies below it, and 0.125 is a tie.
        assertThat(Formats.real(0.15, 5, 1)).isEqualTo("  0.1");
        assertThat(Formats.real(0.125, 2, 2)).isEqualTo("0.12");
        assertThat(Formats.real(Double.NaN, 4, 1)).isEqualTo(" nan");
        assertThat(Formats.whole(-7, 3)).isEqualTo(" -7");
    }
}
