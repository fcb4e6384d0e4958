package lightfront.document.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class TreeParsersTest {
    private static final Tree LISTS =
            new Tree.Items(1, List.of(new Tree.Items(2, List.of(new Tree.Leaf(2, "a, b"), new Tree.Leaf(2, "1.050")))));

    @Test
    void jsonKeepsDigitsAndLines() {
        assertThat(JsonTree.read("[\n[\"a, b\", 1.050]]")).isEqualTo(LISTS);
    }

    @Test
    void soDoesYaml() {
        assertThat(YamlTree.read("[\n[\"a, b\", 1.050]]").get("")).contains(LISTS);
    }

    @Test
    void soDoMathematicasLists() {
        assertThat(WolframTree.read("x = {\n{\"a, b\", 1.050}};").get("")).contains(LISTS);
    }

    @Test
    void aCharacterOutsideTheBasicPlaneMayStandAtTheEndOfYamlsBuffer() {
        for (int offset = 65_534; offset <= 65_538; offset++) {
            String value = "x".repeat(offset - 3) + "😀";
            assertThat(YamlTree.read("a: " + value).get("").orElseThrow().text("a"))
                    .isEqualTo(value);
        }
    }

    @Test
    void yamlHasItsOwnWordsForWhatIsNotFinite() {
        assertThat(YamlTree.read("[.nan, .NaN, -.inf, +.INF, NULL, '.nan', .5]").items(""))
                .map(Tree::text)
                .containsExactly("nan", "NaN", "-inf", "+INF", "", ".nan", ".5");
    }

    @Test
    void aMergeKeyTakesWhatTheMapAndEarlierMergesLeaveOpen() {
        Tree last = YamlTree.read("[&x {a: 1, b: 1}, &y {<<: *x, b: 2, c: 2}, {a: 3, <<: [*y, {c: 4, d: 4}]}]")
                .items("")
                .get(2);
        assertThat(last.fields())
                .map(field -> field.name() + field.value().text())
                .containsExactly("a3", "b2", "c2", "d4");
        assertThatThrownBy(() -> YamlTree.read("<<: 1")).hasMessageContaining("must merge a map");
    }
}
