package lightfront.golden;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumericDiffTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "B 1.0496548548999|B 1.0496548549001",
                "0.82  x|0.83 x",
                "1.0496548549(8)|1.0496548548(7)",
                "1.0589004682292515|1.058900468229351",
                "2.2e-4|2.3e-4",
                "0|1e-17",
                "-1.3877787807814457e-17|2.7755575615628914e-17",
                "1|0.9999999999999999",
                "123456.0000001|123456.0000002"
            })
    void aLastBitOrARoundingBoundaryIsNoDifference(String approved, String received) {
        assertThat(NumericDiff.between(approved, received)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.049654854900|1.049654857000",
                "0.3|0.4",
                "1.049654854900|1.05",
                "1.049654854900|1.0496548549",
                "1.05|1.049654854900",
                "0.000000000000|0",
                "1.0589004682292515|1.058900468229",
                "1.0589004682292515|1.0589004782292515",
                "1.0496548549(9)|1.049654855(1)",
                "1.04965485490(7)|1.04965485490(70)",
                "1e-10|1e-9",
                "1e-10|2e-10",
                "1e-16|1e-17",
                "2.5e-12|2.5e-13",
                "2.5649446327068978e-11|2.5649446327068978e-12",
                "1e-5|0.00001",
                "0.01|0.02",
                "2^3P_1|2^3P_2",
                "2^3P_1|2^3S_1",
                "1.05|NaN",
                "1.05|-1.05",
                "1.05|1.05 1.06",
                "1.00101(12)|1.00101(22)",
                "1.00101(1)|1.00101",
                "1.05|''",
                "1.05|1.050000e3"
            })
    void anythingElseIs(String approved, String received) {
        assertThat(NumericDiff.between(approved, received)).hasSize(1);
    }
}
