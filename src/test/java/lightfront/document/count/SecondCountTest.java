package lightfront.document.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import lightfront.document.CellTable;
import lightfront.document.Row;
import lightfront.document.Scope;
import lightfront.document.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecondCountTest {
    private static List<String> strays(String text) {
        return SecondCount.strays(Sketch.lines(text), List.of()).stream()
                .map(SecondCount.Stray::number)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1^3S_1 1.049",
                "2³P₁, 1.049(2)",
                "a,1.049,b",
                "the lowest   1.049   of all",
                "1.049",
                "- triplet: 1.049",
                "State 0: B = 1.049",
                "$\\Lambda=1.8$ & $1.049$ & the lowest state \\\\",
                "<tr><td>a</td><td>1.049</td></tr>",
                "#1,1.049",
                "\\[ \\begin{array}{cc} 1 & 1.049 \\end{array} \\]",
                "\\begin{table}\\caption{At 0.3} The value is 1.049.\\end{table}"
            })
    void rowsAreFound(String text) {
        assertThat(strays(text)).containsExactly("1.049");
    }

    @Test
    void twoDecimalsAreEnoughAmongOtherRows() {
        assertThat(strays("1  1.05⏎2  1,049")).containsExactly("1.05", "1,049");
        assertThat(strays("Python  3.11")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "The $1^3S_1$ level lies at 1.049.",
                "The triplet lies at⏎$1.049$⏎and no lower.",
                "We use (0.125,0.250,0.375) here.",
                "$B(1^3S_1) = 1.049$",
                "It is \\cite{a} 1.049 \\cite{b} at most.",
                "α = 1/137.036, p = (0.125, −0.250, 0.375)",
                "2.3 Triplet states",
                "Triplet, Eq. (3.12)",
                "run --q2 0,0.125,0.250",
                "\\begin{align} 1^3S_1: B &= 1.049 \\\\ & 0.125 \\end{align}",
                "\\beq⏎1.049, 0.125⏎\\eeq",
                "$\\left( \\begin{array}{cc} 1.049 & 0.125 \\\\ 0.125 & 1.049 \\end{array} \\right)$",
                "\\begin{tikzpicture}⏎0.125 1.049⏎\\end{tikzpicture}",
                "\\newcommand{\\B}{1.049}⏎\\definecolor{b}{rgb}{0.122,0.467,0.706}⏎\\Line(0.125,0.250,0.375)",
                "\\begin{table}\\vspace{-0.125cm}\\includegraphics[scale=0.875]{x}\\end{table}",
                "[1] Phys. Rev. D 55, 123 (1997),⏎0905.1234,⏎10.1103/PhysRevD.55.123",
                "# 1^3S_1,1.049⏎#1^3S_1,1.049⏎<!-- 1^3S_1⏎1.049 -->",
                "\\begin{document}⏎a % 1^3S_1 & 1.049⏎\\iffalse 1^3S_1 & 1.049 \\fi"
            })
    void allElseIsQuiet(String text) {
        assertThat(strays(text)).isEmpty();
    }

    @Test
    void aCellClaimsOneNumberAndTheNearest() {
        String text = "13S1 1.049\n\n13S1 &\n1.049\n\n13S1 1.049";
        CellTable table = CellTable.of(
                3, List.of(), "", Scope.EMPTY, List.of(Row.of(3, List.of("13S1", "1.049"))), false, Optional.empty());
        assertThat(SecondCount.strays(text, List.of(table)))
                .extracting(SecondCount.Stray::line)
                .containsExactly(1, 6);
    }
}
