package lightfront.table.prose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lightfront.table.Tables;
import lightfront.table.value.Particle;
import lightfront.table.value.StateLabel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelSyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            2³P₁ => [2^3P_1]
            2 3P1 => [2^3P_1]
            23p1 => [2^3P_1]
            13P0 => [1^3P_0]
            30^1[22]_22 => [30^1[22]_22]
            ³S₁ => [S=1 L=0 J=1]
            2^3P_J => [N=2 S=1 L=1]
            2P => [N=2 L=1]
            2P_1 => [N=2 L=1 J=1]
            1^−− => [J=1 P=-1 C=-1]
            J^PC = 0-+ => [J=0 P=-1 C=+1]
            1^+ => [J=1 P=+1]
            0- => [J=0 P=-1]
            para-positronium => [S=0]
            triplets => [S=1]
            D-wave => [L=2]
            3d1 => ``
            1+- 0.2 => ``
            ²S => ``
            """)
    void eachFormGivesItsQuantumNumbers(String text, String expected) {
        assertThat(Tables.facts(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            1^3S_1 => true
            J/ψ (1^3S_1) => true
            J/ψ or 1^3S_1 => false
            1^3S_1 1^1S_0 => false
            the 1^3S_1 => false
            ψ(2S) 2³S₁ => true
            ψ(2S) => true
            """)
    void aLabelIsOneAndNothingElse(String text, boolean label) {
        assertThat(LabelSyntax.isLabel(text)).isEqualTo(label);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            shell => 2.000e+00 => N=2
            n_r => 0 => NODES=0
            L => d => L=2
            J => d => none
            2S+1 => 3 => S=1
            multiplicity => 2 => none
            spin => singlet => S=0
            L => singlet => none
            P => - => P=-1
            C => 1 => C=+1
            H => 2 => none
            """)
    void aQuantumNumberIsReadUnderItsName(String name, String cell, String expected) {
        assertThat(LabelSyntax.value(name, cell).map(StateLabel::toString).orElse("none"))
                .isEqualTo(expected);
    }

    @Test
    void aCellOfStatesMayHaveALightMesonOrAnOddSpelling() {
        assertThat(LabelSyntax.required("π^+").named()).map(Particle::name).contains("π^+");
        assertThat(LabelSyntax.required("2(3)S(1)")).hasToString("2^3S_1");
        assertThat(LabelSyntax.required("2(3)A(1)").existsInSomeScheme()).isFalse();
        assertThat(LabelSyntax.takeFrom("2^3A_1").labels().get(0).existsInSomeScheme())
                .isFalse();
        assertThatThrownBy(() -> LabelSyntax.required("ground")).hasMessageContaining("is not a term");
    }

    @Test
    void aLabelLeavesABlank() {
        assertThat(LabelSyntax.takeFrom("a,2P,b").rest()).isEqualTo("a, ,b");
        assertThat(LabelSyntax.takeFrom("a,X(3872),charmonium,b").rest()).isEqualTo("a, , ,b");
    }
}
