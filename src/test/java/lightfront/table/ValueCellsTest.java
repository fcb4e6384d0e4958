package lightfront.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueCellsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            M,error | 2.00,± 0.1 => line 2 M 2.00 ±0.1
            M,error | 2.00,5 % => line 2 M 2.00 ±0.1
            M,error | 2.00,(5) | 2.00,0 => line 2 M 2.00 ±0.05; line 3 M 2.00 ±0.0
            M (GeV),error (MeV) | 2.00,5 => line 2 M (GeV) 2.00 ±0.005
            M (GeV),error (10^-3) | 2.00,5 => line 2 M (GeV) 2.00 ±0.005
            10^3 M,error | 2000,5 => line 2 M 2000 /10^3 ±5.0
            M,err+,err- | 2.00,0.1,-0.2 | 2.00,-0.1,0 | 2.00,0,0.2 => line 2 M 2.00 +0.1 -0.2; line 3 M 2.00 +0.0 -0.1; line 4 M 2.00 +0.0 -0.2
            M,error (MeV) | 2.00,5 => line 2: the error under 'error (MeV)' has a unit, and its value has none
            """)
    void anErrorIsTakenInTheUnitOfItsValue(String table, String expected) {
        assertThat(Tables.summary(table)).isEqualTo(expected);
    }

    @Test
    void aRowMayHaveItsOwnTolerance() {
        assertThat(Tables.read("B_s,tolerance | 1.05,1e-3 | 1.06,").entries())
                .map(entry -> entry.tolerance().orElse(0))
                .containsExactly(1e-3, 0.0);
    }

    @Test
    void aDumpedColumnIsHeldToItsFinestDigits() {
        assertThat(Tables.read("B_s | 1.050000000000000044e+00 | 1.049650000000000016e+00 | 1.1")
                        .entries())
                .map(entry -> entry.printed().halfUnit())
                .containsExactly(5e-6, 5e-6, 0.05);
        assertThat(Tables.read("B_s | 1.050000000000000044e+00")
                        .entries()
                        .get(0)
                        .printed()
                        .halfUnit())
                .isZero();
        assertThat(Tables.read("B_s | 1.051000000000000000e+03")
                        .entries()
                        .get(0)
                        .printed()
                        .halfUnit())
                .isEqualTo(0.5);
    }
}
