package lightfront.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.model.BadInputException;
import lightfront.model.Helicity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TermTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1^3S_1",
                "1³S₁",
                "$1^{3}S_{1}$",
                "13S1",
                "1 3S1",
                "1 3s1",
                "$1\\,{}^3\\mathrm{S}_1$",
                "1<sup>3</sup>S<sub>1</sub>",
                "**1³S₁**",
                "1³S1"
            })
    void everySpellingIsRead(String text) {
        assertThat(Term.parse(text)).isEqualTo(Term.TRIPLET);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "3S1", "1^2S_1", "1^3P_1", "2^1P_0", "2^3P_3", "1^3S_0", "2^3J_1", "0^1S_0", "1^3S_1 x"})
    void whatIsNoTermIsRefused(String text) {
        assertThatThrownBy(() -> Term.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'" + text + "'");
    }

    @Test
    void everyTermSurvivesEverySpelling() {
        assertThat(Term.upToShell(24, 0))
                .allSatisfy(term -> assertThat(Stream.of(term.toString(), term.unicode(), term.latex())
                                .map(Term::parse))
                        .containsOnly(term));
    }

    @Test
    void randomTextGivesATermOrARefusal() {
        Random random = new Random(7);
        String alphabet = "0112333^_{}$\\ SPD¹³₀₁[]x";
        int terms = 0;
        for (int trial = 0; trial < 30_000; trial++) {
            String text = random.ints(1 + random.nextInt(7), 0, alphabet.length())
                    .mapToObj(i -> alphabet.substring(i, i + 1))
                    .collect(Collectors.joining());
            try {
                Term term = Term.parse(text);
                assertThat(Term.parse(term.toString())).isEqualTo(term);
                terms++;
            } catch (BadInputException refusal) {
                assertThat(refusal).hasMessageContaining(text);
            }
        }
        assertThat(terms).isPositive();
    }

    @ParameterizedTest
    @ValueSource(ints = {-2, 0, 1, 3})
    void theSpinAngleFunctionsOfOneLAreOrthonormal(int jz) {
        List<Channel> channels = Channel.upTo(5, jz);
        for (Channel a : channels) {
            channels.stream()
                    .filter(b -> b.orbital() == a.orbital())
                    .forEach(b -> assertThat(Helicity.ALL.stream()
                                    .mapToDouble(h -> a.coefficient(h, jz) * b.coefficient(h, jz))
                                    .sum())
                            .isCloseTo(a.equals(b) ? 1 : 0, within(1e-14)));
        }
    }
}
