package lightfront.table.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberSyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            1.04965000000000 => 5e-15 => false
            1.049650000000000 => 5e-6 => true
            1.0496500000000000159 => 5e-6 => true
            1.04965000000000001590 => 5e-21 => false
            1.0496549606323242 => 5e-7 => true
            1.0496548548898685 => 5e-15 => true
            1.003906250000000000 => 5e-9 => true
            9 => 0.5 => false
            0 => 0.5 => false
            """)
    void theLastDigitIsTheLastThatIsMeant(String text, double halfUnit, boolean dumped) {
        Printed number = NumberSyntax.read(text).orElseThrow();
        assertThat(number.halfUnit()).isCloseTo(halfUnit, within(1e-9 * halfUnit));
        assertThat(number.dumped()).isEqualTo(dumped);
    }

    @Test
    void anInfinityHasItsSign() {
        assertThat(Stream.of("-inf", "∞")
                        .map(text -> NumberSyntax.read(text).orElseThrow().value()))
                .containsExactly(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    @Test
    void anExponentBehindBracketsIsTheErrorsToo() {
        assertThat(NumberSyntax.read("1.23(0.04)e-2").orElseThrow().error()).hasValue(4e-4);
        assertThat(NumberSyntax.read("1.23e-2 ± 0.04").orElseThrow().error()).hasValue(0.04);
    }

    @Test
    void whatOverflowsOrIsTooLongIsNoNumber() {
        assertThat(NumberSyntax.read("1.0e308 ± 1e308")).isEmpty();
        assertThat(NumberSyntax.read("1e308")).isEmpty();
        assertThat(NumberSyntax.read("1".repeat(200))).isPresent();
        assertThat(NumberSyntax.read("1".repeat(201))).isEmpty();
        assertThat(Printed.parse("$" + "1".repeat(198) + "$")).isPresent();
    }

    @Test
    void aPlainNumberIsFiniteAndHasNoError() {
        assertThatThrownBy(() -> Printed.parsePlain("1.0(2)")).hasMessageContaining("is not a number");
        assertThatThrownBy(() -> Printed.parsePlain("NaN")).hasMessageContaining("is not a number");
    }
}
