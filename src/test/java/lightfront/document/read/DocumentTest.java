package lightfront.document.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lightfront.document.Sketch;
import lightfront.document.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentTest {
    private static Document read(String name, String text) {
        return Document.read(new Source(name, Sketch.lines(text)), Sketch.WORDS);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        t => [["B"], [1.049]]
        t => {{"B"}, {1.049}}
        t.yml => B: [1.049]
        t => |B|⏎|-|⏎|1.049|
        t.md => Text⏎⏎```⏎B⏎1.049⏎```
        t => +---+⏎| B |⏎|---|⏎| 1.049 |
        t.csv => \\begin{tabular}{c}B\\\\1.049\\end{tabular}
        t.json => B⏎1.049
        """)
    void theContentPicksTheReader(String name, String text) {
        assertThat(Sketch.cells(read(name, text).tables())).isEqualTo("B / 1.049");
    }

    @Test
    void coloursAndLineEndsOfATerminalAreLeftOut() {
        assertThat(Sketch.cells(
                        read("t", "\uFEFFB\r\n\u001B[1;31m1.049\u001B[0m\r").tables()))
                .isEqualTo("B / 1.049");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        %PDF-1.5 => t: a PDF is not read
        Nothing here => t: the file holds no table
        \\begin{document}⏎1^3S_1 1.049 => t, line 2: the values are in a layout that is not read
        [[1.049⏎ => t, line 2: the JSON is damaged
        {{1.049 => t, line 1: a list, string or comment is not closed
        {{1}}⏎1.049 => t, line 2: a number stands outside the lists
        \\begin{tabular}{c}1 => t, line 1: this tabular has no \\end
        \\startdata 1 => t, line 1: \\startdata has no \\enddata
        """)
    void aRefusalSaysWhereAndWhy(String text, String message) {
        assertThatThrownBy(() -> read("t", text)).hasMessageStartingWith(message);
    }
}
