package lightfront.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubHeadingsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            \\begin{tabular}{cccccc} term & B \\\\ \\multicolumn{3}{c}{J_z = 1} \\\\ 13S1 & 1.0 \\\\ \\multicolumn{3}{c}{Λ = 2} \\\\ 13S1 & 1.1 \\\\ \\multicolumn{3}{c}{J_z = 0} \\\\ 13S1 & 1.2 \\end{tabular} => 1^3S_1 jz=1 B 1.0; 1^3S_1 cutoff=2 jz=1 B 1.1; 1^3S_1 cutoff=2 jz=0 B 1.2
            \\begin{tabular}{cccccc} term & B \\\\ 13S1 & 1.0 \\\\ \\multicolumn{3}{c}{grid} \\\\ 13S1 & 1.1 \\\\ \\multicolumn{3}{c}{no thesis} \\\\ 13S1 & 1.2 \\end{tabular} => 1^3S_1 B 1.0; 1^3S_1 method=grid B 1.1 ?1.2
            \\begin{tabular}{cccccc} term & B & M & f \\\\ 13S1 & 1.0 & &  \\\\  & \\multicolumn{2}{c}{J_z = 1} & Λ = 2 \\\\ 13S1 & 1.1 & 1.9 & 0.1 \\end{tabular} => 1^3S_1 B 1.0; 1^3S_1 jz=1 B 1.1; 1^3S_1 jz=1 M 1.9; 1^3S_1 cutoff=2 f 0.1
            \\begin{tabular}{cccccc} term & B & M & f \\\\ 13S1 & 1.0 & &  \\\\  & & \\multicolumn{2}{c}{J_z = 1} \\\\ 13S1 & 1.1 & 1.9 & 0.1 \\end{tabular} => 1^3S_1 B 1.0; 1^3S_1 B 1.1; 1^3S_1 jz=1 M 1.9; 1^3S_1 jz=1 f 0.1
            term,B | 13S1,1.0 | # J_z = 1 | 13S1,1.1 => 1^3S_1 B 1.0; 1^3S_1 jz=1 B 1.1
            \\begin{tabular}{cccccc} term & J_z=0 \\\\ \\multicolumn{3}{c}{Masses} \\\\ 13S1 & 1.9 \\\\ \\multicolumn{3}{c}{Λ = 2} \\\\ 13S1 & 1.8 \\end{tabular} => 1^3S_1 M 1.9; 1^3S_1 cutoff=2 M 1.8
            \\begin{tabular}{cccccc} term & B & M \\\\ 13S1 & 1.0 &  \\\\  & J_z = 1 &  \\\\ 13S1 & 1.1 & 1.9 \\end{tabular} => 1^3S_1 B 1.0; 1^3S_1 jz=1 B 1.1; 1^3S_1 jz=1 M 1.9
            \\begin{tabular}{cccccc} term & B & M & f \\\\ 13S1 & 1.0 & &  \\\\  & \\multicolumn{2}{c}{J_z = 1} &  \\\\ 13S1 & 1.1 & 1.9 & 0.1 \\end{tabular} => 1^3S_1 B 1.0; 1^3S_1 jz=1 B 1.1; 1^3S_1 jz=1 M 1.9; 1^3S_1 f 0.1
            \\begin{tabular}{cccccc} term & B & M & f \\\\ 13S1 & 1.0 & &  \\\\  & J_z = 1 & & Λ = 2 \\\\ 13S1 & 1.1 & 1.9 & 0.1 \\end{tabular} => 1^3S_1 B 1.0; 1^3S_1 jz=1 B 1.1; 1^3S_1 M 1.9; 1^3S_1 cutoff=2 f 0.1
            \\begin{tabular}{ccccc} term & B & M & B & M \\\\ 11S0 & 1.05 & 1.8 & & \\\\ & \\multicolumn{2}{c}{J_z = 1} & \\multicolumn{2}{c}{J_z = 2} \\\\ 23P2 & 0.25 & 1.9 & 0.26 & 1.91 \\end{tabular} => 1^1S_0 B 1.05; 1^1S_0 M 1.8; 2^3P_2 jz=1 B 0.25; 2^3P_2 jz=1 M 1.9; 2^3P_2 jz=2 B 0.26; 2^3P_2 jz=2 M 1.91
            """)
    void aSettingHoldsUntilAnotherRowChangesIt(String table, String expected) {
        assertThat(Tables.summary(table)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            \\begin{tabular}{cccccc} L & B \\\\ \\multicolumn{3}{c}{Triplets} \\\\ 0 & 1.0 \\\\ \\multicolumn{3}{c}{Λ = 2} \\\\ 0 & 1.1 \\\\ \\multicolumn{3}{c}{Rest} \\\\ 0 & 1.2 \\end{tabular} => S=1 L=0 B 1.0; S=1 L=0 cutoff=2 B 1.1; L=0 cutoff=2 B 1.2
            L,B | Triplets, | 0,1.0 | # next | 0,1.1 => S=1 L=0 B 1.0; S=1 L=0 B 1.1
            \\begin{tabular}{cccccc} term & B \\\\ \\multicolumn{3}{c}{Dirac} \\\\ 11S0 & 1.0 \\\\ \\multicolumn{3}{c}{Λ = 2} \\\\ 11S0 & 1.1 \\\\ \\multicolumn{3}{c}{This work, no fit} \\\\ 11S0 & 1.2 \\end{tabular} => 1^1S_0 B 1.2 ?1.0 ?1.1
            \\begin{tabular}{cccccc} term & B \\\\ \\multicolumn{3}{c}{Ref. 3, Λ = 2} \\\\ 11S0 & 1.0 \\end{tabular} => 1^1S_0 B 1.0
            \\begin{tabular}{cccccc} term & B \\\\ \\multicolumn{3}{c}{A long title, in which the name of Dirac stands by the by...} \\\\ 11S0 & 1.0 \\end{tabular} => 1^1S_0 B 1.0
            """)
    void aKindOfStateOrASourceHoldsUntilTheNextTitle(String table, String expected) {
        assertThat(Tables.summary(table)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            \\begin{tabular}{cccccc} term & B \\\\ \\multicolumn{3}{c}{with annihilation} \\\\ 13S1 & 1.0 \\\\ \\multicolumn{3}{c}{Exchange alone} \\\\ 13S1 & 1.1 \\\\ 23S1 & 0.2 \\end{tabular} => 1^3S_1 B 1.0; 1^3S_1 B 1.1; 2^3S_1 B 0.2 ?Exchange alone
            \\begin{tabular}{cccccc} term & B \\\\ \\multicolumn{3}{c}{Levels} \\\\ \\multicolumn{3}{c}{with annihilation} \\\\ 13S1 & 1.0 \\end{tabular} => 1^3S_1 B 1.0
            \\begin{tabular}{cccccc} term & B \\\\ \\multicolumn{3}{c}{without annihilation} \\\\ 13S1 & 1.0 \\\\ \\multicolumn{3}{c}{Further} \\\\ 23S1 & 0.2 \\end{tabular} => 1^3S_1 B 1.0; 2^3S_1 B 0.2
            \\begin{tabular}{cccccc} term & B \\\\ \\multicolumn{3}{c}{x = 2} \\\\ 13S1 & 1.0 \\end{tabular} => 1^3S_1 B 1.0 ?x=2
            \\begin{tabular}{cccccc} term & B \\\\ \\multicolumn{3}{c}{\\setup} \\\\ 13S1 & 1.0 \\end{tabular} => line 1: the sub-heading '\\setup' holds the unknown macro \\setup
            """)
    void whatIsNotUnderstoodIsCounted(String table, String expected) {
        assertThat(Tables.summary(table)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            Further, => 1
            Dirac, => 0
            Masses, => 0
            x = 2, => 0
            Triplets, => 0
            `# further` => 0
            """)
    void onlyATitleThatSaysNothingIsNoted(String title, int notes) {
        assertThat(Tables.read("term,B | 11S0,1.05 | " + title + " | 13S1,1.00").notes())
                .hasSize(notes);
    }
}
