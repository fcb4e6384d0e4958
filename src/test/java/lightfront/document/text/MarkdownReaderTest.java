package lightfront.document.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lightfront.document.CellTable;
import lightfront.document.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkdownReaderTest {
    @Test
    void textHoldsToTheEndOfTheFirstSectionWithATable() {
        String table = "\n\n|B|\n|-|\n|1|2|\n\n";
        List<CellTable> tables = MarkdownReader.read("Intro\n\n# One\n\nFirst" + table + "# Two" + table, Sketch.WORDS);
        assertThat(Sketch.cells(tables)).isEqualTo("B / 1|2 // B / 1|2");
        assertThat(Sketch.remarks(tables.get(1))).containsExactly("Two", "Intro");
    }

    @Test
    void aCodeBlockKeepsItsLines() {
        assertThat(MarkdownReader.read("Text\n\n```\nterm B\n13S1 1.049\n```", Sketch.WORDS))
                .extracting(CellTable::line)
                .containsExactly(4);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        ¬# alpha: 0.3⏎⏎@¬ => COMMENT alpha: 0.3
        <!-- alpha: 0.3 -->⏎⏎@ => COMMENT alpha: 0.3
        ---⏎alpha: 0.3⏎cutoff: 1⏎---⏎⏎@ => COMMENT cutoff: 1
        ¬## Levels⏎⏎@¬ => SECTION Levels
        Table 1: Levels⏎⏎@ => CAPTION Table 1: Levels
        @⏎⏎[^a]: From a fit => NOTE From a fit
        """)
    void eachBlockBecomesARemarkOfItsKind(String page, String expected) {
        CellTable table = MarkdownReader.read(Sketch.lines(page).replace("@", "|B|\n|-|\n|1.05|"), Sketch.WORDS)
                .get(0);
        assertThat(table.scope().remarks())
                .extracting(remark -> remark.kind().name() + " " + remark.text())
                .containsExactly(expected);
    }
}
