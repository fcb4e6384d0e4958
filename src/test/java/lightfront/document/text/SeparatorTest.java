package lightfront.document.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lightfront.document.Limits;
import lightfront.document.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeparatorTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        COMMAS => a, "b,c",,d => a/b,c//d
        COMMAS => a,"b =>
        BARS => |a│b\\|c| => a/b\\|c
        BLANKS => a 1.05 ± 0.01 B (in MeV) "c d" 2 * => a/1.05 ± 0.01/B (in MeV)/c d/2 *
        """)
    void aLineIsCutIntoCells(Separator separator, String line, String expected) {
        assertThat(separator.split(line).map(cells -> String.join("/", cells)).orElse(null))
                .isEqualTo(expected);
    }

    @Test
    void wordsAreJoinedOnlyAsFarAsTheHeaderAsks() {
        SpacedLine row = SpacedLine.of("1 1 3S1 1.000 258");
        assertThat(row.fitted(5, Sketch.WORDS).size()).isEqualTo(5);
        assertThat(row.fitted(3, Sketch.WORDS).texts()).containsExactly("1", "1 3S1", "1.000 258");
    }

    @Test
    void alignedWordsShowWhichCellIsMissing() {
        assertThat(SpacedLine.of("a      c").below(SpacedLine.of("xx  y  zz"))).contains(List.of("a", "", "c"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"# a", "% a", "! a", "// a", "\"# a, b\",,", "\"#alpha\",0.3", "#13S1,1.05"})
    void theseAreComments(String text) {
        assertThat(TextLines.commentIn(text)).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"#,term,B", "#N/A,1.05", "#DIV/0!", "\"#1\",13S1,1.05", "\"#1\",1.05", "!a"})
    void theseAreNot(String text) {
        assertThat(TextLines.commentIn(text)).isEmpty();
    }

    @Test
    void aQuoteBehindTheMarksShowsThatALongLineHasNoComment() {
        String line = "1" + " # ".repeat(Limits.LINE);
        assertThat(new TextLines(line, 1).size()).isOne();
        assertThatThrownBy(() -> new TextLines(line + '"', 1)).hasMessageContaining("limit of 4000");
    }

    @Test
    void aCommentMayBeLongerThanARow() {
        String longest = "x".repeat(Limits.REMARK);
        assertThat(new TextLines("# " + longest + "\n1.05 # " + longest, 1).size())
                .isEqualTo(2);
        assertThatThrownBy(() -> new TextLines("# x" + longest, 1)).hasMessageContaining("limit of 20000");
        assertThatThrownBy(() -> new TextLines(longest, 1)).hasMessageContaining("limit of 4000");
    }
}
