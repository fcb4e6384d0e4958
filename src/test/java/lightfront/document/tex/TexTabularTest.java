package lightfront.document.tex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import lightfront.document.CellTable;
import lightfront.document.ReadFault;
import lightfront.document.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TexTabularTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        cc => a & b \\\\[2pt] \\hline [c] & {d & e} => a|b / [c]|d e
        ccc => \\multicolumn{2}{c}{a} & b => a|a|b
        cc => \\multirow{2}{*}{a} & b \\\\ & c => a|b / a|c
        lr@{.}l => a & 1 & 05 => a|1.05
        cc => a & b \\\\ % at rest⏎ % c & d \\\\⏎ => a|b#at rest
        c => a \\endfirsthead b \\endhead c \\endfoot d => a / d / c
        """)
    void aBodyIsCutIntoCells(String columns, String body, String expected) {
        String paper = "\\begin{tabular}{" + columns + "}" + Sketch.lines(body) + "\\end{tabular}";
        assertThat(Sketch.cells(TexPaper.read(paper, new ArrayList<>()))).isEqualTo(expected);
    }

    @Test
    void aFaultStaysWithinItsTable() {
        List<CellTable> tables = TexPaper.read(
                "\\begin{tabular}{cc}\na} & 1.5\\end{tabular}\\begin{tabular}{c}b\\end{tabular}", new ArrayList<>());
        assertThat(Sketch.cells(tables)).isEqualTo("a|1.5 // b");
        assertThat(tables)
                .extracting(table -> table.fault().map(ReadFault::line).orElse(0))
                .containsExactly(2, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        cc => & a \\\\ \\multirow{-2}{*}{b} & c => b|a / b|c
        *{2}{r@{$\\pm$}l} => 1 & 2 & 3 & 4 => 1±2|3±4
        r@{(}l => 1.05 & 2 => 1.05(2)
        cc => wide & wider \\kill a & b => a|b
        cc => \\cutinhead{t} a & b => t / a|b
        c => \\begin{tabular}{c}a\\\\b\\end{tabular} => a b
        c => \\begin{tabular}{cc}a&b\\end{tabular} \\\\ c => a|b // c
        """)
    void soIsOneInARarerLayout(String columns, String body, String expected) {
        aBodyIsCutIntoCells(columns, body, expected);
    }
}
