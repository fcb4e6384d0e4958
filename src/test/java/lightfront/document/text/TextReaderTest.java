package lightfront.document.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lightfront.document.Sketch;
import lightfront.document.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextReaderTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        Levels, B too⏎term;B⏎13S1;1,05 => term|B / 13S1|1,05
        ¬# 1:term 2:B⏎13S1 1.05¬ => term|B / 13S1|1.05
        ¬# column 1: cutoff⏎# column 2: B⏎1 1.05¬ => cutoff|B / 1|1.05
        ¬     B⏎0 1.05¬ => |B / 0|1.05
        ¬         B⏎term⏎13S1  1.05¬ => term|B / 13S1|1.05
        term⇥⇥B⏎13S1⇥1.05 => term|B / 13S1|1.05
        ,x=0,,x=1⏎term,B,B,B⏎13S1,1,2,3 => |x=0||x=1 / term|B|B|B / 13S1|1|2|3
        x y⏎a 1.049 => x|y / a|1.049
        """)
    void theHeaderIsFound(String text, String expected) {
        assertThat(Sketch.cells(TextReader.read(Sketch.lines(text), Sketch.WORDS)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        term B⏎13S1 1.05⏎term B⏎11S0 1.06 => term|B / 13S1|1.05 / 11S0|1.06
        term B⏎13S1 1.05⏎⏎# gap⏎11S0 1.06 => term|B / 13S1|1.05 / #gap / 11S0|1.06
        term B⏎13S1 1.05⏎⏎⏎# x = 2⏎11S0 1.06 => term|B / 13S1|1.05 // term|B / 11S0|1.06
        cutoff B⏎1 1.05⏎⏎cutoff time⏎1 2.5 => cutoff|B / 1|1.05 // cutoff|time / 1|2.5
        term,B⏎13S1,1.05⏎⏎x,y⏎a,2.5 => term|B / 13S1|1.05 // x|y / a|2.5
        """)
    void aTableEndsWhereAnotherBegins(String text, String expected) {
        assertThat(Sketch.cells(TextReader.read(Sketch.lines(text), Sketch.WORDS)))
                .isEqualTo(expected);
    }

    @Test
    void namesAboveValuesAreParameters() {
        assertThat(Sketch.remarks(TextReader.read("alpha,cutoff\n0.3,1\n\nterm,B\n13S1,1.05", Sketch.WORDS)
                        .get(0)))
                .containsExactly("alpha: 0.3", "cutoff: 1");
    }

    @Test
    void aDataFileKeepsItsCellsAsWritten() {
        DataFile file = DataFile.read(new Source("t", "# rows: 1\nName,value\n$a$,\"1, 2\"\n"), "name");
        assertThat(file.rows().get(0).cells()).containsExactly("$a$", "1, 2");
        assertThatThrownBy(() -> DataFile.read(new Source("t", "# rows: 2\nname\na\n"), "name"))
                .hasMessageContaining("declares 2 rows and has 1");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        13S1;1,049⏎11S0;1,118 => 13S1|1,049 / 11S0|1,118
        Our own values⏎1 3S1 1.049 => 1 3S1|1.049
        term,13S1,11S0⏎B,1.049,1.118 => term|13S1|11S0 / B|1.049|1.118
        a 1.049⏎⏎term B⏎13S1 1.05 => a|1.049 // term|B / 13S1|1.05
        """)
    void rowsWithoutAKnownHeaderAreFoundByTheirShape(String text, String expected) {
        theHeaderIsFound(text, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        cutoff term B⏎1 1.049 => 2 cells under 3 headings, and blanks do not say which is missing
        term B⏎13S1 1.049⏎13S1 1 1.049 => 3 cells under 2 headings, and blanks do not say which belong together
        term B⏎13S1 1.049⏎.. ...⏎11S0 1.118 => rows are left out as '...'
        """)
    void blanksThatLeaveARowUnclearAreAFault(String text, String reason) {
        assertThat(TextReader.read(Sketch.lines(text), Sketch.WORDS)
                        .get(0)
                        .fault()
                        .orElseThrow())
                .hasMessageStartingWith(reason);
    }

    @Test
    void aDataFileFindsKeysAndColumnsInAnyCase() {
        DataFile file = DataFile.read(new Source("t", "# J_z: 1\n# jz: 2\nA title\nName;Value\na\n"), "name", "value");
        assertThat(file.text("Jz")).contains("1");
        assertThat(file.headerLine()).isEqualTo(4);
        assertThat(file.rows().get(0).cell("NAME")).isEqualTo("a");
        assertThat(file.rows().get(0).cell("value")).isEmpty();
        assertThatThrownBy(() -> file.required("title")).hasMessageContaining("'# title: ...' is missing");
    }
}
