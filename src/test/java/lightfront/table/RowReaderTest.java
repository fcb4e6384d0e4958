package lightfront.table;

import static org.assertj.core.api.Assertions.assertThat;

import lightfront.settings.Origin;
import lightfront.table.value.Entry;
import lightfront.table.value.Unchecked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowReaderTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            n,L,S,J,B | 2,1,1,0,0.26 => 2^3P_0 B 0.26
            (n, L, S, J);B | (2, 1, 1, 0);0.26 => 2^3P_0 B 0.26
            C,term,B,M | -1,11S0,1.05,1.9 => 1^1S_0 B 1.05; 1^1S_0 M 1.9 !C=-1
            C,term,B | +,11S0,1.05 | -,21S0,0.26 => 1^1S_0 B 1.05; 2^1S_0 B 0.26 !C=-1
            H,term,B | 1,13S1,1.05 | -,21S0,0.26 => 1^3S_1 B 1.05; 2^1S_0 B 0.26
            J^PC,name,M | 1--,eta_c,3.0 => 1^1S_0 eta_c M 3.0 !J=1 P=-1 C=-1
            name,term,M | J/psi,11S0,3.0 => 1^1S_0 M 3.0 !1^3S_1 J/psi
            name,M | eta_c,3.0 | J/psi,3.1 | glueball,2.0 => 1^1S_0 eta_c M 3.0; 1^3S_1 J/psi M 3.1; glueball M 2.0
            state,B_s | ground,1.05 => line 2 B_s 1.05
            state,B | 2(3)S(1),0.25 => 2^3S_1 B 0.25
            """)
    void aRowsLabelsAddUpOrContradictEachOther(String table, String expected) {
        assertThat(Tables.summary(table)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            cutoff,B_s | Λ = 2,1.16 | ETPT,1.1 | 1,1.05 => cutoff=2 B_s 1.16; ETPT B_s 1.1; cutoff=1 B_s 1.05
            loop,B_s | none,1.05 | 2,1.06 => loop=none B_s 1.05; loop=2 B_s 1.06
            grid,B_s | 7×5,1.05 | 9,1.06 => n1=7 n2=5 B_s 1.05; n1=9 n2=9 B_s 1.06
            N_max=L_max,M | 8,3.0 | 16,3.1 => nmax=8 lmax=8 M 3.0; nmax=16 lmax=16 M 3.1
            term,Q^2,F,B | 11S0,0.5,0.9,1.05 => 1^1S_0 Q^2=0.5 F 0.9; 1^1S_0 B 1.05
            % For Q^2 = 0.5 | term,F | 11S0,0.9 => 1^1S_0 Q^2=0.5 F 0.9
            term (J_z=1),B,term (J_z=0),B | 13S1,1.00,13S1,1.01 => 1^3S_1 jz=1 B 1.00; 1^3S_1 jz=0 B 1.01
            term B | 13S1 1.00 # J_z = 1 | 13S1 1.01 => 1^3S_1 jz=1 B 1.00; 1^3S_1 B 1.01
            quantity,cutoff,11S0 | B,1,1.05 | B,2,1.16 | time,2,0.5 => 1^1S_0 cutoff=1 B 1.05; 1^1S_0 cutoff=2 B 1.16 ?0.5
            jz,cutoff,B_s | 0,ETPT,1.1 => ETPT B_s 1.1
            cutoff,B_s | 1,1.05 | ETPT,1.1 => line 2 B_s 1.05; ETPT B_s 1.1
            B_s,remark | 1.05,at Λ = 1.000 => line 2 B_s 1.05
            """)
    void aCellGivesAParameter(String table, String expected) {
        assertThat(Tables.summary(table)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            B_s,remark | 1.05,was 1.049 | 1.06,x = 2 | 1.07,on | 1.08,run 2 => line 2 B_s 1.05; line 3 B_s 1.06; line 4 B_s 1.07; line 5 B_s 1.08 ?was 1.049 ?x = 2 ?on
            B_s,error | 1.05(2),0.1 | 1.06,- => line 2 B_s 1.05 ±0.02; line 3 B_s 1.06
            M,error | 1.9(2),0.1 => line 2 M 1.9 ±0.2 ?0.1
            term,cutoff,B | 11S0,1.8,1.05 | 1.00,1.8, => 1^1S_0 B 1.05 ?1.00
            \\begin{tabular}{cccccc} term & B &  \\\\ 11S0 & 1.05 & 2.5 \\end{tabular} => 1^1S_0 B 1.05 ?2.5
            \\begin{tabular}{cccccc} term & B(jz=0) & B(jz=1) & M & M \\\\ 13S1 & \\multicolumn{4}{c}{1.00} \\end{tabular} => 1^3S_1 jz=0 B 1.00; 1^3S_1 jz=1 B 1.00
            \\begin{tabular}{cccccc} term & B & time & memory \\\\ 13S1 & 1.00 & \\multicolumn{2}{c}{2.5} \\end{tabular} => 1^3S_1 B 1.00 ?2.5
            L,B | 1.0,0.26 => L=1 B 0.26
            """)
    void whatNoValueUsesIsUnchecked(String table, String expected) {
        assertThat(Tables.summary(table)).isEqualTo(expected);
    }

    @Test
    void eachUncheckedNumberHasItsReasonAndEachLabelIsCounted() {
        Table table = Tables.read(
                "\\begin{tabular}{cccccc} term & M & error & time & note & \\\\ 11S0 & 1.9(1) & 0.1 & 0.5 & ok & 0.6 \\\\ 1.00 & & & & & \\end{tabular}");
        assertThat(table.unchecked())
                .map(number -> number.row() + ", " + number.column() + ": " + number.reason())
                .containsExactly(
                        "1^1S_0, error: this error belongs to no value that is checked, or to one with an error of its own",
                        "1^1S_0, time: its column is no quantity of this model",
                        "1^1S_0, column 6: its column has no heading",
                        "line 1, term: it describes no value");
        assertThat(table.labelCount()).isEqualTo(1);
        assertThat(Tables.read("% columns: B,- | 1.05,2.5").unchecked())
                .map(Unchecked::reason)
                .containsExactly("the column mapping skips it");
    }

    @Test
    void theValuesOfOneStateShareAnIndex() {
        assertThat(Tables.read("term,B,M | 11S0,1.05,1.9 | 13S1,1.00,1.9").entries())
                .map(Entry::index)
                .containsExactly(0, 0, 2, 2);
    }

    @Test
    void aColumnNHasAnOriginOfItsOwn() {
        assertThat(Tables.read("N,B_s | 21,1.05").entries().get(0).settings().hasFrom(Origin.POINTS))
                .isTrue();
        assertThat(Tables.read("grid,B_s | 21,1.05").entries().get(0).settings().hasFrom(Origin.POINTS))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            L,B | 0,1.05 | 0,1.00 | x,0.26 => line 4: 'x' is no value of L
            (n, L);B | (1, 0, 0);1.05 => '(1, 0, 0)' does not give n, L
            term,Q^2,F | 11S0,low,0.9 => 'low' is no value of Q^2
            grid,B_s | big,1.05 => is not the size of a grid
            N_max=L_max,M | big,3.0 => line 2: nmax must be a whole number
            alpha,B_s | weak,1.05 => alpha must be a number
            cutoff,B_s | \\foo bar,1.05 => unknown macro \\foo
            cutoff,B_s | NaN,1.05 => cutoff must be a number
            cutoff,B_s | Λ = 1 or 2,1.05 => cutoff must be a number
            term,B | \\gs,1.05 => the term '\\gs' holds the unknown macro
            name,M | eta_c,3.0 | J/psi,3.1 | \\jp,3.1 => unknown macro \\jp
            term,B | 11S0 run 2,1.05 => is not a term
            term,B | 11S0 x=1,1.05 => is not a term
            term,B | 1^3S_0,1.05 => a state with N=1 S=1 L=0 J=0 does not exist
            term,M^2 | 11S0,1.05 MeV => M^2 cannot be given in MeV
            \\begin{tabular}{cccccc} term & B &  \\\\ 11S0 & 1.05 &  \\\\ 13S1 & & 1.00 \\end{tabular} => '1.00' stands in column 3, which has no heading
            """)
    void aCellThatCannotBeReadIsRefused(String table, String message) {
        assertThat(Tables.summary(table)).contains(message);
    }

    @Test
    void aColumnThatIsSkippedIsNotedIfItHasAName() {
        assertThat(Tables.read("% columns: B,- | B,time | 1.05,2.5").notes())
                .containsExactly("ignored columns: 'time'");
        assertThat(Tables.read("% columns: B,- | 1.05,2.5").notes()).isEmpty();
    }
}
