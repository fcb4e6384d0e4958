package lightfront.table.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintedUnitTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            B×10^3 => B 3
            10^3 B => B 3
            1000 B => B 3
            B (10^-3) => B 3
            B (1e-3) => B 3
            B/10^-3 => B 3
            B (×10^3) => B 3
            B (×10^-3) => B 3
            B ×10^-3 => B -3
            M (new) [MeV/c^2] => M (new) 0 MeV
            M in GeV => M 0 GeV
            M (GEV) => M 0 GeV
            M (KeV) => M 0 keV
            M_keV => M 0 keV
            M^2/m^2 => M^2 0 m
            E (10^3 MHz) => E -3 MHz
            Γ [1/s] => Γ 0 s^-1
            τ (sec) => τ 0 s
            B/A => B/A 0
            """)
    void aHeadingGivesItsFactorAndUnit(String text, String expected) {
        assertThat(describe(PrintedUnit.takeFrom(text))).isEqualTo(expected);
    }

    private static String describe(PrintedUnit.Found found) {
        return (found.rest() + " " + found.unit().exponent() + " "
                        + found.unit().symbol())
                .strip();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            1.0 m_f => 1.0 0 m
            1.01(2)MeV => 1.01(2) 0 MeV
            1.01 => 1.01 0
            """)
    void soDoesACell(String text, String expected) {
        assertThat(describe(PrintedUnit.takeFromCell(text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            eV => 2e6 => 1
            keV => 2e3 => 1
            ueV => 2e12 => 1
            GeV^2 => 4e-6 => 2
            GHz => 4.835978484e11 => 1
            s^-1 => 3.038534896e21 => 1
            ps => 3.291059785e-10 => -1
            """)
    void theFactorIsTheFermionsMassInTheUnit(String symbol, double factor, int dimension) {
        assertThat(new PrintedUnit(10, symbol).factor(2e6)).isCloseTo(10 * factor, within(1e-8 * factor));
        assertThat(new PrintedUnit(10, symbol).dimension()).isEqualTo(dimension);
    }

    @Test
    void theNaturalUnitHasOnlyItsScale() {
        assertThat(new PrintedUnit(10, "m").factor(2e6)).isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            0 => true
            0.5 MeV^2 => true
            0.5 MeV => false
            -1 => false
            """)
    void aTransferIsASquaredMassThatIsNotNegative(String cell, boolean valid) {
        assertThat(Transfer.read(cell, PrintedUnit.NONE).isPresent()).isEqualTo(valid);
    }
}
