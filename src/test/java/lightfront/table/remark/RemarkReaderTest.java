package lightfront.table.remark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.document.Limits;
import lightfront.document.Remark;
import lightfront.document.Scope;
import lightfront.document.Source;
import lightfront.document.text.DataFile;
import lightfront.problem.Quantities;
import lightfront.settings.SharedSettings;
import lightfront.table.Tables;
import lightfront.table.heading.Lexicon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemarkReaderTest {
    private static final Lexicon LEXICON = new Lexicon(Quantities.STANDARD);

    /** Remarks of one kind, on the lines from 1. */
    private static Surroundings read(Remark.Kind kind, String lines) {
        String[] each = lines.split(" \\| ", -1);
        return Surroundings.of(
                IntStream.range(0, each.length)
                        .mapToObj(i -> new Remark(kind, i + 1, each[i]))
                        .toList(),
                LEXICON);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            COMMENT => alpha: 0.3 | alpha = 0.30 => alpha=0.3
            COMMENT => kappa (MeV): 966 => kappa=0.966
            COMMENT => alpha: 0.3, cutoff: 1, screening: 2, seed: 4 => alpha=0.3 cutoff=1 ?screening: 2
            COMMENT => alpha: => ``
            COMMENT => alpha: 0.3x => alpha=?
            TITLE => alpha: 0.3x => alpha=?
            COMMENT => method: Lanczos => method=?
            TITLE => Method: see below => ?Method: see below
            COMMENT => loop: inner => ?loop: inner
            COMMENT => counterterm: other => counterterm=?
            COMMENT => annihilation-strength: other => ?annihilation-strength: other
            COMMENT => system: Linux 6 => ?system: Linux 6
            COMMENT => mass: 1.0 => ``
            COMMENT => mass: 2.0 => ?mass
            COMMENT => unit: 3 cm => ?unit
            COMMENT => for α = 0.2 | alpha: 0.3 => alpha=0.3 ?alpha=0.2
            COMMENT => for α = 0.3 | alpha: 0.3 => alpha=0.3
            COMMENT => for α = 0.2 or 0.3 | alpha: 0.3 => alpha=0.3
            COMMENT => for α = 0.2 | for α = 0.3 => alpha=?
            COMMENT => annihilation is not neglected => annihilation=?
            COMMENT => screening: yukawa => ?screening: yukawa
            COMMENT => screening 0.1 => ?screening 0.1
            COMMENT => year 1997.5 => ``
            CAPTION => screening 0.1 => ``
            COMMENT => shown: binding => ``
            COMMENT => kind: singlet => ``
            COMMENT => spin: singlet => [S=0]
            COMMENT => note: x = 2 => ``
            COMMENT => note: α = 0.3 => alpha=0.3
            COMMENT => title: singlets => [S=0]
            COMMENT => source: the run with α = 0.2 => ``
            COMMENT => Q^2 = 0.5 | Q^2 = 1 => Q2=0.5
            CAPTION => triplets with x = 2 => [S=1] ?x=2
            SECTION => triplets with x = 2 at α = 0.3 => alpha=0.3
            EARLIER => triplets at α = 0.3, J_z = 1 => alpha=0.3
            NOTE => we find 1.0496 here => ?we find 1.0496 here
            TITLE => we find 1.0496 here => ?we find 1.0496 here
            CAPTION => we find 1.0496 here => ``
            NOTE => see arXiv 1704.06968 here => ``
            CAPTION => Same as Table 2 => ?Same as Table 2
            SECTION => Same as Table 2 => ``
            CAPTION => alpha: small => ``
            """)
    void eachRemarkIsUsedOrDoubted(Remark.Kind kind, String lines, String expected) {
        Surroundings read = read(kind, lines);
        assertThat((Tables.text(read.says())
                                + read.doubts().stream()
                                        .map(doubt -> " ?" + doubt.text())
                                        .collect(Collectors.joining()))
                        .strip())
                .isEqualTo(expected);
    }

    @Test
    void aValueKnowsWhereItStood() {
        Function<Surroundings, String> origin = read -> read.says()
                .settings()
                .get(SharedSettings.ALPHA)
                .orElseThrow()
                .origin()
                .toString();
        assertThat(origin.apply(read(Remark.Kind.EARLIER, "α = 0.3"))).isEqualTo("earlier caption, line 1");
        assertThat(origin.apply(read(Remark.Kind.COMMENT, "caption: at α = 0.3")))
                .isEqualTo("caption, line 1");
        assertThat(origin.apply(read(Remark.Kind.NOTE, "none | at α = 0.3 | at α = 0.3")))
                .isEqualTo("note, line 2");
    }

    @Test
    void directivesAreKeptByTheirKeys() {
        Directives read = new Directives(
                read(
                                Remark.Kind.COMMENT,
                                "caption: c | table: a | table: b | figure: | tolerance: 1e-3 | tolerance: 1e-3 | tolerance binding: 1e-4")
                        .directives(),
                LEXICON.quantities());
        assertThat(Stream.of("caption", "table", "figure").map(read::text))
                .containsExactly(Optional.of("c"), Optional.of("a"), Optional.empty());
        assertThat(read.tolerance("")).hasValue(1e-3);
        assertThat(read.tolerance("B")).hasValue(1e-4);
        assertThat(read(Remark.Kind.TITLE, "table: a | tolerance: 1").directives())
                .containsOnlyKeys("tolerance");
        assertThatThrownBy(() -> read(Remark.Kind.COMMENT, "columns: B | columns: M"))
                .hasMessage("columns was already set on line 1");
        assertThat(Tables.summary("% tolerance: 0 | B | 1.05"))
                .isEqualTo("line 1: the tolerance '0' is not above zero");
    }

    @Test
    void aRemarkHasALimit() {
        assertThat(read(Remark.Kind.SECTION, ".".repeat(Limits.REMARK)).doubts())
                .isEmpty();
        assertThatThrownBy(() -> read(Remark.Kind.SECTION, ".".repeat(Limits.REMARK + 1)))
                .hasMessageContaining("longer than the limit");
        assertThat(read(Remark.Kind.CAPTION, "singlet ".repeat(15) + " | " + "singlet ".repeat(15))
                        .says()
                        .labels())
                .hasSize(20);
    }

    @Test
    void theNearerScopeSpeaksFirst() {
        Scope outer = Scope.EMPTY.inner(
                List.of(new Remark(Remark.Kind.CAPTION, 1, "Masses of singlets at α = 0.2, Λ = 2, Q^2 = 1, x = 1")));
        Surroundings.Reader reader = new Surroundings.Reader(LEXICON);
        Surroundings near = reader.of(outer.inner(List.of(new Remark(Remark.Kind.CAPTION, 2, "triplets at α = 0.3"))));
        assertThat(Tables.text(near.says())).isEqualTo("alpha=0.3 cutoff=2 [S=1] Q2=1.0");
        assertThat(near.subject()).isPresent();
        assertThat(near.doubts()).hasSize(1);
        assertThat(Tables.text(reader.of(outer).says())).startsWith("alpha=0.2");
    }

    @Test
    void aDataFileGivesItsSettingsInItsComments() {
        assertThat(Preamble.choices(DataFile.read(new Source("t", "# alpha: 0.3\n# for Λ = 2\nx\n1\n"))))
                .hasToString("alpha=0.3");
        assertThatThrownBy(() -> Preamble.choices(DataFile.read(new Source("t", "# alpha: 0.3x\nx\n1\n"))))
                .hasMessageStartingWith("t, line 1: alpha must be");
    }
}
