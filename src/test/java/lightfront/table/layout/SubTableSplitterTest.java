package lightfront.table.layout;

import static org.assertj.core.api.Assertions.assertThat;

import lightfront.table.Tables;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubTableSplitterTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            \\begin{tabular}{cccccc} term & M \\\\  & (MeV) \\\\ 11S0 & 1.01 \\end{tabular} => 1^1S_0 M (MeV) 1.01
            \\begin{tabular}{cccccc} \\multicolumn{2}{c}{J_z = 1} \\\\ term & B \\\\ 13S1 & 1.00 \\end{tabular} => 1^3S_1 B 1.00
            \\begin{tabular}{cccccc} Levels & \\\\ term & B \\\\ 13S1 & 1.00 \\end{tabular} => 1^3S_1 B 1.00
            \\begin{tabular}{cccccc} term & B \\\\ 11S0 &  \\\\ 13S1 & 1.00 \\end{tabular} => 1^3S_1 B 1.00
            \\begin{tabular}{cccccc} B & term \\\\  -- & 11S0 \\\\ 1.00 & 13S1 \\end{tabular} => 1^3S_1 B 1.00
            \\begin{tabular}{cccccc}  & \\multicolumn{2}{c}{state} \\\\  & 11S0 & 13S1 \\\\ B & 1.05 & 1.00 \\end{tabular} => 1^1S_0 B 1.05; 1^3S_1 B 1.00
            \\begin{tabular}{cccccc} cutoff & B & B \\\\  & 11S0 & 13S1 \\\\ 1 & 1.05 & 1.00 \\end{tabular} => 1^1S_0 B 1.05; 1^3S_1 B 1.00
            \\begin{tabular}{cccccc} term & \\multicolumn{2}{c}{B} \\\\  & \\multicolumn{2}{c}{Λ} \\\\  & 1.0 & 1.8 \\\\ 11S0 & 1.05 & 1.16 \\end{tabular} => 1^1S_0 cutoff=1 B 1.05; 1^1S_0 cutoff=1.8 B 1.16
            \\begin{tabular}{cccccc} cutoff & B_s \\\\ 1.8 & -- \\\\ 1 & 1.05 \\end{tabular} => line 1 B_s 1.05
            \\begin{tabular}{cccccc} B_s & B_t \\\\ 1.05x & -- \\\\ 1.05 & 1.00 \\end{tabular} => line 1: under 'B_s', '1.05x' is not a number
            \\begin{tabular}{cccccc} term & B \\\\  & alpha 0.30 \\\\ 11S0 & 1.05 \\end{tabular} => 1^1S_0 B 1.05
            \\begin{tabular}{cccccc}  & B \\\\ term &  \\\\ 11S0 & 1.05 \\end{tabular} => 1^1S_0 B 1.05
            \\begin{tabular}{cccccc}  & B_s \\\\ cutoff &  \\\\ 1 & 1.05 \\\\ 2 & 1.16 \\end{tabular} => cutoff=1 B_s 1.05; cutoff=2 B_s 1.16
            \\begin{tabular}{cccccc}  & B \\\\ J_z = 0 &  \\\\ 13S1 & 1.00 \\\\ J_z = 1 &  \\\\ 13S1 & 1.01 \\end{tabular} => 1^3S_1 jz=0 B 1.00; 1^3S_1 jz=1 B 1.01
            \\begin{tabular}{cccccc} term & J_z=0 & & J_z=1 &  \\\\  & B & M & B & M \\\\ 13S1 & 1.0 & 1.9 & 1.1 & 1.8 \\end{tabular} => 1^3S_1 jz=0 B 1.0; 1^3S_1 jz=0 M 1.9; 1^3S_1 jz=1 B 1.1; 1^3S_1 jz=1 M 1.8
            \\begin{tabular}{cccccc} B \\\\ 1.05 \\\\ M^2 \\\\ 3.9 \\end{tabular} => line 1 B 1.05; line 1 M^2 3.9
            \\begin{tabular}{cccccc} i & term & B \\\\  & 11S0 & -- \\\\ 2 & 13S1 & 1.00 \\end{tabular} => 1^3S_1 B 1.00
            \\begin{tabular}{cccccc} cutoff & \\multicolumn{2}{c}{state} \\\\  & 11S0 & 13S1 \\\\   & B & B \\\\ 1 & 1.05 & 1.00 \\end{tabular} => 1^1S_0 B 1.05; 1^3S_1 B 1.00
            \\begin{tabular}{cccccc} \\multirow{2}{*}{term} & \\multirow{2}{*}{B(11S0)} & M \\\\  & & (MeV) \\\\ 11S0 & 1.05 & 1.01 \\end{tabular} => 1^1S_0 B 1.05; 1^1S_0 M (MeV) 1.01
            \\begin{tabular}{cccccc} \\multirow{2}{*}{11S0} & M \\\\  & (MeV) \\\\ x & 1.01 \\end{tabular} => line 1 M (MeV) 1.01
            % columns: term,B | state,E | 11S0,- | 13S1,1.00 => 1^3S_1 B 1.00
            % columns: term,B | state,E | 11S0,lost | 13S1,1.00 => line 3: under 'E', 'lost' is not a number
            \\begin{tabular}{cccccc} J_z=1 & & J_z=0 \\\\ B_t & B_t & M \\\\ 1.0 & 1.1 & 1.9 \\end{tabular} => jz=1 B_t 1.0; line 1 B_t 1.1; jz=0 M 1.9
            \\begin{tabular}{cccccc} term & B &  \\\\  & & M \\\\ 11S0 & 1.05 & 1.9 \\end{tabular} => 1^1S_0 B 1.05; 1^1S_0 M 1.9
            \\begin{tabular}{cc} \\multirow{2}{*}{term} & \\multirow{2}{*}{B} \\\\ & \\\\ 11S0 & 1.05 \\end{tabular} => 1^1S_0 B 1.05
            """)
    void theHeadEndsAtTheFirstRowOfValues(String table, String expected) {
        assertThat(Tables.summary(table)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            % Masses | \\begin{tabular}{cccccc} \\diagbox{state}{Λ} & 1.0 & 1.8 \\\\ 11S0 & 1.9 & 1.8 \\end{tabular} => 1^1S_0 cutoff=1 M 1.9; 1^1S_0 cutoff=1.8 M 1.8
            % Masses | \\begin{tabular}{cccccc} n / Λ & 1.0 & 1.8 \\\\ 3 & 1.9 & 1.8 \\\\ 3 & 1.7 &  \\end{tabular} => N=3 cutoff=1 M 1.9; N=3 cutoff=1.8 M 1.8; N=3 cutoff=1 M 1.7
            % Masses | \\begin{tabular}{cccccc} term & J_z & & 0 & 1 \\\\ 13S1 & & & 1.9 & 1.8 \\end{tabular} => 1^3S_1 jz=0 M 1.9; 1^3S_1 jz=1 M 1.8
            % Masses | \\begin{tabular}{cccccc} method & grid & thesis \\\\ 13S1 & 1.9 & 1.8 \\end{tabular} => 1^3S_1 method=grid M 1.9; 1^3S_1 method=thesis M 1.8
            """)
    void aNameWithItsValuesHeadsAColumnEach(String table, String expected) {
        assertThat(Tables.summary(table)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            \\begin{tabular}{cccccc} term & B \\\\ 11S0 & 1.05 \\\\ term & M^2 \\\\ 11S0 & 3.9 \\end{tabular} => 1^1S_0 B 1.05; 1^1S_0 M^2 3.9
            \\begin{tabular}{cccccc} term & B \\\\ 13S1 & 1.00 \\\\  & J_z=1 \\\\ term & B \\\\ 13S1 & 1.01 \\end{tabular} => 1^3S_1 B 1.00; 1^3S_1 jz=1 B 1.01
            \\begin{tabular}{cccccc} term & B \\\\ 11S0 & 1.05 \\\\ 13S1 & unbound \\\\ term & M^2 \\\\ 11S0 & 3.9 \\end{tabular} => 1^1S_0 B 1.05; 1^1S_0 M^2 3.9 ?unbound
            \\begin{tabular}{cccccc} term & B \\\\ 11S0 & 1.05 \\\\ 13S1 & 1.00 \\\\ term & M^2 \\\\ 11S0 & 3.9 \\end{tabular} => 1^1S_0 B 1.05; 1^3S_1 B 1.00; 1^1S_0 M^2 3.9
            \\begin{tabular}{cccccc} term & B \\\\ \\multicolumn{2}{c}{J_z = 1} \\\\ 13S1 & 1.00 \\\\ term & M^2 \\\\ 13S1 & 3.9 \\\\ \\multicolumn{2}{c}{J_z = 0} \\\\ 13S1 & 3.8 \\end{tabular} => 1^3S_1 jz=1 B 1.00; 1^3S_1 jz=1 M^2 3.9; 1^3S_1 jz=0 M^2 3.8
            \\begin{tabular}{cccccc} term & B & M \\\\ 13S1 & 1.00 &  \\\\ x & J_z=1 & J_z=0 \\\\ term & B & B \\\\ 13S1 & 1.01 & 1.02 \\end{tabular} => 1^3S_1 B 1.00; 1^3S_1 jz=1 B 1.01; 1^3S_1 jz=0 B 1.02
            \\begin{tabular}{cccccc} term & B & M \\\\ 13S1 & 1.00 &  \\\\ 23S1 & 0.25 &  \\\\  & J_z=1 & J_z=0 \\\\  & & (MeV) \\\\ term & B & M \\\\ 13S1 & 1.01 & 1.02 \\end{tabular} => 1^3S_1 B 1.00; 2^3S_1 B 0.25; 1^3S_1 jz=1 B 1.01; 1^3S_1 jz=0 M (MeV) 1.02
            \\begin{tabular}{cccccc} cutoff & B_s \\\\ 1 & 1.05 \\\\ 2 & 1.16 \\\\ cutoff & B_t \\\\ 1 & 1.00 \\end{tabular} => cutoff=1 B_s 1.05; cutoff=2 B_s 1.16; cutoff=1 B_t 1.00
            \\begin{tabular}{cccccc} cutoff & B \\\\ 1 & 1.05 \\\\ 13S1 &  \\\\ cutoff & M \\\\ 1 & 1.9 \\end{tabular} => line 1 B 1.05; 1^3S_1 M 1.9
            \\begin{tabular}{cc} term & B \\\\ 13S1 & 1.00 \\\\ term & M^2 \\\\ | % J_z = 1 | 13S1 & 3.9 \\end{tabular} => 1^3S_1 B 1.00; 1^3S_1 jz=1 M^2 3.9
            """)
    void aLaterHeadStartsAnew(String table, String expected) {
        assertThat(Tables.summary(table)).isEqualTo(expected);
    }
}
