package lightfront.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lightfront.table.value.Unchecked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MesonColumnsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            name,PDG | J/psi,3.0969 => 1^3S_1 J/psi M 3.0969
            name,PDG (MeV),error | J/psi,3096.9,0.1 => 1^3S_1 J/psi M (MeV) 3096.9 ±0.1
            name,M (MeV),error,exp. | J/psi,3100,5,3096.9 => 1^3S_1 J/psi M (MeV) 3096.9
            name,M_exp,exp. error,M | J/psi,3.097,0.1,3.1 => 1^3S_1 J/psi M 3.097 ±0.1
            name,M,f (MeV),measured | J/psi,3.1,400,3.097 => 1^3S_1 J/psi M 3.097
            name,f (GeV),M (MeV),f_exp | J/psi,0.4,3100,0.41 => 1^3S_1 J/psi f (GeV) 0.41
            name,Mexp,M^2 | J/psi,3.097,9.6 => 1^3S_1 J/psi M 3.097
            name,PDG 2024 [3] | J/psi,3.097 => 1^3S_1 J/psi M 3.097
            % Masses in MeV | name,experiment | J/psi,3097 => 1^3S_1 J/psi M (MeV) 3097
            % Squared masses | name,experiment | J/psi,9.59 => 1^3S_1 J/psi M^2 9.59
            % Masses | source,eta_c,J/psi | PDG,2.98,3.10 | model,3.0,3.2 => 1^1S_0 eta_c M 2.98; 1^3S_1 J/psi M 3.10
            term,B,error,B_exp | 1^1S_0,1.05,0.01,1.06 => 1^1S_0 B 1.06
            term,B,exp | 1^1S_0,1.05,1.06 => 1^1S_0 B 1.06
            alpha,E_hfs (exp.) [GHz] | 0.0073,203.39 => line 2 E_hfs (GHz) 203.39
            name,f (MeV),M (GeV),PDG | J/psi,400,3.1,3.097 => 1^3S_1 J/psi M (GeV) 3.097
            name,M^2,massError,PDG | J/psi,9.6,0.1,9.59 => 1^3S_1 J/psi M^2 9.59
            name,quantity,PDG | J/psi,f,0.41 | J/psi,M,3.097 => 1^3S_1 J/psi f 0.41; 1^3S_1 J/psi M 3.097
            name,M,Ref. [2] | J/psi,3.1,3.2 => ``
            """)
    void measuredValuesAreOrdinaryEntries(String table, String expected) {
        assertThat(Tables.text(Tables.read(table).measured())).isEqualTo(expected);
    }

    @Test
    void anAuditLeavesThemAndTheirErrorsUnchecked() {
        Table table = Tables.read("name,PDG,error,M | J/psi,3.0969,0.1,3.1");
        assertThat(Tables.text(table.entries())).isEqualTo("1^3S_1 J/psi M 3.1");
        assertThat(table.unchecked()).map(Unchecked::text).containsExactly("3.0969", "0.1");
        assertThat(table.unchecked().get(0).reason()).contains("measured");
        assertThat(Tables.read("name,PDG | J/psi,3.0969").obstacle()).contains("'fit' takes");
    }

    @Test
    void aFaultAmongThemRefusesOnlyTheirUse() {
        Table table = Tables.read("name,PDG,M | J/psi,seen,3.1");
        assertThat(table.entries()).hasSize(1);
        assertThatThrownBy(table::measured).hasMessageContaining("line 2: under 'PDG', 'seen' is not a number");
        assertThatThrownBy(Tables.read("name,term,PDG | J/psi,1^1S_0,3.1")::measured)
                .hasMessageContaining("does not fit");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            name,M_BLFQ | J/psi,3.1 => 1^3S_1 J/psi M 3.1
            % Charmonium masses | term,BLFQ | 1^3S_1,3.1 => 1^3S_1 M 3.1
            % kappa: 1 | term,M (BLFQ) | 1^3S_1,3.1 => 1^3S_1 M 3.1
            name,M_BLFQ,M | J/psi,3.1,3.2 => 1^3S_1 J/psi M 3.2
            name,M_BLFQ [4] | J/psi,3.1 => ``
            % Triplets | term,B_BLFQ | 1^3S_1,1.0 => ``
            """)
    void blfqIsThisModelInATableOfMesonsWithNoOtherColumn(String table, String expected) {
        assertThat(Tables.text(Tables.read(table).entries())).isEqualTo(expected);
    }
}
