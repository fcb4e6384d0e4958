package lightfront.document.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lightfront.document.CellTable;
import lightfront.document.Sketch;
import lightfront.document.Source;
import lightfront.document.read.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreeTablesTest {
    private static List<CellTable> read(String yaml) {
        return TreeTables.read(YamlTree.read(yaml), Sketch.WORDS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[term, B], [13S1, 1.05]]",
                "[{term: 13S1, B: 1.05}]",
                "{term: [13S1], B: [1.05]}",
                "{term: {0: 13S1}, B: {0: 1.05}}",
                "{columns: [term, B], data: [[13S1, 1.05]]}",
                "{term: 13S1, B: 1.05}"
            })
    void everyLayoutGivesTheSameCells(String text) {
        assertThat(Sketch.cells(read(text))).isEqualTo("term|B / 13S1|1.05");
    }

    @Test
    void otherFieldsAreRemarks() {
        assertThat(Sketch.remarks(
                        read("{run: {alpha: 0.3}, levels: [[B], [1.05]]}").get(0)))
                .containsExactly("levels", "alpha: 0.3");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        0.3 => -0.2 => +0.3 -0.2
        -0.3 => 0.2 => +0.2 -0.3
        0.2 => 0.3 => +0.3 -0.0
        -10% => -0.1 => +0.0 -10%
        1 => ¬¬ => +1.0 -0.0
        """)
    void anAsymmetricErrorKeepsItsSigns(String plus, String minus, String expected) {
        String values = "[{value: 2.0, errors: [{asymerror: {plus: '" + plus + "', minus: '" + minus + "'}}]}]";
        assertThat(Sketch.cells(read("dependent_variables: [{header: {name: B}, values: " + values + "}]")))
                .isEqualTo("B / 2.0 " + expected);
    }

    @Test
    void soDoesOneInHepDatasCsv() {
        Document csv =
                Document.read(new Source("t", "#: name: x\nterm,B,stat +,stat -\n13S1,2.0,0.2,0.3"), Sketch.WORDS);
        assertThat(Sketch.cells(List.of(csv.table(1)))).endsWith("13S1|2.0|0.3|0.0");
        assertThat(csv.strays()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        cutoff, value: 1, units: MeV => cutoff=1 MeV / B
        SQRT(S), value: 1, units: MeV => B
        PT, value: '> 5 GeV' => ¬#qualifier PT: 5 / B¬
        """)
    void onlyAParameterBringsItsUnitIntoAHeading(String text, String expected) {
        assertThat(Sketch.cells(read(
                        "dependent_variables: [{header: {name: B}, qualifiers: [{name: " + text + "}], values: []}]")))
                .isEqualTo(expected);
    }

    @Test
    void aPartThatIsGivenTwiceIsRefused() {
        assertThatThrownBy(() -> read("{dependent_variables: [{values: []}], dependent_variables: [{values: []}]}"))
                .hasMessageContaining("given twice");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '¬', textBlock = """
        {B: {13S1: 1.05}} => |B / 13S1|1.05
        {13S1: {B: 1.05}} => |B / 13S1|1.05
        {columns: [B], index: [13S1], data: [[1.05]]} => |B / 13S1|1.05
        [{B: 1.05, params: {alpha: 0.3}}, {B: 1.06, run: {n: 2}}] => B|alpha|run n / 1.05|0.3| / 1.06||2
        dependent_variables: [{header: {name: B}, values: [1.05, {low: 1, high: 2}]}] => B / 1.05 / 1 to 2
        """)
    void namesAndNestedFieldsBecomeColumns(String text, String expected) {
        assertThat(Sketch.cells(read(text))).isEqualTo(expected);
    }
}
