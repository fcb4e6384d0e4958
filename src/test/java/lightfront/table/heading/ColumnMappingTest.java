package lightfront.table.heading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import lightfront.problem.Quantities;
import lightfront.table.Table;
import lightfront.table.Tables;
import lightfront.table.value.Printed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnMappingTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            term,B,B => state,E(jz=0),E(jz=1) | 13S1,1.0,1.1 => 1^3S_1 jz=0 B 1.0; 1^3S_1 jz=1 B 1.1
            B,B(13S1) => x(11S0),y(11S0) | 1.0,1.1 => 1^1S_0 B 1.0; 1^3S_1 B 1.1
            term,M,M2,M(GeV) => term,M (MeV),M (MeV),M (MeV) | 11S0,1.0,1.1,1.2 => 1^1S_0 M (MeV) 1.0; 1^1S_0 M^2 1.1; 1^1S_0 M (GeV) 1.2
            alpha,B_s => 1/α,B_s | 4,1.0 | 5,1.1 => alpha=0.25 B_s 1.0; alpha=0.2 B_s 1.1
            cutoff,B_s => 1/α,B_s | 4,1.0 | 5,1.1 => cutoff=4 B_s 1.0; cutoff=5 B_s 1.1
            term,B,error => term,B,error (10^-3) | 11S0,1.0,2 => 1^1S_0 B 1.0 ±0.002
            term,B,error => term,B,width | 11S0,1.0,2 => 1^1S_0 B 1.0 ±2.0
            term,Q2,F => term,t,y | 11S0,0.5,0.9 => 1^1S_0 Q^2=0.5 F 0.9
            row,term,B,C,H => 7,11S0,1.0,1,-1 => row 7 1^1S_0 B 1.0; row 7 1^1S_0 C 1; row 7 1^1S_0 H -1
            -,-,B,- => 1,11S0,1.0,2.5 => 1^1S_0 B 1.0 ?2.5
            term,B => 1,1.0 | 2,0.9 => line 1 B 1.0; line 2 B 0.9
            term,B,- => 11S0,1.0,13S1 => 1^1S_0 B 1.0
            term,M,PDG => 11S0,1.0,1.1 => 1^1S_0 M 1.0 ?1.1
            B_s,B_t,difference(1-2*1e5) => 1.1,1.0,10 => line 1 B_s 1.1; line 1 B_t 1.0; line 1 difference 10 /10^5
            B_s,-,percent(2/1) => 1.1,1.0,90 => line 1 B_s 1.1; line 1 percent 90
            term,B,B => term,B | 11S0,1.0 => no rows with the 3 columns of the mapping were found
            """)
    void anItemReplacesItsHeadingAndKeepsWhatItLeavesUnsaid(String mapping, String table, String expected) {
        assertThat(Tables.summary(Tables.file(
                                table, Optional.of(ColumnMapping.parse(mapping, new Lexicon(Quantities.STANDARD))))
                        .get(1, true)))
                .isEqualTo(expected);
    }

    @Test
    void aFormulaHasItsOperands() {
        Table table = Tables.read("% columns: -,-,difference(1-2) | 1.5,1.25,0.25");
        assertThat(table.entries().get(0).operands()).map(Printed::text).containsExactly("1.5", "1.25");
        assertThat(Tables.summary("% columns: B_s,-,difference(1-2) | 1.5,-,0.25"))
                .endsWith("column 2, which is blank");
    }

    @Test
    void theUnitOfQ2IsKept() {
        Table table = Tables.read("% columns: term,Q2,F | term,Q^2 (GeV^2),y | 11S0,0.5,0.9");
        assertThat(table.entries().get(0).transfer().orElseThrow().unit().symbol())
                .isEqualTo("GeV^2");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            term,time => has 'time'
            term,? => has '?'
            B(x=1) => has 'B(x=1)'
            B,percent(1/3) => beyond its last
            """)
    void whatIsNoItemIsRefused(String mapping, String message) {
        assertThatThrownBy(() -> ColumnMapping.parse(mapping, new Lexicon(Quantities.STANDARD)))
                .hasMessageContaining(message);
    }
}
