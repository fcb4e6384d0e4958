package lightfront.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemarkTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        ^a From a fit => a => From a fit
        † From a fit => † => From a fit
        (b) From a fit => b => From a fit
        ᶜFrom a fit => c => From a fit
        ⟦12⟧: From a fit => 12 => From a fit
        From a fit => ¬¬ => From a fit
        """)
    void aNoteMayBeginWithItsMark(String line, String mark, String text) {
        assertThat(Remark.note(1, line)).isEqualTo(new Remark(Remark.Kind.NOTE, 1, text, mark));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        Same as Table 2, but at J_z = 1 => true
        Parameters as in Tab. II => true
        As Table ? => true
        The same as before => false
        Lower than in Table 2 => false
        """)
    void aCaptionMayTakeTheParametersOfAnother(String caption, boolean refers) {
        assertThat(Remark.refersToAnotherTable(caption)).isEqualTo(refers);
    }

    @Test
    void theNextTableKeepsTheKeysButNotTheCaption() {
        Scope scope = Scope.EMPTY.inner(List.of(
                new Remark(Remark.Kind.TITLE, 1, "Table 1: Levels"), new Remark(Remark.Kind.TITLE, 2, "alpha: 0.3")));
        assertThat(scope.afterTable().remarks())
                .extracting(Remark::kind)
                .containsExactly(Remark.Kind.EARLIER, Remark.Kind.TITLE);
    }
}
