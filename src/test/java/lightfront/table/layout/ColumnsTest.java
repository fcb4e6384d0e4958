package lightfront.table.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lightfront.table.Tables;
import lightfront.table.value.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            term,B,term,B | 11S0,1.05,13S1,1.00 => 1^1S_0 B 1.05; 1^3S_1 B 1.00
            B,term,B,term | 1.05,11S0,1.00,13S1 => 1^1S_0 B 1.05; 1^3S_1 B 1.00
            term,B,J^PC | 11S0,1.05,1-- => 1^1S_0 B 1.05 !J=1 P=-1 C=-1
            term,M,name | 11S0,3.0,J/psi => 1^1S_0 M 3.0 !1^3S_1 J/psi
            cutoff,B_s,cutoff,B_s | 1,1.05,2,1.16 => cutoff=1 B_s 1.05; cutoff=2 B_s 1.16
            n,n,L,B | 1,1,0,1.05 => line 1: columns 1 and 2 both give 'n'
            term,B,error,term,B | 11S0,1.05,0.1,13S1,1.00 => 1^1S_0 B 1.05 ±0.1; 1^3S_1 B 1.00
            """)
    void tablesSideBySideKeepTheirLabels(String table, String expected) {
        assertThat(Tables.summary(table)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            error,M | 0.1,1.9 => line 2 M 1.9 ±0.1
            M^2,M,error | 3.9,1.9,0.1 => line 2 M^2 3.9; line 2 M 1.9 ±0.1
            M^2,M,error_M2 | 3.9,1.9,0.1 => line 2 M^2 3.9 ±0.1; line 2 M 1.9
            M,stat,syst | 1.9,0.3,0.4 => line 2 M 1.9 ±0.5
            B_s,B_t,error | 1.05,1.00,0.1 => line 2 B_s 1.05 ±0.1; line 2 B_t 1.00 ±0.1
            error,B_s,B_t | 0.1,1.05,1.00 => line 2 B_s 1.05 ±0.1; line 2 B_t 1.00 ±0.1
            B,f,error | 1.05,0.03,0.01 => line 2 B 1.05; line 2 f 0.03 ±0.01
            B_s,B_t,error,f,error_f | 1.05,1.00,0.1,0.03,0.01 => line 2 B_s 1.05 ±0.1; line 2 B_t 1.00 ±0.1; line 2 f 0.03 ±0.01
            B,B_ref,error | 1.05,1.1,0.1 => line 2 B 1.05 ?1.1 ?0.1
            B,B_ref,stat,syst | 1.05,1.1,0.1,0.2 => line 2 B 1.05 ?1.1 ?0.1 ?0.2
            B,B_ref,error_B | 1.05,1.1,0.1 => line 2 B 1.05 ±0.1 ?1.1
            B,Ref.,error | 1.05,x,0.1 => line 2 B 1.05 ±0.1
            B(11S0),B(13S1),error(11S0) | 1.05,1.00,0.1 => 1^1S_0 B 1.05 ±0.1; 1^3S_1 B 1.00
            B(jz=0),B(jz=1),error(jz=0) | 1.05,1.00,0.1 => jz=0 B 1.05 ±0.1; jz=1 B 1.00
            M,error,sigma | 1.9,1,2 => line 1: columns 2 and 3 both give the error of column 1; name them like error_B_s, or error_stat and error_syst
            B_s,B_t,error,M,error_M | 1.05,1.00,0.1,1.9,0.2 => line 2 B_s 1.05; line 2 B_t 1.00 ±0.1; line 2 M 1.9 ±0.2
            B_s,B_t,error,E_B,error_E_B | 1.05,1.00,0.1,0.03,0.01 => line 2 B_s 1.05 ±0.1; line 2 B_t 1.00 ±0.1; line 2 E_B 0.03 ±0.01
            term,B_s,B_t,error | 11S0,1.05,1.00,0.1 => 1^1S_0 B_s 1.05 ±0.1; 1^1S_0 B_t 1.00 ±0.1
            B_ref,error,M | 1.1,0.1,1.9 => line 2 M 1.9 ?1.1 ?0.1
            stat,syst,M | 0.3,0.4,1.9 => line 2 M 1.9 ±0.5
            B_s,M,error | 1.05,1.9,0.1 => line 2 B_s 1.05 ±0.1; line 2 M 1.9
            B_s,10^3 B_t,error (10^-3) | 1.05,1000,2 => line 2 B_s 1.05 ±0.002; line 2 B_t 1000 /10^3 ±2.0
            """)
    void anErrorBelongsToTheNearestValueThatFitsIt(String table, String expected) {
        assertThat(Tables.summary(table)).isEqualTo(expected);
    }

    @Test
    void theErrorOfBHoldsForTheOtherLevelsOfItsRow() {
        List<Entry> entries =
                Tables.read("10^3 B,M,f,error_B_s | 1050,1.9,0.1,2").entries();
        assertThat(entries).allMatch(entry -> entry.bindingError().isEmpty());
        assertThat(Tables.read("f,10^3 B,M,error | 0.1,1050,1.9,2").entries())
                .map(entry -> entry.bindingError().orElse(0))
                .containsExactly(0.0, 0.002, 0.002);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            term,B | 11S0,1.05 | J_z,1 | 13S1,1.00 => 1^1S_0 B 1.05; 1^3S_1 jz=1 B 1.00
            term,B | 11S0,1.05 | 13S1,lost => line 3: under 'B', 'lost' is not a number
            term,B | 11S0,1.05 | ,#REF! => line 3: under 'B', '#REF!' is not a number
            run,B_s | a,1.05 | b,1.0 or so => line 3: under 'B_s', '1.0 or so' is not a number
            run,B_s | a,1.05 | b,unbound => line 2 B_s 1.05 ?unbound
            term,B | 11S0,1.05 | 23S1, | 13S1,1.00 => 1^1S_0 B 1.05; 1^3S_1 B 1.00
            name,M | eta_c,3.0 | X(3872), | J/psi,3.1 => 1^1S_0 eta_c M 3.0; 1^3S_1 J/psi M 3.1
            name,M | eta_c,3.0 | J/psi,lost => line 3: under 'M', 'lost' is not a number
            term,B | triplets, | 1S,1.00 => 1^3S_1 B 1.00
            cutoff,B | 13S1, | 1,1.00 => 1^3S_1 B 1.00
            L,n,term,B | 0,1,3S1,1.00 | ,,1S0,lost => line 3: under 'B', 'lost' is not a number
            cutoff,B | 1,1.05 | ,Triplets | 1,1.00 => line 2 B 1.05; S=1 B 1.00
            term,B | 11S0,1.05 | singlet,see below | 21S0,0.26 => 1^1S_0 B 1.05; 2^1S_0 B 0.26
            """)
    void aRowWithoutANumberMayStillBeOneOfValues(String table, String expected) {
        assertThat(Tables.summary(table)).isEqualTo(expected);
    }
}
