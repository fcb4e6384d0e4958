package lightfront.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FootnotesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            \\begin{tabular}{cccccc} term & B \\\\ 13S1 & 1.0^a \\\\ 13S1 & 1.1 \\\\ \\multicolumn{3}{c}{^a J_z = 1} \\end{tabular} => 1^3S_1 jz=1 B 1.0; 1^3S_1 B 1.1
            \\begin{tabular}{cccccc} term & B^a & M & time^a \\\\ 13S1 & 1.0 & 1.9 &  \\\\ \\multicolumn{3}{c}{^a J_z = 1} \\end{tabular} => 1^3S_1 jz=1 B 1.0; 1^3S_1 M 1.9
            \\begin{tabular}{cccccc} term & B \\\\ 13S1^a & 1.0 \\\\ 13S1 & 1.1 \\\\ \\multicolumn{3}{c}{\\tnote{a} J_z = 1} \\end{tabular} => 1^3S_1 jz=1 B 1.0; 1^3S_1 B 1.1
            \\begin{tabular}{cccccc} term & B \\\\ 13S1 & 1.0 \\\\ \\multicolumn{3}{c}{^b J_z = 1} \\\\ \\multicolumn{3}{c}{^a x = 2} \\\\ \\multicolumn{3}{c}{^c was 1.0496} \\\\ \\multicolumn{3}{c}{^d good} \\end{tabular} => 1^3S_1 B 1.0 ?x = 2 ?J_z = 1 ?was 1.0496
            % jz: 0 | term,B | 13S1,1.0 | All for J_z = 1 => 1^3S_1 B 1.0 ?jz=1
            % jz: 1 | term,B | 13S1,1.0 | # for J_z = 1 => 1^3S_1 B 1.0
            \\begin{tabular}{cccccc} term & B \\\\ 13S1 & 1.0 \\\\ \\rows \\end{tabular} => line 1: the row '\\rows' holds the unknown macro \\rows
            \\begin{tabular}{cccccc} term & B & note \\\\ 13S1 & 1.0 & \\\\ see & & \\rows \\end{tabular} => line 1: the row 'see \\rows' holds the unknown macro \\rows
            \\begin{tabular}{cccccc} term & B \\\\ 13S1 & 1.0 \\\\ see \\rows \\end{tabular} => 1^3S_1 B 1.0
            """)
    void aNoteHoldsForWhatBearsItsMark(String table, String expected) {
        assertThat(Tables.summary(table)).isEqualTo(expected);
    }

    @Test
    void anyOtherHoldsForTheWholeTable() {
        Table table = Tables.read("term,B | 13S1,1.0 | All for J_z = 1 | ^a good");
        assertThat(table.settings()).hasToString("jz=1");
        assertThat(table.notes()).isEmpty();
    }
}
