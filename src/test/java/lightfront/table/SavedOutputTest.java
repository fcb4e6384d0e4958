package lightfront.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import lightfront.problem.Quantities;
import lightfront.table.heading.ColumnMapping;
import lightfront.table.heading.Lexicon;
import lightfront.table.remark.Directives;
import org.junit.jupiter.api.Test;

class SavedOutputTest {
    private static final String RUN = "% method: grid | % solver tolerance: 1e-3 | % version: 1.2.0 | ";
    private static final String STATE =
            "% term: 1^1S_0 | % binding: 1.05 | % error: 0.1 | % normalisation: to 1 | % norm: 1.0 | % probability uu: 0.5 | % mass: electron | ";

    @Test
    void itIsToldByAVersionBesideAMethodOrASystem() {
        assertThat(Tables.summary(RUN + "term,weight | 11S0,0.9")).isEqualTo("1^1S_0 weight 0.9");
        assertThat(Tables.summary("system,term,weight,version | meson,11S0,0.9,1.2.0"))
                .isEqualTo("1^1S_0 weight 0.9");
        assertThat(Tables.summary("term,B,weight,version | 11S0,1.05,0.9,1.2.0"))
                .endsWith("?0.9");
        assertThat(Tables.summary("method,term,B,weight,version | grid,11S0,1.05,0.9,7"))
                .endsWith("?0.9");
    }

    @Test
    void onlyThePhysicalFieldsOfPositroniumAreInItsUnit() {
        assertThat(Tables.read(RUN + "f,physicalDecayConstant,bindingEnergy,B | 0.1,0.2,0.3,1.05")
                        .entries())
                .map(entry -> entry.unit().symbol())
                .containsExactly("m", "", "", "");
        assertThat(Tables.read("system,f,version | meson,0.1,1.2.0")
                        .entries()
                        .get(0)
                        .unit()
                        .symbol())
                .isEmpty();
    }

    @Test
    void itGivesItsToleranceAndWhatItsVersionImplies() {
        assertThat(Tables.read(RUN + "B | 1.05").directives().text(Directives.SAVED_TOLERANCE))
                .contains("1e-3");
        assertThat(Tables.read("method,tolerance,B,version | spectral,1e-4,1.05,1.1.0")
                        .directives()
                        .text(Directives.SAVED_TOLERANCE))
                .contains("1e-4");
        assertThat(Tables.read(RUN + "B | 1.05").settings()).hasToString("method=grid");
        assertThat(Tables.read(RUN.replace("1.2.0", "1.0.0") + "B | 1.05").settings())
                .hasToString("method=grid; annihilation-strength=doubled");
    }

    @Test
    void aFormFactorIsCheckedWithTheMassOfItsState() {
        Table table = Tables.read(RUN + STATE + "q2,value,error | 0.5,0.9,0.01 | # next | 1,0.8,0.01");
        assertThat(Tables.summary(table))
                .isEqualTo("1^1S_0 B 1.05 ±0.1; 1^1S_0 Q^2=0.5 F 0.9 ±0.01; 1^1S_0 Q^2=1 F 0.8 ±0.01");
        assertThat(table.settings()).hasToString("method=grid; mass=electron");
        assertThat(table.labelCount()).isEqualTo(10);
    }

    @Test
    void anyOtherCurveCountsAsLabels() {
        Table table = Tables.read(RUN + STATE + "x,f | 0.5,0.9");
        assertThat(Tables.summary(table)).isEqualTo("1^1S_0 B 1.05 ±0.1");
        assertThat(table.labelCount()).isEqualTo(6);
        assertThat(Tables.summary(RUN + STATE + "term,M | 13S1,1.9")).isEqualTo("1^1S_0 B 1.05 ±0.1; 1^3S_1 M 1.9");
    }

    @Test
    void soItDoesInJson() {
        String json = """
{"version": "1.2.0", "parameters": {"method": "grid"}, "term": "1^1S_0", "binding": 1.05, "norm": 1.0,
"probabilities": {"uu": 0.5}, "distribution": [{"x": 0.5, "f": 0.9}],
"formFactor": [{"q2": 0.5, "value": 0.9, "error": 0.01}]}""";
        TableFile file = Tables.file(json, Optional.empty());
        assertThat(file.select(List.of()).stream().map(number -> Tables.summary(file.get(number, false))))
                .containsExactly("1^1S_0 B 1.05", "1^1S_0 Q^2=0.5 F 0.9 ±0.01");
        assertThat(List.of(file.get(1, false), file.get(2, false)))
                .map(Table::labelCount)
                .containsExactly(5, 3);
        assertThat(Tables.file(json.replace("\"x\"", "\"y\""), Optional.empty()).size())
                .isEqualTo(3);
        assertThat(Tables.file(json.replace("version", "run"), Optional.empty()).size())
                .isEqualTo(3);
        assertThat(Tables.file(json, Optional.of(ColumnMapping.parse("Q2,F,error", new Lexicon(Quantities.STANDARD))))
                        .size())
                .isEqualTo(3);
    }

    @Test
    void itsVersionMayStandInAnyColumn() {
        assertThat(Tables.summary("version,system,term,weight | 1.2.0,meson,11S0,0.9"))
                .isEqualTo("1^1S_0 weight 0.9");
    }
}
