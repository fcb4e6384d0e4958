package lightfront.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterTableTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            α & 0.3 ; Λ & 1.8 ; screening & 0.1 => alpha=0.3; cutoff=1.8 => 1
            coupling & α & 0.3 ; Λ & 1.8 & fixed ; J_z & 1.0 & 2.0 => alpha=0.3; cutoff=1.8 => 2
            α & 0.3 & & fixed => `` => 1
            α & Λ & x ; 0.3 & 1.8 & 0.1 => alpha=0.3; cutoff=1.8 => 1
            α & Λ & x ; 0.3 & 1.8 & 0.1 ; 0.2 & 1.8 & 0.1 => `` => 6
            κ & 966 & MeV ; N_f & many => kappa=0.966 => 0
            κ & m (GeV) ; 0.966 & 1.57 => quark-mass=1.57; kappa=0.966 => 0
            α & 0.3 ; m & 1.5 ; mass & muon => alpha=0.3; mass=muon => 1
            y & z ; 11S0 & x ; α & 0.3 => `` => 1
            """)
    void itHoldsForTheTablesAfterIt(String rows, String expected, int unchecked) {
        TableFile file = Tables.file(
                "\\begin{tabular}{ccc}\n" + rows.replace(" ; ", " \\\\\n")
                        + "\\end{tabular} | \\begin{tabular}{cc} term & B \\\\ 11S0 & 1.05 \\end{tabular}",
                Optional.empty());
        assertThat(file.get(2, false).settings()).hasToString(expected);
        assertThat(file.get(1, false).unchecked()).hasSize(unchecked);
    }
}
