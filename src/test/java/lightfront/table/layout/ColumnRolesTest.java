package lightfront.table.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.document.Row;
import lightfront.problem.Quantities;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Lexicon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnRolesTest {
    private static String roles(String table, boolean own) {
        Lexicon lexicon = new Lexicon(Quantities.STANDARD);
        List<Row> rows = Stream.of(table.split(" \\| ", -1))
                .map(line -> Row.of(1, List.of(line.split(",", -1))))
                .toList();
        SubTable first =
                new SubTableSplitter(rows, Optional.empty(), lexicon).all().get(0);
        return new ColumnRoles(first, own, lexicon)
                .settled().stream()
                        .map(heading -> heading.role() instanceof Heading.QuantumNumber number
                                ? number.name() + (number.bareSigns() ? "±" : "")
                                : heading.parameter()
                                        .map(name -> name.setting().name())
                                        .orElse(heading.role().toString()))
                        .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            state,B | 1,1.05 | 2,1.00 => INDEX VALUES
            level,B | 0.5,1.05 => OTHER VALUES
            state,B | 11S0,1.05 | 2,1.00 => TERMS VALUES
            state,B | ,1.05 => TERMS VALUES
            state,M | J/psi,3.1 => NAMES VALUES
            which,B | ground state 11S0,1.05 => TERMS VALUES
            which,B | 11S0,1.05 | other,1.00 => OTHER VALUES
            which,M | charmonium,3.1 => OTHER VALUES
            J_z=0,B | 11S0,1.05 => TERMS VALUES
            J_z=0,B | none,1.05 => OTHER VALUES
            J_z=0,B | 1.05,1.05 => OPEN VALUES
            ,B, | 1,1.05,1 => INDEX VALUES BLANK
            ,B | 0.5,1.05 => BLANK VALUES
            ,B | ,1.05 => BLANK VALUES
            id,B | 7,1.05 => INDEX VALUES
            id,B | x7,1.05 => OTHER VALUES
            id,B | 11S0,1.05 => TERMS VALUES
            term,partner,B | 13S1,33D1,1.00 => TERMS OTHER VALUES
            term,,B | 13S1,33D1,1.00 => TERMS TERMS VALUES
            term,kind,B | 13S1,triplet,1.00 => TERMS TERMS VALUES
            term,kind,B | 13S1,a triplet,1.00 => TERMS OTHER VALUES
            name,M,partner | J/psi,3.1,psi(1D) => NAMES VALUES TERMS
            name,M,name,M | J/psi,3.1,eta_c,3.0 => NAMES VALUES NAMES VALUES
            J^PC,M | 1--,3.1 => PARITIES VALUES
            what,11S0,unit | B,1.05,x | B,1.06,x => QUANTITIES OPEN OTHER
            quantity,11S0 | time,1.05 => OTHER OPEN
            case,11S0 | (b),1.05 | (b),1.06 => OTHER OPEN
            term,weight,B_PT,f | 11S0,0.9,1.1,0.1 => TERMS OTHER OTHER VALUES
            run,B | 2^3,1.05 => OTHER VALUES
            """)
    void theCellsSettleWhatAHeadingLeavesOpen(String table, String expected) {
        assertThat(roles(table, false)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            method,B_s | this work,1.05 | Dirac,1.1 => OTHER VALUES
            method,B_s | this work,1.05 | grid,1.1 => method VALUES
            method,B_s | Lanczos,1.05 => method VALUES
            unit,system,B_s | a.u.,Ps,1.05 => OTHER OTHER VALUES
            unit,B_s | ,1.05 => unit VALUES
            J,M,B | 1,-1,1.00 => J jz VALUES
            J,M | 1,310 => J VALUES
            J,M | 1,2. | 1,.5 => J VALUES
            L,M | 1,2 => L VALUES
            mass,B_s | electron,1.05 => mass VALUES
            mass,B_s | heavy,1.05 => VALUES VALUES
            B_t,B_s | electron,1.05 => VALUES VALUES
            m,M | 1.57,3.1 => quark-mass VALUES
            m,M^2 | 1.9,3.9 => VALUES VALUES
            m,cutoff,M^2 | 1.9,1,3.9 => VALUES cutoff VALUES
            m,N_max,M^2 | 0.3,4,0.5 => quark-mass nmax VALUES
            m,N_max,f | 0.3,4,0.5 => VALUES nmax VALUES
            L,B | P,0.26 => L VALUES
            L,B | 0.5,0.26 => OTHER VALUES
            L,B | 100,0.26 => L VALUES
            C,B | +,1.05 => C± VALUES
            C,H,B | -,-,1.05 => C± H VALUES
            C,B | 1,1.05 => C VALUES
            """)
    void soTheyDoForParametersAndQuantumNumbers(String table, String expected) {
        assertThat(roles(table, false)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            n,B | 1,1.05 | 2,1.00 => INDEX VALUES
            n,B | 0,1.05 | 1,1.00 | 0,1.2 => INDEX VALUES
            n,B | 1,1.05 | 2,1.00 | 1,1.2 => INDEX VALUES
            n,B | 2,1.05 | 3,1.00 | 2,1.2 => n VALUES
            n,B | 1,1.05 | 1,1.00 | 2,0.26 => n VALUES
            n,B | 1,1.05 | 3,1.00 => OTHER VALUES
            n,B | -1,1.05 | 0,1.00 => OTHER VALUES
            n,cutoff,B | 1,1,1.05 | 1,2,1.10 => OTHER cutoff VALUES
            n,L,B | 1,0,1.05 | 2,0,0.26 => n L VALUES
            n,C,B | 1,1,1.05 | 2,1,0.26 => INDEX C VALUES
            n,term,B | 1,1S0,1.05 | 2,1S0,0.26 => n TERMS VALUES
            n,M(singlet) | 1,1.05 | 2,0.26 => n VALUES
            n,term,B | 1,11S0,1.05 | 2,13S1,1.00 => INDEX TERMS VALUES
            n,term,B | 1,11S0,1.05 | 1,13S1,1.00 => n TERMS VALUES
            n,term,B | 1,11S0,1.05 | 1,13S1,1.00 | 4,23S1,0.2 => OTHER TERMS VALUES
            term,n,B | 11S0,1,1.05 | 13S1,2,1.00 => TERMS INDEX VALUES
            term,B,n,term,B,term | 11S0,1.05,1,1S0,1.0,11S0 | 13S1,1.00,2,1S0,0.2,11S0 => TERMS VALUES n TERMS VALUES TERMS
            N,B_s | 5,1.05 | 7,1.04 => GRIDS VALUES
            N,B_s | 4,1.05 | 7,1.04 => OTHER VALUES
            n,B_s | 5,1.05 | 7,1.04 => OTHER VALUES
            N,B | 5,1.05 | 7,1.04 => OTHER VALUES
            N,J_z=0 | 5,1.05 | 7,1.04 => OTHER OPEN
            N,B(11S0) | 5,1.05 => GRIDS VALUES
            N,term,B | 5,11S0,1.05 => GRIDS TERMS VALUES
            term,n,B | 11S0,1,1.05 | 13S1,1,1.00 => TERMS n VALUES
            term,B,term,B,n | 1S0,1.0,11S0,1.05,1 | 1S0,0.2,13S1,1.00,2 => TERMS VALUES TERMS VALUES INDEX
            """)
    void anNIsAShellOrARowsNumberOrThePointsOfAGrid(String table, String expected) {
        assertThat(roles(table, false)).isEqualTo(expected);
    }

    @Test
    void ourOwnOutputHasMoreThatCanBeChecked() {
        assertThat(roles("states,weight,C,B | 4,0.9,-,1.05", true)).isEqualTo("RECORD VALUES C VALUES");
    }
}
