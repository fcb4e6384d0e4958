package lightfront.audit.compare;

import static lightfront.audit.compare.Plans.ATOM;
import static lightfront.audit.compare.Plans.CHARM;
import static lightfront.audit.compare.Plans.all;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RanksTest {

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "the deepest is the lightest|" + ATOM + "B;0.25;1.05;1.00|2 0 1",
                "each sector counts for itself|" + ATOM + "jz,B;0,1.00;1,1.00;0,1.05|1 0 0",
                "a whole term needs no rank|" + ATOM + "term,B;13S1,1.00|-1",
                "nor does a quantity with its own state|" + ATOM + "B_t;1.00|-1",
                "an observable follows the mass of its row|" + ATOM + "f,B;0.01,1.00;0.02,1.05|1 1 0 0",
                "in a physical unit|" + ATOM + "# mass: electron;E_B (keV);11.5;12.1|1 0",
                "negative energies|" + ATOM + "E_B;-0.0225;-0.0236|1 0",
                "each label counts for itself|" + CHARM + "J^PC,M;1--,3.7;0-+,3.0;1--,3.1|1 0 0",
                "a lighter named state comes first|" + CHARM + "name,J^PC,M;J/psi,1--,3.1;,1--,3.7|-1 1",
                "a heavier one does not|" + CHARM + "name,J^PC,M;psi(2S),1--,3.7;,1--,3.1|-1 0",
                "nor does one as heavy|" + CHARM + "name,J^PC,M;psi(2S),1--,3.7;,1--,3.7|-1 0",
                "nor one of another kind|" + CHARM + "name,J^PC,M;eta_c,0-+,3.0;,1--,3.1|-1 0",
                "nor one in another measure|" + CHARM + "name,J^PC,M,M^2;J/psi,1--,3.1,;,1--,,13.7|-1 0",
                "nor one of another run|" + CHARM + "nmax,name,J^PC,M;4,J/psi,1--,3.0;8,,1--,3.1|-1 0"
            })
    void rowsWithoutAWholeTermGoByMass(String rule, String table, String ranks) {
        assertThat(all(table)).map(value -> Integer.toString(value.rank())).containsExactly(ranks.split(" ", -1));
    }
}
