package lightfront.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TexTextTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        $1\\,^{3}\\mathrm{S}_1$ => 1 ^3S_1
        \\frac{1}{a+b} => 1/(a+b)
        \\textcolor{red}{1.05}\\phantom{0}\\tnote{a} => 1.05⟦a⟧
        \\SI{0.511}{\\mega\\electronvolt} => 0.511 MeV
        a\\kern-1.5pt b \\cite[p. 3]{x} => a b [ref]
        \\unknown{x} => \\unknown x
        """)
    void commandsLeaveWhatTheyPrint(String text, String expected) {
        assertThat(TexText.ofSnippet(text)).isEqualTo(expected);
    }

    @Test
    void theLexerCountsLinesThroughWhatItLeavesOut() {
        TexInput input = new TexInput(new TexLexer("% a & b\n\\begin{verbatim}\n&\n\\end{verbatim}&", true));
        List<String> tokens = new ArrayList<>();
        while (input.hasNext()) {
            TexToken token = input.next();
            tokens.add(token.kind() + " " + token.line());
        }
        assertThat(tokens).containsExactly("COMMENT 1", "BEGIN 2", "END 4", "TAB 4");
    }

    @Test
    void anArgumentIsAGroupOrOneCharacter() {
        TexInput input = new TexInput(new TexLexer("[a{]}]{b{c}}de[f", true));
        assertThat(input.optional().map(TexInput::literal)).contains("a{]}");
        assertThat(TexInput.literal(input.argument())).isEqualTo("b{c}");
        assertThat(TexInput.literal(input.argument()) + " " + TexInput.literal(input.argument()))
                .isEqualTo("d e");
        assertThat(input.optional()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        \\prescript{3}{}S => ^3S
        \\diagbox[width=1cm]{n}{J} => n \\ J
        a\\footnotemark[2] b\\footnote{c} => a⟦2⟧ b⟦#1⟧
        Table~\\ref*{x} => Table ?
        \\-1.05 bind\\-ing => -1.05 binding
        \\verb|a{b|c => a{bc
        \\hskip 2pt 5 => 5
        """)
    void soDoThoseWithRulesOfTheirOwn(String text, String expected) {
        assertThat(TexText.ofSnippet(text)).isEqualTo(expected);
    }
}
