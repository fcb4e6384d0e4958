package lightfront.table.layout;

import static org.assertj.core.api.Assertions.assertThat;

import lightfront.table.Tables;
import lightfront.table.value.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReshapingTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            \\begin{tabular}{cccccc} term & \\multicolumn{2}{c}{B} \\\\ 11S0 & 1.05 & (2) \\\\ 13S1 & 1.00 \\end{tabular} => 1^1S_0 B 1.05 ±0.02; 1^3S_1 B 1.00
            \\begin{tabular}{cccccc} term & B & & & M \\\\ 11S0 & 1.05 & ± & 0.02 & 1.9 \\end{tabular} => 1^1S_0 B 1.05 ±0.02; 1^1S_0 M 1.9
            \\begin{tabular}{cccccc} term & B &  \\\\ 11S0 & 1.05 & (2)^a \\\\ 13S1 & 1.00 &  \\\\ ^a J_z = 1 \\end{tabular} => 1^1S_0 jz=1 B 1.05 ±0.02; 1^3S_1 B 1.00
            \\begin{tabular}{cccccc} B_s & remark &  \\\\ 1.05 & see & (2) \\end{tabular} => line 1 B_s 1.05
            """)
    void anErrorInAColumnOfItsOwnJoinsItsValue(String table, String expected) {
        assertThat(Tables.summary(table)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            term,11S0,13S1 | B,1.05,1.00 | error,0.01,0.02 => 1^1S_0 B 1.05 ±0.01; 1^3S_1 B 1.00 ±0.02
            \\begin{tabular}{cccccc} J_z & \\multicolumn{2}{c}{1} & 0 \\\\ term & 13S1 & 23S1 & 11S0 \\\\ B & 1.00 & 0.25 & 1.05 \\end{tabular} => 1^3S_1 jz=1 B 1.00; 2^3S_1 jz=1 B 0.25; 1^1S_0 jz=0 B 1.05
            B,M | 1.05,1.9 => line 2 B 1.05; line 2 M 1.9
            \\begin{tabular}{cccccc}  & J_z=1 & J_z=0 \\\\  & 13S1 & 11S0 \\\\ B & 1.00 & 1.05 \\end{tabular} => 1^3S_1 jz=1 B 1.00; 1^1S_0 jz=0 B 1.05
            run,B_s | M,1.05 => line 2 B_s 1.05
            \\begin{tabular}{cccccc} cutoff & 1 & 2 \\\\ B_s & \\multirow{2}{*}{1.05} & 1.16 \\\\ M^2 & & 3.8 \\end{tabular} => cutoff=1 B_s 1.05; cutoff=2 B_s 1.16; cutoff=2 M^2 3.8
            \\begin{tabular}{ccc}  & J_z=1 & J_z=0 \\\\  & 13S1 & 11S0 \\\\ B & 1.00 & 1.05 \\\\ error & 0.01 & 0.02 \\end{tabular} => 1^3S_1 jz=1 B 1.00 ±0.01; 1^1S_0 jz=0 B 1.05 ±0.02
            """)
    void quantitiesDownTheFirstColumnTurnTheTable(String table, String expected) {
        assertThat(Tables.summary(table)).isEqualTo(expected);
    }

    @Test
    void aTurnedValueKeepsItsLine() {
        assertThat(Tables.read("term,11S0 | B,1.05 | M,1.9").entries())
                .map(Entry::line)
                .containsExactly(2, 3);
    }
}
