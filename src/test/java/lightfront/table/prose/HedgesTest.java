package lightfront.table.prose;

import static org.assertj.core.api.Assertions.assertThat;

import lightfront.table.Tables;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HedgesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            we never include annihilation => annihilation=?
            it doesn't include annihilation => annihilation=?
            one could include annihilation => annihilation=?
            compared with the results with annihilation => annihilation=?
            the difference from the levels with annihilation => annihilation=?
            if annihilation is included => annihilation=?
            Results with annihilation are given in Table 3 => annihilation=?
            Results with annihilation are not shown => annihilation=?
            Levels; see Table 3 for those with annihilation => annihilation=?
            unlike Table 1, where annihilation is included => annihilation=?
            Annihilation is included in the last column => annihilation=?
            The second column includes annihilation => annihilation=?
            annihilation is included for the last two only => annihilation=?
            with annihilation, except for the lowest => annihilation=?
            values with annihilation in parentheses => annihilation=?
            with annihilation (left) => annihilation=?
            not the grid method => method=?
            instead of doubled annihilation => annihilation-strength=? ?annihilation
            ln Λ = 1 => cutoff=?
            twice α = 0.15 => alpha=?
            not for α = 0.3 => alpha=?
            up to Λ = 18 => cutoff=?
            Λ = 1 (left) => cutoff=?
            Λ = 1 in the first row => cutoff=?
            the right column is for J_z = 1 => jz=?
            J_z = 1 only for the lowest => jz=?
            Results for J_z = 1 are given in Table 4 => jz=?
            Unlike Table 1, where Λ = 2 => cutoff=?
            In Ref. [3], J_z = 1 => jz=?
            Annihilation was included in earlier work => annihilation=?
            before including annihilation => annihilation=?
            Without annihilation, the levels would be equal => annihilation=?
            Left: without annihilation. Right: with. => annihilation=?
            Annihilation included: no => annihilation=?
            """)
    void aStatementThatMayNotHoldForTheWholeTableIsAFault(String text, String expected) {
        assertThat(Tables.facts(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            Table 2: Levels with annihilation => annihilation=true
            Table 2 Levels with annihilation => annihilation=true
            Same as Table 1 with annihilation => annihilation=true
            As in Table 1, but with annihilation => annihilation=true
            with annihilation, as in Table 1 => annihilation=true
            with annihilation, compared with perturbation theory => annihilation=true
            with annihilation; errors are in parentheses => annihilation=true
            with annihilation and errors in parentheses => annihilation=true
            Only the lowest levels, with annihilation => annihilation=true
            The levels are not degenerate. Annihilation is included => annihilation=true
            not extrapolated but with annihilation => annihilation=true
            for α = 0.3 only => alpha=0.3
            As in Ref. [3], α = 0.3 unless stated otherwise => alpha=0.3
            for α = 0.3 rather than the physical value => alpha=0.3
            Levels compared with perturbation theory for α = 0.3 => alpha=0.3
            for Λ = 1. The last column gives the error => cutoff=1
            """)
    void otherWordsLeaveItAsItIs(String text, String expected) {
        assertThat(Tables.facts(text)).isEqualTo(expected);
    }
}
