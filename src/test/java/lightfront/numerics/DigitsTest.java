package lightfront.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @Test
    void smallAndLargeValuesGetAnExponent() {
        assertThat(Digits.scientific(1.24523e-10, 2e-14, 1)).isEqualTo("1.2452(3)e-10");
        assertThat(Digits.scientific(2.44199871e11, 250, 1)).isEqualTo("2.441998710(3)e11");
        assertThat(Digits.scientific(0.02974, 2.5e-5, 1)).isEqualTo("0.02974(3)");
        assertThat(Digits.scientific(0, 0, 1)).isEqualTo("0");
    }

    @Test
    void everyNumberReadsBackAsItselfAndNoneAsZero() {
        Random random = new Random(1);
        DoubleStream.concat(
                        DoubleStream.of(1e-300, Double.MIN_VALUE, 2.5e-12, 0.1 + 0.2),
                        random.longs(2000).mapToDouble(Double::longBitsToDouble).filter(Double::isFinite))
                .forEach(value -> {
                    assertThat(Double.parseDouble(Digits.exact(value))).isEqualTo(value);
                    assertThat(Double.parseDouble(Digits.significant(value, 2))).isNotZero();
                });
        assertThat(DoubleStream.of(0, 0.3, 100, 2.5e-6).mapToObj(Digits::exact))
                .containsExactly("0", "0.3", "100", "2.5e-6");
    }

    @ParameterizedTest
    @CsvSource({
        "1.04965485491,4.2e-10,1,1.0496548549(5)",
        "0.25975852394,9.6e-11,1,0.2597585239(2)",
        "1.049553658,1.77e-5,2,1.049554(19)",
        "-16.4,0.25,1,-16.4(3)",
        "3.2,40,1,3(41)"
    })
    void theBracketCoversTheErrorAndTheRounding(double value, double error, int digits, String text) {
        assertThat(Digits.withError(value, error, digits)).isEqualTo(text);
    }
}
