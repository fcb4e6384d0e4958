package lightfront.table.prose;

import static org.assertj.core.api.Assertions.assertThat;

import lightfront.settings.Origin;
import lightfront.table.Tables;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssignmentsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            α = 0.3, Λ = 1.0 m_f. => alpha=0.3 cutoff=1
            alpha 0,3 => alpha=0.3
            a coupling of 0.3 => alpha=0.3
            the cutoff is set to 2 => cutoff=2
            Λ = m => cutoff=1
            Λ → ∞ => cutoff=inf
            for 1/α = 4, M_J = -1 => alpha=0.25 jz=-1
            for α^-1 = 4, Λ/m = 2.5×10^1, 1^3S_1 => alpha=0.25 cutoff=25 [1^3S_1]
            |J_z| = ±1 => jz=1
            B_Jz=1 => jz=1
            J_z = 1, 2 states => jz=1
            Λ = 2 α = 0.3 => alpha=0.3 cutoff=2
            α = 0.3 and again α = 0.30 => alpha=0.3
            N_1 = N_2 = 21 => n1=21 n2=21
            on a 41 × 11 grid => n1=41 n2=11
            for (N_1, N_2) = (25, 21) => n1=25 n2=21
            annihilation: yes => annihilation=true
            loop masses: 0.1, 0.2 => loop=0.1 0.2
            with a photon mass of 0.02 => photon-mass=0.02
            for m_γ = 0.02 m, m = 0.511 MeV => photon-mass=0.02 mass=511000eV
            m = c = 1, ħ = 1.0, m_e = 1 => ``
            N_1 = N_2 = 21, J_z = 1 => jz=1 n1=21 n2=21
            """)
    void aNameIsGivenItsValue(String text, String expected) {
        assertThat(Tables.facts(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            κ = 966 MeV, m_c = 1.603 GeV, m_b = 4.902 => kappa=0.966 charm-mass=1.603 bottom-mass=4.902
            masses (GeV) for κ (MeV) = 966 => kappa=0.966
            α_s(0) = 0.6, α_s(M_Z^2) = 0.118, N_f = 4 => alpha=0.6 alpha-z=0.118 flavours=4
            μ_g = 20 MeV, m_j = 1 => jz=1 gluon-mass=0.02
            N_max = L_max = 8 => nmax=8 lmax=8
            m_1 = 4.9, m_2 = 1.6 => quark-mass-1=4.9 quark-mass-2=1.6
            m = 1.57 => quark-mass=1.57
            m: 1.57 => quark-mass=1.57
            m = m_q = 1.57 => quark-mass=1.57
            m (MeV) = 1570 => quark-mass=1.57
            a quark mass of 1.57 GeV => quark-mass=1.57
            m of 3 => ``
            """)
    void soAreThoseOfMesonsWithTheirUnits(String text, String expected) {
        assertThat(Tables.facts(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            Λ = 1 to 18 => cutoff=?
            Λ = 1, 1.8, … => cutoff=?
            Λ = 1 (top) and 2 => cutoff=?
            Λ = 1 and above => cutoff=?
            J_z = 0 (1) => jz=?
            J_z ≠ 0 => jz=?
            α = 0.3, α = 0.2 => alpha=?
            Λ = 1 GeV => cutoff=?
            Λ = 1 αm => cutoff=?
            Λ = 2 × m_0 => cutoff=?
            α = 3 % => alpha=?
            α = small => alpha=?
            α = => alpha=?
            Λ = 1,000 => cutoff=?
            κ = 1,389 MeV => kappa=?
            """)
    void aValueThatIsNotOneAndPlainIsAFault(String text, String expected) {
        assertThat(Tables.facts(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            n = 2, L = 1 => [N=2] [L=1]
            N = 2 => [N=2]
            n = 1 and 2 => ``
            N = 21 => ?N=21
            Q^2 = 0.5 GeV^2 => Q2=0.5GeV^2
            Q^2 = 0.5, Q^2 = 0.5 => Q2=0.5
            Q^2 = 0.5, Q^2 = 1 => Q2=0.5 ?Q^2=1
            Q^2 = 0.5 or 1 => ``
            screening = 0.1 => ?screening=0.1
            N_\\foo = 8 => ?N_\\foo=8
            c = 2 => ?c=2
            screening: 0.1 => ``
            B = 4(2 - M) => ``
            length = 3 => ``
            """)
    void otherEquationsAreLabelsTransfersOrDoubts(String text, String expected) {
        assertThat(Tables.facts(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            B for N_1 = N_2 = 21 here => B for here
            B for x = 2 here => B for here
            B for α = small here => B for here
            B on a 5×5 grid here => B on a here
            B at Q^2 = 0.5 here => B at here
            B,5×5 grid,M => B, ,M
            """)
    void whatWasReadIsTakenOut(String text, String expected) {
        assertThat(Facts.of(text, Origin.DEFAULT).rest()).isEqualTo(expected);
    }
}
