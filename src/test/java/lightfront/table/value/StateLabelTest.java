package lightfront.table.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import lightfront.problem.TermScheme;
import lightfront.settings.MesonCatalogue;
import lightfront.settings.Origin;
import lightfront.spectrum.Term;
import lightfront.table.Tables;
import lightfront.table.prose.Facts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateLabelTest {
    private static StateLabel label(String text) {
        return Facts.of(text, Origin.DEFAULT).labels().stream().reduce(StateLabel.NONE, StateLabel::over);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            2^3P_0 => 2^3P_0 => 3^3P_0
            1^3P_0 => none => 2^3P_0
            n = 1, singlet => 1^1S_0 => none
            n_r = 1, ^3D_2 => 4^3D_2 => 4^3D_2
            n_r = 0, 2^3P_0 => 2^3P_0 => none
            2P, 1^+- => 2^1P_1 => 3^1P_1
            2P, J = 1, H = -1 => none => none
            n = 2, J = 0, H = +1 => 2^3P_0 => 3^3P_0
            ^3S_1 => none => none
            """)
    void theSchemeTellsWhatTheNumberCounts(String text, String atomic, String oscillator) {
        assertThat(label(text).term().map(Term::toString).orElse("none")).isEqualTo(atomic);
        assertThat(label(text)
                        .in(TermScheme.OSCILLATOR)
                        .term()
                        .map(Term::toString)
                        .orElse("none"))
                .isEqualTo(oscillator);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            1^3P_0 => true
            1S, 0^-+ => true
            n = 1, singlet => false
            ^3S_1 => false
            1^3S_0 => false
            """)
    void itIsWholeIfNoSchemeLeavesAChoice(String text, boolean whole) {
        assertThat(label(text).isWhole()).isEqualTo(whole);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            1^3S_1 => 1^-- => false
            1^3S_1 => 1^+- => true
            singlet => triplet => true
            n = 1, singlet => L = 1 => false
            2^3P_0 => n_r = 0 => false
            2^3P_0 => n_r = 2 => true
            charmonium => bottomonium => true
            charmonium => charmonium => false
            charmonium => Υ => false
            Υ => charmonium => false
            charmonium => 1S => false
            """)
    void aContradictionHoldsInEveryScheme(String one, String other, boolean clash) {
        assertThat(label(one).contradicts(label(other))).isEqualTo(clash);
    }

    @Test
    void aBareNameYieldsToItsRow() {
        assertThat(label("η_c").settled()).hasToString("1^1S_0 η_c");
        assertThat(label("η_c, n = 2").settled()).hasToString("2^1S_0 η_c");
        assertThat(label("ψ(4040)").settled()).hasToString("ψ(4040)");
        assertThat(label("η_c(1P)").settled().existsInSomeScheme()).isFalse();
    }

    @Test
    void aNameOutranksAFamily() {
        assertThat(label("charmonium").over(label("Υ")).named())
                .map(Particle::name)
                .contains("Υ");
        assertThat(label("1S").over(label("charmonium")).particle()).isPresent();
        assertThat(label("charmonium").over(label("1S")).particle()).isPresent();
        assertThat(label("charmonium").isEmpty()).isTrue();
        assertThat(label("X(3872)").isEmpty()).isFalse();
        assertThat(Stream.of(MesonCatalogue.values()).map(Particle.Family::of))
                .containsExactly(
                        Particle.Family.UNKNOWN,
                        Particle.Family.CHARMONIUM,
                        Particle.Family.BOTTOMONIUM,
                        Particle.Family.B_C);
    }

    @Test
    void anEntryIsRenamedByTheScheme() {
        Entry entry = Tables.read("n,S,M | 1,0,3.0").entries().get(0);
        assertThat(entry.row()).isEqualTo("1^1S_0");
        assertThat(entry.in(TermScheme.OSCILLATOR).row()).isEqualTo("N=1 S=0");
        assertThat(label("1^3P_0").exists()).isFalse();
        assertThat(label("1^3P_0").in(TermScheme.OSCILLATOR).exists()).isTrue();
    }
}
