package lightfront.document.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lightfront.document.CellTable;
import lightfront.document.Sketch;
import org.junit.jupiter.api.Test;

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
}
