package lightfront.document.tex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import lightfront.document.CellTable;
import lightfront.document.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TexPaperTest {
    /** T stands for a tabular, and F for a float with a caption and a tabular. */
    private static List<CellTable> read(String paper) {
        String whole = Sketch.lines(paper)
                .replaceAll("\\bF\\b", "\\\\begin{table}\\\\caption{c} T \\\\end{table}")
                .replaceAll("\\bT\\b", "\\\\begin{tabular}{c}1\\\\end{tabular}");
        return TexPaper.read(whole, new ArrayList<>());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        T⏎⏎F \\begin{table}\\caption{image}\\end{table} F => [[], [1], [3]]
        \\begin{table}\\caption{c} T T \\end{table} F => [[1], [1], [2]]
        \\begin{table}\\caption*{c} T \\end{table} \\begin{figure}\\caption{c} T \\end{figure} F => [[], [], [1]]
        \\begin{center} T \\captionof{table}{c}\\end{center}⏎⏎F => [[1], [2]]
        F \\begin{table}\\ContinuedFloat\\caption{c} T \\end{table} => [[1], [1]]
        \\begin{longtable}{c}\\caption{c}\\\\ 1\\end{longtable} F => [[1], [2]]
        \\chapter{a} F \\chapter*{b} \\chapter{c} F F \\appendix\\chapter{d} F => [[1.1], [2.1], [2.2], [A.1]]
        \\numberwithin{table}{section}\\section{a} F \\section{b} F => [[1.1], [2.1]]
        F \\setcounter{table}{0}\\renewcommand{\\thetable}{S\\arabic{table}} F => [[1], [S1]]
        \\renewcommand{\\thetable}{\\fnsymbol{table}} F => [[]]
        """)
    void tablesAreNumberedAsLatexDoes(String text, String expected) {
        assertThat(read(text).stream().map(CellTable::paperNumbers).toList()).hasToString(expected);
    }

    @Test
    void remarksComeFromTheFloatTheCommentsAndTheSections() {
        CellTable table =
                read("\\section{Results}⏎% alpha: 0.3⏎\\begin{table}\\caption{Levels\\label{x}} T Note. \\end{table}")
                        .get(0);
        assertThat(Sketch.remarks(table)).containsExactly("alpha: 0.3", "Levels", "Note.", "Results");
        assertThat(table.labels()).containsExactly("x");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        \\begin{table}\\caption{a} T \\caption{b} T \\end{table} => [[a], [b]]
        \\begin{table} One T Two T \\end{table} => [[One], [Two]]
        \\begin{table} Both T T \\end{table} => [[Both], [Both]]
        \\begin{table} T T Both \\end{table} => [[Both], [Both]]
        \\begin{table}\\caption{far}\\begin{subtable}{1cm}\\caption{near} T \\end{subtable}\\end{table} => [[near, far]]
        Above:⏎⏎T => [[Above:]]
        T⏎⏎Table 1: Below => [[Table 1: Below]]
        """)
    void textGoesToTheTabularsThatItIsAbout(String text, String expected) {
        assertThat(read(text).stream().map(Sketch::remarks).toList()).hasToString(expected);
    }

    @Test
    void captionsThatDoNotMatchTheTabularsAreDisputed() {
        assertThat(read("\\begin{table}\\caption{a} T T \\caption{b} T \\end{table}"))
                .hasSize(3)
                .allSatisfy(table -> assertThat(table.disputed()).hasSize(2));
    }

    @Test
    void aFloatCannotShareTooMuch() {
        assertThatThrownBy(() -> read("\\begin{table}" + "\\label{a} T ".repeat(129)))
                .hasMessageContaining("too many tabulars");
    }
}
