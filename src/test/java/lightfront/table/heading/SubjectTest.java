package lightfront.table.heading;

import static org.assertj.core.api.Assertions.assertThat;

import lightfront.problem.Quantities;
import lightfront.table.Tables;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubjectTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            Binding coefficients, from the masses => B
            The values of M^2 => M^2
            Masses squared => M^2
            Masses in MeV => M MeV
            Charmonium spectrum (GeV) => M GeV
            Masses for κ in GeV => M
            Levels for several quark masses => none
            B and M^2 in MeV => none
            Masses and decay constants => none
            """)
    void aCaptionNamesTheQuantityOfOpenColumns(String caption, String expected) {
        assertThat(Subject.of(caption, new QuantityNames(Quantities.STANDARD))
                        .flatMap(Subject::heading)
                        .map(heading ->
                                (heading.quantity() + " " + heading.unit().symbol()).strip())
                        .orElse("none"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            % Masses in MeV | term,M,f,M^2 | 11S0,3.0,0.4,9.0 => 1^1S_0 M (MeV) 3.0; 1^1S_0 f 0.4; 1^1S_0 M^2 9.0
            % Masses and decay constants in MeV | term,M,f | 11S0,3.0,0.4 => 1^1S_0 M (MeV) 3.0; 1^1S_0 f (MeV) 0.4
            % Masses (GeV) and decay constants (MeV) | term,M,f | 11S0,3.0,0.4 => 1^1S_0 M (GeV) 3.0; 1^1S_0 f (MeV) 0.4
            % All in MeV | term,M (GeV),f,B | 11S0,3.0,0.4,1.0 => 1^1S_0 M (GeV) 3.0; 1^1S_0 f (MeV) 0.4; 1^1S_0 B 1.0
            % B in units of 10^-3 | term,J_z=0 | 11S0,1049.6 => 1^1S_0 B 1049.6 /10^3
            """)
    void andTheUnitOfThoseThatNameNone(String text, String expected) {
        assertThat(Tables.summary(text)).isEqualTo(expected);
    }
}
