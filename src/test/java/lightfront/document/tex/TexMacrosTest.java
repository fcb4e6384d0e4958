package lightfront.document.tex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import lightfront.document.TexInput;
import lightfront.document.TexLexer;
import lightfront.document.TexToken;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TexMacrosTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        \\newcommand{\\s}[2][1]{#1^#2S}\\s{3}\\s[2]1 => 1^3S2^1S
        \\def\\a#1{(#1)}\\let\\b\\a\\def\\a{x}\\b y\\a => (y)x
        \\newenvironment{e}{<}{>}\\begin{e}x\\end{e} => <x>
        \\iffalse a\\ifx b\\fi\\else c => c
        \\newcommand\\p{\\ifmmode a\\fi}\\p => \\p
        \\renewcommand\\caption{x}\\caption => \\caption
        """)
    void simpleMacrosAreExpanded(String text, String expected) {
        TexInput input = new TexInput(new TexMacros(new TexLexer(text, true)));
        List<TexToken> tokens = new ArrayList<>();
        while (input.hasNext()) {
            tokens.add(input.next());
        }
        assertThat(TexInput.literal(tokens)).isEqualTo(expected);
    }
}
