package lightfront.table.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import lightfront.model.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrintedTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.049552(17)|1.049552|5e-7|1.7e-5",
                "1.049552 (17)|1.049552|5e-7|1.7e-5",
                "1.04955 ± 0.00002|1.04955|5e-6|2e-5",
                "1.04955+/-2e-5|1.04955|5e-6|2e-5",
                "1,04955 +- 0,00002|1.04955|5e-6|2e-5",
                "$1.04955$ $\\pm$ $0.00002$|1.04955|5e-6|2e-5",
                "1.0D-3|0.001|5e-5|",
                "−0.25|-0.25|0.005|",
                "$ -1$|-1|0.5|",
                "+.50|0.5|0.005|",
                "1.049 552|1.049552|5e-7|",
                "1.049\\,552|1.049552|5e-7|",
                "2.5\\times10^{-3}|0.0025|5e-5|",
                "2.5 × 10⁻³|0.0025|5e-5|",
                "1.23(4)E-2|0.0123|5e-5|4e-4",
                "(1.23 ± 0.04)e-2|0.0123|5e-5|4e-4",
                "**1.5**|1.5|0.05|",
                "\\num{1.5}|1.5|0.05|",
                "1{,}5|1.5|0.05|",
                "1.0-100|1e-100|5e-102|",
                "1.25[-3]|0.00125|5e-6|",
                "2.*^-6|2e-6|5e-7|",
                "1.0496548547`7.|1.0496548547|5e-7|",
                "1.0496548547``4|1.0496548547|5e-5|",
                "Around[1.05, {0.01, 0.02}]|1.05|0.005|0.02",
                "1.05(3)(4)|1.05|0.005|0.05",
                "123.4(1.5)|123.4|0.05|1.5",
                "1.05^{+2}_{-1}|1.05|0.005|0.02",
                "2.0 ± 5%|2.0|0.05|0.1",
                "1.049655000000000005e+00|1.049655|5e-7|"
            })
    void aNumberIsReadWithItsPrecisionAndError(String cell, double value, double halfUnit, Double error) {
        Printed number = Printed.parse(cell).orElseThrow();
        assertThat(number.value()).isEqualTo(value);
        assertThat(number.halfUnit()).isEqualTo(halfUnit);
        assertThat(number.error()).isEqualTo(error == null ? OptionalDouble.empty() : OptionalDouble.of(error));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "-", "---", "—", "–", "n/a", "$\\hfill\\mbox{---}\\hfill$"})
    void dashesAndBlanksAreNoValue(String cell) {
        assertThat(Printed.parse(cell)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.2.3",
                "1,23.5",
                "1 2",
                "1.04 0.02",
                "1.5f",
                "0x1p3",
                "1e999",
                "=1+1",
                "1.04(2)±1",
                "1.04 ± -1",
                "<1.04",
                "1.04*",
                "5%",
                "1.04e"
            })
    void anythingElseIsRefused(String cell) {
        assertThatThrownBy(() -> Printed.parse(cell)).isInstanceOf(BadInputException.class);
    }

    @Test
    void randomTextGivesANumberOrARefusal() {
        Random random = new Random(13);
        List<String> pieces = List.of(
                "1", "0", "049", ".", ",", "e", "D", "-", "−", "+", "(", ")", "±", "\\pm", " ", "$", "{", "}", "×10",
                "^", "⁻³", "nan", "'", "=\"", "\"");
        int numbers = 0;
        for (int trial = 0; trial < 3000; trial++) {
            String cell = random.ints(1 + random.nextInt(7), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            try {
                Optional<Printed> number = Printed.parse(cell).filter(found -> !Double.isNaN(found.value()));
                number.ifPresent(found ->
                        assertThat(found.value()).as(cell).isCloseTo(Double.parseDouble(found.text()), within(0.0)));
                numbers += number.isPresent() ? 1 : 0;
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).hasLineCount(1);
            }
        }
        assertThat(numbers).isGreaterThan(100);
    }
}
