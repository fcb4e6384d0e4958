package lightfront.document;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkupTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        **$\\alpha$** => α
        M**2 => M**2
        M<sup>2</sup> &plusmn; `1` => M^2 ± 1
        1.05[^a] => 1.05⟦a⟧
        """)
    void markupOfEveryFormatIsStripped(String text, String expected) {
        assertThat(Markup.plain(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        1.05* => 1.05 => [*]
        1.049b => 1.049 => [b]
        B^a,b => B => [a, b]
        M² => M² => []
        ******** => ******** => []
        """)
    void aFootnoteMarkLeavesItsCell(String text, String rest, String marks) {
        assertThat(Cell.of(text).text()).isEqualTo(rest);
        assertThat(Cell.of(text).marks()).hasToString(marks);
    }

    @Test
    void aKeyHasAtMostThreeWords() {
        assertThat(KeyValue.of("photon mass = 0.1,,")).contains(new KeyValue("photon mass", "0.1"));
        assertThat(KeyValue.of("We find the following: nothing")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        Table 2 => 2
        TABLE XIV. Levels => 14
        Tab. 2.1: Levels => 2.1
        Table S1 - Levels => S1
        Table A.3 => A.3
        Table 2 shows the levels =>
        Table 2.1 shows the levels =>
        tab:levels =>
        """)
    void aPaperNumbersItsTablesInManyWays(String text, String expected) {
        assertThat(PaperNumber.in(text).orElse(null)).isEqualTo(expected);
    }
}
