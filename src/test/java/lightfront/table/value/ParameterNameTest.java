package lightfront.table.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lightfront.model.BadInputException;
import lightfront.settings.Choices;
import lightfront.settings.Origin;
import lightfront.table.Table;
import lightfront.table.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterNameTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            Λ/m => 1.8 => cutoff=1.8
            Λ => 1.8 m_f => cutoff=1.8
            Λ (10^3) => 0.0018 => cutoff=1.8
            10^3 α => 7.297 => alpha=0.007297
            1/α => 4 => alpha=0.25
            alpha_inv => 4 => alpha=0.25
            α^-1 (10^2) => 0.04 => alpha=0.25
            10^3/α => 4000 => alpha=0.25
            1/Λ => 0 => cutoff=inf
            κ (MeV) => 966 => kappa=0.966
            κ (MeV) => 0.966 GeV => kappa=0.966
            κ [10^2 MeV] => 9.66 => kappa=0.966
            annihilation => ✓ => annihilation=true
            annihilation => .FALSE. => annihilation=false
            annihilation => yes => annihilation=true
            Λ (10^3 MeV) => 1 => the cutoff '1 MeV' must be in units of the fermion mass
            Λ => \\big => the cutoff '\\big' holds the unknown macro \\big
            Λ => 1,000 => cutoff '1,000' is ambiguous; write 1000 or 1.000, since its comma may be a decimal or a thousands comma
            κ => 1 Hz => kappa must be a number of GeV, not '1 Hz'
            1/α => 0 => '0' is not a plain value of alpha
            Λ/m^2 => 1 => none
            Λ (1/m) => 1 => none
            1/κ (GeV) => 1 => none
            MC => 1 => none
            """)
    void aNameIsReadWhole(String name, String cell, String expected) {
        assertThat(ParameterName.read(name)
                        .map(read -> {
                            Choices.Value value = read.read(cell, Origin.DEFAULT);
                            return value.fault().isEmpty() ? read.setting() + "=" + value.text() : value.fault();
                        })
                        .orElse("none"))
                .isEqualTo(expected);
    }

    @Test
    void aValueFromOutsideIsRefusedAtOnce() {
        assertThat(ParameterName.read("1/alpha").orElseThrow().choose("4")).hasToString("alpha=0.25");
        assertThat(ParameterName.read("kappa (MeV)").orElseThrow().choose("966"))
                .hasToString("kappa=0.966");
        assertThat(ParameterName.read("10^3 alpha").orElseThrow().choose("300")).hasToString("alpha=0.3");
        assertThatThrownBy(() -> ParameterName.read("cutoff").orElseThrow().choose("1,000"))
                .hasMessageContaining("ambiguous");
        assertThatThrownBy(
                        () -> ParameterName.read("cutoff (MeV)").orElseThrow().choose("1"))
                .isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            cutoff;B_s | 1,800;1.05 => false
            cutoff;B_s | 1,800;1,05 => true
            % cutoff: 1,800 | B_s | 1.05 => false
            % cutoff: 1,800 | term;B | 11S0;1,05 => true
            % cutoff: 1x | term;B | 11S0;1,05 => false
            % Masses | state;Λ = 1,800 | 11S0;1.05 => false
            % Masses | Λ;1,800;2 | 11S0;1.05;1.06 => false
            % Masses | 1/α;137,036;2 | 11S0;1.05;1.06 => false
            % Masses | 1/α;137,036;2 | 11S0;1,05;1,06 => true
            % Masses | 10^3 α;7,297;2 | 11S0;1,05;1,06 => false
            """)
    void aCommaIsADecimalOneOnlyBesideOthers(String table, boolean settled) {
        Table read = Tables.read(table);
        Choices stated = read.entries().get(0).settings().over(read.settings());
        assertThat(stated.firstFault().isEmpty()).isEqualTo(settled);
    }

    @Test
    void anEquationKeepsWhatTheNameSays() {
        assertThat(ParameterName.read("1/α").orElseThrow().equation("137,036")).isEqualTo("1/alpha=137,036");
    }
}
