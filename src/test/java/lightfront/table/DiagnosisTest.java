package lightfront.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosisTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            term,B (mine),B (Smith),error | 11S0,1.05,1.06,0.1 => --columns 'term,B,-,-', with - for
            term,B (new),error | 11S0,1.05,0.1 => --columns 'term,B,error'
            term,M^2 new (10^3 MeV^2) | 11S0,1.05 => --columns 'term,M2 (10^3 MeV^2)'
            term,M new | 11S0,1.05 => --columns 'term,M'
            term,B (Jones),B (Smith) | 11S0,1.05,1.06 => 'term,?,?', with a quantity for each ?
            term,M^2 (MeV) | 11S0,1.05 => 'term,?'
            term,Q^2,value | 11S0,0.5,0.9 => 'term,Q2,F'
            name,value (MeV) | J/psi,3097.0 => 'term,M (MeV)'
            nmax,J/psi | 8,3.1 => 'nmax,M'
            term,value (eV) | 11S0,6.8 => 'term,? (eV)'
            1/α;L;(n, S);J^PC;grid;N_max=L_max;tol;value | 4;0;(1, 0);0-+;5;5;0.1;1.05 => 'alpha,L,(n, S),JPC,grid,Nmax=Lmax,tolerance,B'
            term,\\Eb | 11S0,1.05 => holds the unknown macro \\Eb
            term,B,\\Msq | 11S0,1.05,3.9 => holds the unknown macro \\Msq
            term,E | 11S0,1.05 => no header names a quantity
            term,B_Dirac | 11S0,1.05 => 'B_Dirac' is taken for someone else's values
            1.05 | 1.00 => the table has no header
            term,B | 11S0,- => the table has no value to check
            term,B | 11S0,unbound | 13S1,<1.0 => no value can be checked: this is no value to compare
            term,B(x=1) | 11S0,1.05 => in the heading 'B(x=1)', 'x=1' does not set a parameter
            Λ (a.u.),B_s | 137.0,1.05 => the heading 'Λ (a.u.)' names cutoff in a form that is not understood
            ln Λ,B_s | 0.0,1.05 => names cutoff
            Λ^2,B_s | 1,1.05 => names cutoff
            Λ/m^2,B_s | 1,1.05 => names cutoff
            α/π,B_s | 0.1,1.05 => names alpha
            2J_z,B_t | 2,1.00 => names jz
            % All in MeV | term,J_z=0 | 11S0,1.05 => neither the headings nor a caption
            term,J_z=0,note | 11S0,1.05, | 13S1,,masses => neither the headings nor a caption
            m/Λ,B_s | 0.5,1.05 => names cutoff
            Λ²/m²,B_s | 4,1.05 => names cutoff
            4πα,B_s | 3.77,1.05 => names alpha
            term,measured time | 11S0,1.05 => no other header names a quantity
            term,B | 11S0,- | 13S1,- => the table has no value to check
            """)
    void theCauseIsNamedWithAMappingThatIsSafeToFollow(String table, String message) {
        assertThat(Tables.summary(table)).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            \\radius,B_s | 2.5,1.05 => line 2 B_s 1.05 ?2.5
            B_s,B (new) | 1.05,x => line 2 B_s 1.05
            Λ,Λ/α,B_s | 1,3.3,1.05 => line 2 B_s 1.05 ?3.3
            B_s,α^2 | 1.05,0.09 => line 2 B_s 1.05 ?0.09
            α (fit),B_s | good,1.05 => line 2 B_s 1.05
            method (id),B_s | 2,1.05 => line 2 B_s 1.05 ?2
            term,f(x=1),run(y=2) | 11S0,0.1,a => 1^1S_0 f 0.1 ?x=1
            N_max=L_max,tol,B_s | 8,0.1,1.05 => line 2 B_s 1.05
            """)
    void anUnrelatedColumnRefusesNothing(String table, String expected) {
        assertThat(Tables.summary(table)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {} : i & M ; 1 & 1.9 => false
            {} : i & B ; 1 & 1.9 => true
            {} : i & M^2 ; 1 & 1.9 => true
            {} : nucleus & B ; He & 1.9 => false
            {} : nucleus & B_s ; He & 1.9 => true
            {} : which & M ; 11S0 & 1.9 => true
            {} : i & M(singlet) ; 1 & 1.9 => true
            {} : L & M ; 1 & 1.9 => true
            {} : (n, L) & M ; (2, 1) & 1.9 => true
            \\caption{Singlets} : i & M ; 1 & 1.9 => true
            {} : term & B ; 11S0 & x1 => false
            """)
    void inAPaperATableMustBeAboutStates(String rows, boolean audited) {
        TableFile file = Tables.file(
                "\\begin{tabular}{c} x \\end{tabular} | | \\begin{table}"
                        + rows.replace(" ; ", " \\\\ ").replace(" : ", "\\begin{tabular}{cc}")
                        + "\\end{tabular}\\end{table}",
                Optional.empty());
        assertThat(file.get(2, false).obstacle().isEmpty()).isEqualTo(audited);
    }
}
