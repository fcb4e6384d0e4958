package lightfront.table;

import static org.assertj.core.api.Assertions.assertThat;

import lightfront.table.value.Particle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodyReaderTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            cutoff,term,B | 1,11S0,1.05 | ,13S1,1.00 | 2,11S0,1.16 => 1^1S_0 cutoff=1 B 1.05; 1^3S_1 cutoff=1 B 1.00; 1^1S_0 cutoff=2 B 1.16
            term,cutoff,B | 11S0,1,1.05 | ditto,2,1.16 => 1^1S_0 cutoff=1 B 1.05; 1^1S_0 cutoff=2 B 1.16
            sector of run,term,B | J_z=1,13S1,1.00 | ,23S1,0.25 | J_z=0,11S0,1.05 => 1^3S_1 jz=1 B 1.00; 2^3S_1 jz=1 B 0.25; 1^1S_0 jz=0 B 1.05
            time,term,B | 0.5,13S1,1.00 | ,23S1,0.25 => 1^3S_1 B 1.00; 2^3S_1 B 0.25 ?0.5
            term,B,remark | 13S1,1.00,J_z=1 | 23S1,0.25, => 1^3S_1 jz=1 B 1.00; 2^3S_1 B 0.25
            name,n,M | eta_c,1,3.0 | ,2,3.6 => 1^1S_0 eta_c M 3.0; 2^1S_0 eta_c M 3.6
            name,term,M | eta_c,11S0,3.0 | ,13F2,4.0 => 1^1S_0 eta_c M 3.0; 1^3F_2 M 4.0
            method,n1,term,B | grid,5,11S0,1.05 | spectral,,11S0,1.04 => 1^1S_0 method=grid n1=5 B 1.05; 1^1S_0 method=spectral B 1.04
            mass,B_s,version | muon,1.05,1 | ,1.04,1 => mass=muon B_s 1.05; line 3 B_s 1.04
            cutoff,B_s,cutoff,B_s | 1,1.05,2,1.16 | 3,1.2,, => cutoff=1 B_s 1.05; cutoff=2 B_s 1.16; cutoff=3 B_s 1.2
            cutoff,B_s | ,1.05 => line 2 B_s 1.05
            B_s,cutoff,term,B | 1.05,1,11S0,1.05 | ,,13S1,1.00 => 1^1S_0 B_s 1.05; 1^1S_0 B 1.05; 1^3S_1 B 1.00
            J_z,n,B | 1,12,1.05 => line 2 B 1.05
            name,J^PC,M | eta_c,0-+,3.0 | ,1--,3.1 => 1^1S_0 eta_c M 3.0; J=1 P=-1 C=-1 M 3.1
            term,name,M | 11S0,eta_c,3.0 | ,J/psi,3.1 => 1^1S_0 eta_c M 3.0; 1^3S_1 J/psi M 3.1
            kappa,name,M | 1,eta_c,3.0 | ,J/psi,3.1 | 2,eta_c,3.2 => 1^1S_0 eta_c kappa=1 M 3.0; 1^3S_1 J/psi kappa=1 M 3.1; 1^1S_0 eta_c kappa=2 M 3.2
            """)
    void aBlankOrADittoMeansAsAbove(String table, String expected) {
        assertThat(Tables.summary(table)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            cutoff,B,term | 1,1.05,11S0 | ,1.00,13S1 => line 3: the cutoff cell is blank
            jz,time,B_t | 1,x,1.05 | ,x,1.00 => line 3: the jz cell is blank
            jz,term,B,version | 1,13S1,1.00,1 | ,23S1,0.25,1 => line 3: the jz cell is blank
            n1,B_s | 5,1.05 | ,1.04 => line 3: the n1 cell is blank
            \\begin{tabular}{cccccc} term & B \\\\ 11S0 & 1.05 & 2 \\end{tabular} => 3 cells under 2 headings
            \\begin{tabular}{cccccc} term & B \\\\ 11S0 & 1.05 \\\\ \\input{rows} \\\\ 13S1 & 1.00 \\end{tabular} => rows come from \\input
            \\begin{tabular}{cccccc} term & B \\\\ 11S0 & 1.05 \\\\ 2 1.00 \\\\ 13S1 & 1.00 \\end{tabular} => '2 1.00' is not cut into cells
            \\begin{tabular}{cccccc} term & B \\\\ 11S0 & 1.05 \\\\ 23S1 1.00 good \\end{tabular} => is not cut into cells
            """)
    void whatMayBeReadInTwoWaysIsRefused(String table, String message) {
        assertThat(Tables.summary(table)).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            source,B_s | this work,1.05 | Dirac,1.1 | ,1.06 => line 2 B_s 1.05; line 4 B_s 1.06 ?1.1
            ,B_s | ours,1.05 | Dirac,1.1 => line 2 B_s 1.05 ?1.1
            source,B_s | first,1.05 | experiment,1.1 => line 2 B_s 1.05 ?1.1
            source,B_s | ours (not measured),1.05 => line 2 B_s 1.05
            source,B_s | first,1.05 | this work, | second,1.1 => line 2 B_s 1.05; line 4 B_s 1.1
            ,B_s | first,1.05 | experiment,1.1 => line 2 B_s 1.05 ?1.1
            term,B | ours 11S0,1.05 | 13S1,1.00 => 1^1S_0 B 1.05; 1^3S_1 B 1.00
            term,B | observed 11S0,1.05 => 1^1S_0 B 1.05
            """)
    void otherPeoplesRowsAreUnchecked(String table, String expected) {
        assertThat(Tables.summary(table)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            % Triplets | state,B | 1S,1.00 | 11S0,1.05 => 1^3S_1 B 1.00; 1^1S_0 B 1.05
            % Triplets | S,L,n,B | 0,0,1,1.05 => 1^1S_0 B 1.05
            % Triplets | S,B | 0,1.05 => S=0 B 1.05
            % Triplets | B_s | 1.05 => line 3 B_s 1.05
            % Triplets | B | 1.00 | 0.25 => S=1 B 1.00; S=1 B 0.25
            % The 13S1 state | B | 1.00 => 1^3S_1 B 1.00
            % The 13S1 state | B | 1.05 | 1.00 => line 3 B 1.05; line 4 B 1.00
            % The 13S1 state | cutoff,B | 1,1.00 | 1,1.01 => 1^3S_1 B 1.00; 1^3S_1 B 1.01
            % The 13S1 state | B(jz=0) | 1.00 | 1.01 => 1^3S_1 B 1.00; 1^3S_1 B 1.01
            % Singlets and triplets | B | 1.00 => line 3 B 1.00
            % Fitted to J/psi | J^PC,M | 1--,3.1 => J=1 P=-1 C=-1 M 3.1
            % The J/psi | nmax,M | 8,3.1 => 1^3S_1 J/psi M 3.1
            % The 2S states | name,M | psi(4040),4.0 => psi(4040) M 4.0
            """)
    void aCaptionCompletesTheLabelOfARow(String table, String expected) {
        assertThat(Tables.summary(table)).isEqualTo(expected);
    }

    @Test
    void aCaptionGivesItsFamilyToRowsWithoutAName() {
        assertThat(Tables.read("% Charmonium | term,name,M | 11S0,,3.0 | 13S1,Upsilon,9.5")
                        .entries())
                .map(entry -> entry.label().particle().orElseThrow().family())
                .containsExactly(Particle.Family.CHARMONIUM, Particle.Family.BOTTOMONIUM);
        assertThat(Tables.read("% Fitted to J/psi | term,M | 11S0,3.0")
                        .entries()
                        .get(0)
                        .label()
                        .particle())
                .isEmpty();
    }
}
