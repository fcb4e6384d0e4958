package lightfront.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lightfront.problem.Quantities;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.SharedSettings;
import lightfront.table.heading.ColumnMapping;
import lightfront.table.heading.Lexicon;
import lightfront.table.value.Unchecked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableFileTest {
    private static String tabular(String rows) {
        return "\\begin{tabular}{ccc} " + rows.replace(" ; ", " \\\\ ") + " \\end{tabular}";
    }

    private static String table(String caption, String rows) {
        return "\\begin{table}\\caption{" + caption + "}" + tabular(rows) + "\\end{table} | | ";
    }

    private static TableFile file(String text) {
        return Tables.file(text, Optional.empty());
    }

    private static final String LEVELS = "term & B ; 11S0 & 1.05";

    @Test
    void tablesAreFoundByPlaceLabelOrThePapersNumber() {
        TableFile file = file("\\begin{document} | " + tabular(LEVELS) + " | | " + table("Levels\\label{tab:a}", LEVELS)
                + "\\input{more} \\end{document}");
        assertThat(Stream.of("1", "tab:a", "Table 1", "x").map(file::find))
                .containsExactly(List.of(1), List.of(2), List.of(2), List.of());
        assertThat(file.select(List.of("2", "1", "tab:a"))).containsExactly(1, 2);
        assertThat(file.select(List.of("2"))).containsExactly(2);
        assertThat(file.otherInPaper(1, List.of("1")).orElseThrow())
                .contains("has no number in the paper", "is table 2 here");
        assertThat(file.otherInPaper(2, List.of("2")).orElseThrow()).endsWith("is the paper's Table 1");
        assertThat(file.otherInPaper(2, List.of("tab:a"))).isEmpty();
        assertThat(file("B | 1.05").otherInPaper(1, List.of("1"))).isEmpty();
        assertThat(file.notes()).hasSize(1);
        assertThat(List.of(file.get(1, false), file.get(2, false)))
                .map(Table::title)
                .containsExactly("table 1", "table 2 (tab:a)");
        assertThat(TableFile.noSuchTable("x")).hasMessageContaining("'x' is neither");
    }

    @Test
    void aTableTellsWhatItWasTakenFor() {
        Table table = file(",term,B,term,B | 1,11S0,1.05,13S1,1.00").describe(1, false);
        assertThat(table.headings()).containsExactly("term", "B");
        assertThat(table.mapping()).isEqualTo("-,term,B,term,B");
        assertThat(table.alone()).isTrue();
        assertThat(table.with(List.of()).entries()).isEmpty();
        assertThat(file(table("a", LEVELS) + table("b", LEVELS)).get(1, false).alone())
                .isFalse();
    }

    @Test
    void aRefusedTableHasItsNumbersUnchecked() {
        Table table = file("term,B | 11S0,1.05 | 13S1,1.0x").describe(1, false);
        assertThat(table.obstacle()).startsWith("line 3: under 'B'");
        assertThat(table.headings()).containsExactly("term", "B");
        assertThat(table.unchecked())
                .map(number -> number.column() + " " + number.text())
                .containsExactly("column 2 1.05", "column 2 1.0x");
        assertThat(table.alone()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            a => term & M ; 11S0 & x => positronium => false => true
            in MeV => term & M ; 11S0 & x => positronium => false => false
            in MeV => term & M ; 11S0 & x => positronium => true => true
            in MeV => term & B ; 11S0 & x => positronium => false => true
            a => nucleus & B ; He & x => positronium => false => false
            a => cutoff & M^2 ; 1 & x => positronium => false => true
            a => cutoff & M^2 (GeV^2) ; 1 & x => positronium => false => false
            a => cutoff & M ; 1 & x => positronium => false => false
            a => B ; x => positronium => false => true
            a => name & M ; J/psi & x => positronium => true => false
            like charmonium => term & B ; 11S0 & x => positronium => false => true
            a => name & M ; J/psi & x => charmonium => true => true
            a => name & M ; J/psi & x => meson => true => true
            a => name & M ; J/psi & x => bottomonium => true => false
            a => term & B ; 11S0 & x => meson => true => false
            a => term & M ; 11S0 & x => meson => true => true
            """)
    void itStopsTheAuditOnlyIfItIsAboutTheSystem(
            String caption, String rows, String system, boolean massKnown, boolean about) {
        Catalogue catalogue = Catalogue.of(Choices.parse("system=" + system));
        assertThat(file(table(caption, rows)).isAboutTheModel(1, catalogue, massKnown))
                .isEqualTo(about);
    }

    @Test
    void rowsThatAreLeftOutShiftThoseWithoutATerm() {
        assertThat(Tables.summary(tabular("i & B ; 1 & 1.05 ; | ... & ... ; | 9 & 0.1")))
                .contains("rows are left out");
        assertThat(Tables.summary(tabular("i & B ; 1 & 1.05 ; | ... & ..."))).doesNotContain("left out");
        assertThat(Tables.summary(tabular("term & B ; 11S0 & 1.05 ; | ... & ... ; | 23S1 & 0.2")))
                .doesNotContain("left out");
    }

    @Test
    void aNumberThatNoTableClaimsIsAStray() {
        TableFile file =
                file(table("a", LEVELS) + "\\begin{table}\\begin{tabbing} 13S1 \\> 1.0006 \\end{tabbing}\\end{table}");
        assertThat(file.strays(List.of())).map(Unchecked::text).containsExactly("1.0006");
        assertThat(file.strays(List.of("1"))).isEmpty();
    }

    @Test
    void aDirectiveHoldsWhereverItStands() {
        Table table = Tables.read("term,B | 11S0,1.05 | # tolerance: 1e-3 | # rows: 2 | 13S1,1.00");
        assertThat(table.directives().tolerance("")).hasValue(1e-3);
        assertThat(Tables.summary("term,B | 11S0,1.05 | # rows: 3 | 13S1,1.00")).contains("declares 3 rows");
    }

    @Test
    void aMappingMustFitEveryRowOfATableThatWasNotPicked() {
        TableFile file = Tables.file(
                table("a", "11S0 & 1.05 ; 13S1 & 1.00 & 0.1") + table("b", "11S0 & 1.05"),
                Optional.of(ColumnMapping.parse("term,B", new Lexicon(Quantities.STANDARD))));
        assertThat(file.get(1, false).unchecked())
                .map(Unchecked::column)
                .containsExactly("column 2", "column 2", "column 3");
        assertThatThrownBy(() -> file.get(1, true)).hasMessageContaining("3 cells under 2 headings");
        assertThat(file.get(2, false).entries()).hasSize(1);
    }

    @Test
    void messagesNameFlagsOrOptions() {
        assertThat(Wording.FLAGS.remedy(PositroniumCatalogue.ANNIHILATION))
                .isEqualTo(
                        "settle it with --annihilation or --no-annihilation, or with a comment 'annihilation: ...' in the table");
        assertThat(Wording.OPTIONS.remedy(SharedSettings.JZ)).startsWith("settle it with the option jz, or");
        assertThat(Stream.of(Wording.values()).map(wording -> wording.choice("loop", "1 2") + " " + wording.origin()))
                .containsExactly("loop=1 2 option", "--loop 1,2 flag");
        assertThat(Unchecked.remark(1, "caption", "jz", "").mention()).contains(SharedSettings.JZ);
    }

    /** As the jar of 1.2.0 answers: mass of row, level, observable, binding coefficient, needs state, dimension, label. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            BINDING, true true false true true 0 B
            MASS_SQUARED, true true false false true 2 M^2
            MASS, true true false false true 1 M
            SINGLET, false true false true false 0 B_s
            TRIPLET, false true false true false 0 B_t
            HYPERFINE, false true false false false 0 C_hf
            BINDING_ENERGY, true true false false true 1 E_B
            HYPERFINE_INTERVAL, false true false false false 1 E_hfs
            DECAY_CONSTANT, false false true false true 1 f
            TWO_PHOTON_WIDTH, false false true false true 1 Gamma_2gamma
            PAIR_WIDTH, false false true false true 1 Gamma_pair
            LIFETIME, false false true false true -1 lifetime
            FORM_FACTOR, false false true false true 0 F
            PERTURBATIVE, false false false false true 0 B_PT
            WEIGHT, false false false false true 0 weight
            CHARGE_PARITY, false false false false true 0 C
            T_PARITY, false false false false true 0 H
            DIFFERENCE, false false false false false 0 difference
            PERCENT, false false false false false 0 percent
            """)
    void theReleasedQuantityAnswersAsItDid(Quantity released, String answers) {
        assertThat(Stream.of(
                                released.isMassOfRow(),
                                released.isLevel(),
                                released.isObservable(),
                                released.isBindingCoefficient(),
                                released.needsState(),
                                released.dimension(),
                                released)
                        .map(String::valueOf))
                .containsExactly(answers.split(" ", -1));
    }

    @Test
    void theTitleOfALaterBlockRanksAsASubHeading() {
        TableFile file = file("# jz: 0 | term,B | 13S1,1.00 |  |  | # jz: 1 | term,B | 13S1,1.01");
        assertThat(file.get(1, false).entries().get(0).settings().isEmpty()).isTrue();
        assertThat(file.get(2, false).entries().get(0).settings()).hasToString("jz=1");
    }

    @Test
    void theNumbersOfATableThatIsNotAuditedAreCounted() {
        TableFile file = file(table("a", "nucleus & M ; He & 3.7") + "\\begin{table}\\input{levels}\\end{table}");
        assertThat(file.get(1, false).unchecked()).map(Unchecked::text).containsExactly("3.7");
        assertThat(file.get(2, false).unchecked()).hasSize(1);
    }

    @Test
    void aCaptionThatMayBeAnothersIsAFault() {
        TableFile file = file("\\begin{table}\\caption{Without annihilation}" + tabular(LEVELS)
                + "\\caption{With annihilation}" + tabular(LEVELS) + "\\caption{For J_z = 1}\\end{table}");
        assertThat(file.get(2, false).settings().firstFault().orElseThrow().fault())
                .contains("could belong to two tables");
    }
}
