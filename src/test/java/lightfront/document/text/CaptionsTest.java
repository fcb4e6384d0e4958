package lightfront.document.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import lightfront.document.CellTable;
import lightfront.document.Sketch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaptionsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        Table 1: Aa⏎⏎@⏎⏎Table 2: Bb⏎⏎@ => Aa Bb
        @⏎⏎Table 1: Aa⏎⏎@⏎⏎Table 2: Bb => Aa Bb
        @⏎⏎Table 1⏎⏎Aa⏎⏎@⏎⏎Table 2⏎⏎Bb => Aa Bb
        @⏎⏎Table 5: Aa⏎⏎Table 6: Bb⏎⏎@ => Aa Bb
        @⏎⏎Table 1: Aa⏎⏎@ => Aa -
        @⏎⏎Table 2: Bb⏎⏎@ => - Bb
        @⏎⏎Table 7: Bb⏎@ => - Bb
        @⏎⏎Table 7: Aa⏎⏎@ => ? ?
        Table: Aa⏎⏎@⏎⏎Table: Bb⏎⏎@⏎⏎Table: Cc => ? ?
        Aa⏎⏎@⏎⏎Bb⏎⏎@ => Aa Bb
        @⏎⏎The next table is for Bb:⏎⏎@⏎⏎End => - Bb
        @⏎⏎Now Bb.⏎⏎@⏎⏎The end. => - Bb
        @⏎⏎Aa⏎⏎@⏎⏎Bb => ? ?
        Intro.⏎⏎@⏎⏎The table above has Aa.⏎⏎@ => ? ?
        """)
    void aCaptionGoesToItsTableOrIsDisputed(String text, String expected) {
        String plain = Sketch.lines(text).replace("@", "term B\n13S1 1.05");
        String page = Sketch.lines(text).replace("@", "|term|B|\n|-|-|\n|13S1|1.05|");
        assertThat(owners(TextReader.read(plain, Sketch.WORDS))).isEqualTo(expected);
        assertThat(owners(MarkdownReader.read(page, Sketch.WORDS))).isEqualTo(expected);
    }

    /** For each table the last word of its caption, - if it has none, or ? if one is disputed. */
    private static String owners(List<CellTable> tables) {
        return tables.stream()
                .map(table ->
                        table.disputed().isEmpty() ? ("-" + table.caption()).replaceAll(".*([A-C][a-c]).*", "$1") : "?")
                .collect(Collectors.joining(" "));
    }
}
