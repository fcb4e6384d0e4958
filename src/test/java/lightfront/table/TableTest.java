package lightfront.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lightfront.document.Limits;
import lightfront.document.Source;
import lightfront.model.BadInputException;
import lightfront.problem.Quantities;
import lightfront.settings.Choices;
import lightfront.settings.MesonCatalogue;
import lightfront.settings.Setting;
import lightfront.settings.SettingNames;
import lightfront.settings.SharedSettings;
import lightfront.table.heading.ColumnMapping;
import lightfront.table.heading.Lexicon;
import lightfront.table.value.Unchecked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final List<String> EXPECTED = List.of("1^1S_0 B 1.04965 ±2.0E-5", "2^3P_0 B 0.26663 ±1.0E-5");

    private static Table read(String text) {
        return read(text, Optional.empty());
    }

    private static Table read(String text, Optional<ColumnMapping> mapping) {
        Source source = new Source("t", text);
        Table table =
                new TableFile(source, mapping, Wording.FLAGS, new Lexicon(Quantities.STANDARD), List.of()).get(1, true);
        if (!table.obstacle().isEmpty()) {
            throw source.error(table.obstacle());
        }
        return table;
    }

    private static List<String> entries(Table table) {
        return table.entries().stream()
                .map(e -> e.row() + " " + e.quantity() + " " + e.printed().value()
                        + (e.printed().error().isPresent()
                                ? " ±" + e.printed().error().getAsDouble()
                                : ""))
                .toList();
    }

    static Stream<String> layouts() {
        return Stream.of(
                "# alpha: 0.3\nterm,B,error\n1^1S_0,1.04965,0.00002\n2^3P_0,0.26663,0.00001\n",
                "\"# alpha: 0,3\";;\nBinding energy B, first run;;\n;;\n TERM ; b ; Error \n1¹S₀;1,04965;0,00002\n;;\n2³P₀; 0,26663 ;1E-05;;",
                "sep=,\nalpha,0.3,\n\"state\",\"binding\",\"err\"\n\"11S0\",\"1,04965\",\"± 2e-5\"\n\"23P0\",\"0,26663\",\"1e-5\"",
                "α = 0.3\nerror\tB\tlabel\n2e-5\t1.04965\t1 1S0\n1.0D-5\t0.26663\t2 3P0\n",
                "# alpha = 0.3\nTable 1: B for alpha\nterm    B\n-----  -----\n1 1S0   1.04965 +/- 0.00002\n2 3P0   0.26663 (1)\nSource: our own code\n",
                "# alpha: 0.3\n# n term B\n1 1^1S_0 1.04965(2)\n2 2^3P_0 0.26663 ± 0.00001\n",
                "# alpha: 0.3\n#,term,B,remark\n1,1^1S_0,1.04965(2),\"two\nlines\"\n#,term,B,remark\n2,1^3S_1,---\n3,2^3P_0,0.26663(1)\n",
                "# Results\n<!-- alpha: 0.3 -->\n\n| Term | **B** |\n|:--|--:|\n| $1^1S_0$ | 1.04965(2) |\n| `2^3P_0` | 0.26663(1) |\n",
                """
                % alpha: 0.3
                \\begin{table}\\caption{Levels}
                \\begin{tabular*}{\\textwidth}{@{}l|p{2cm}@{}} \\toprule
                \\multicolumn{2}{c}{Our levels} \\\\
                \\rule[-1mm]{0mm}{5mm}Term & $B_n$ \\\\[2pt] \\midrule
                $1^{1}S_{0}$ &
                  $1.04965$ $\\pm$ $0.00002$ \\\\ % the ground state
                % $1^3S_1$ & 9.9 \\\\
                $1\\,{}^3S_1$ & \\multicolumn{1}{c}{---} \\\\ \\cline{1-2}
                $2^3\\mathrm{P}_0$ & \\textbf{0.26663(1)}
                \\end{tabular*}
                \\end{table}
                """,
                "% alpha: 0.3\nTerm & $B$ \\\\ \\hline\n$1^1S_0$ & 1.04965(2) \\\\\n$2^3P_0$ & 0.26663(1) \\\\\n");
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everyLayoutGivesTheSameEntries(String text) {
        Table table = read(text);
        assertThat(entries(table)).isEqualTo(EXPECTED);
        assertThat(table.settings().text(SharedSettings.ALPHA)).contains("0.3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "M²|M^2",
                "m2|M^2",
                "$M_n^2$|M^2",
                "massSquared|M^2",
                "M^2/m^2|M^2",
                "Mass|M",
                "M [m]|M",
                "B_{theor,n}|B",
                "BS|B_s",
                "$B_{\\rm t}$|B_t",
                "Bₜ|B_t",
                "$C_{hf}$|C_hf",
                "C_HF|C_hf"
            })
    void quantitiesAreKnownByTheirUsualHeadings(String heading, String quantity) {
        assertThat(read("term;" + heading + "\n11S0;1.5").entries().get(0).quantity())
                .hasToString(quantity);
    }

    @Test
    void headingsAndColumnsCarryParameters() {
        assertThat(
                        entries(
                                read(
                                        "Cutoff: Λ;Term;$B_n(J_z{=}0)$;error;B(J_z=+1);error\n1,8;13S1;1.1;0.1;1.2;0.2\n2;13S1;1.3;;-;\n")))
                .containsExactly(
                        "1^3S_1 cutoff=1.8 jz=0 B 1.1 ±0.1",
                        "1^3S_1 cutoff=1.8 jz=1 B 1.2 ±0.2",
                        "1^3S_1 cutoff=2 jz=0 B 1.3");
        assertThat(entries(read("B_s,B_t,err_B_t,B_s error\n1.1,1.2,0.2,0.1")))
                .containsExactly("line 2 B_s 1.1 ±0.1", "line 2 B_t 1.2 ±0.2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# alpha = 0,3, Lambda = 2; J_z: -1",
                "# alpha=0.3 cutoff=2 jz=-1",
                "#\talpha: 0.3\n#\tcutoff: 2\n%% jz : -1"
            })
    void parametersMayShareALineOrFollowATab(String lines) {
        Choices stated = read(lines + "\nB\n1.05\n").settings();
        assertThat(stated.settings())
                .map(setting -> setting + "=" + stated.text(setting).orElseThrow())
                .containsExactly("alpha=0.3", "cutoff=2", "jz=-1");
    }

    @Test
    void everyNumberHasOneAccount() {
        Table table =
                read("# anihilation: true\nMy title\nn,term,B,error,time,C\n1,11S0,1.05,0.01,1.02,+1\nEnd of table\n");
        assertThat(table.entries()).hasSize(1);
        assertThat(table.labelCount()).as("n, the term, the error and C").isEqualTo(4);
        assertThat(table.unchecked()).map(Unchecked::text).containsExactly("1.02", "anihilation: true");
        assertThat(table.notes()).containsExactly("ignored line 5: 'End of table'", "ignored columns: 'time'");
    }

    /** A setting that is added to the catalogue is tried here without an edit. */
    static Stream<Arguments> settings() {
        return SettingNames.ALL.stream()
                .filter(setting -> !setting.equals(SharedSettings.TOLERANCE))
                .map(setting -> Arguments.of(
                        setting,
                        setting.syntax().words().stream()
                                .findFirst()
                                .orElse(setting.equals(MesonCatalogue.CHARGES) ? "2/3 -2/3" : "3")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("settings")
    void everySettingCanStandAnywhere(Setting<?> setting, String value) {
        String pair = setting + "=" + value;
        for (String text : List.of(
                "# " + setting + ": " + value + "\nterm,B\n11S0,1.05",
                "term," + setting.field() + ",B\n11S0," + value + ",1.05",
                "term;B(" + pair + ")\n11S0;1.05",
                "[{\"term\": \"11S0\", \"" + setting.field() + "\": \"" + value + "\", \"B\": 1.05}]",
                "\\begin{tabular}{cc} term & B \\\\ \\multicolumn{2}{c}{" + pair + "} \\\\ 11S0 & 1.05 \\end{tabular}",
                "\\begin{table}\\caption{Levels for " + pair
                        + ", as above.}\\begin{tabular}{cc} term & B \\\\ 11S0 & 1.05 \\end{tabular}\\end{table}")) {
            Table table = read(text);
            assertThat(table.entries().get(0).settings().over(table.settings()).text(setting))
                    .as(text)
                    .contains(value);
            assertThat(table.unchecked()).as(text).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a & b & c & d \\\\\n1 & 13S1 & 1.5 & 1.25 \\\\\n",
                "1 13S1 1.5 1.25\n",
                "Title\nn,B,B,B\n1,13S1,1.5,1.25\n"
            })
    void aMappingReplacesTheHeadings(String text) {
        assertThat(entries(read(
                        text,
                        Optional.of(ColumnMapping.parse("-,term,B(jz=0),B@jz=1", new Lexicon(Quantities.STANDARD))))))
                .containsExactly("1^3S_1 jz=0 B 1.5", "1^3S_1 jz=1 B 1.25");
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("", "holds no table"),
                Arguments.of("term,B\n", "no value to check"),
                Arguments.of("term,E\n11S0,1.0\n", "--columns"),
                Arguments.of("term,B\n11S0,1,04965\n", "line 2: '1' and '04965' look like one number"),
                Arguments.of("term,B,error\n11S0,1,04965\n", "line 2: '1' and '04965' look like one number"),
                Arguments.of("term,B\n11S0,1.05\n13S1 1.00069\n", "line 3: '13S1 1.00069' is not cut into cells"),
                Arguments.of("term,B\n11S0,1.05\n13S1;1.0\n", "line 3"),
                Arguments.of("term B_s B_t\n11S0 1.05 1.0\n13S1 1.001\n", "line 3: 2 cells under 3 headings"),
                Arguments.of("cutoff B_s B_t\n1 1.05 1.0\n2 1.1\n", "line 3: 2 cells under 3 headings"),
                Arguments.of("term,B\n11S0,1.05\n,1.00\n", "line 3: the row has a value and no term"),
                Arguments.of("term,B\n11S0,about 1\n", "line 2: under 'B', 'about 1' is not a number"),
                Arguments.of("B\n1.05\n1.00 or so\n", "line 3"),
                Arguments.of("term,B\n11S0,1.05\n13S1,\"1.0\n", "line 3: a quote is opened"),
                Arguments.of("term,B,error\n11S0,1.05,-0.1\n", "negative or not finite"),
                Arguments.of("term,B,error\n11S0,1.05,inf\n", "negative or not finite"),
                Arguments.of("cutoff,B_s\n1,1.05\n,1.1\n", "line 3: the cutoff cell is blank"),
                Arguments.of("cutoff,B_s\n1,1.05\n1.8x,1.1\n", "line 3: cutoff must be a number"),
                Arguments.of("alpha,B_s\n0.3,1.05\n#DIV/0!,1.1\n", "line 3: alpha must be a number"),
                Arguments.of("cutoff,Λ,B_s\n1,2,1.05\n", "both give cutoff"),
                Arguments.of("B,error,sigma\n1.05,1,2\n", "both give the error"),
                Arguments.of("term,B(screening=1)\n11S0,1.049\n", "'screening=1' does not set a parameter"),
                Arguments.of("# cutoff: 1\n# cutoff: 2\nB\n1.16\n", "line 2: cutoff was already set on line 1"),
                Arguments.of("# rows: 3\nB\n1.05\n1.00\n", "declares 3 rows and has 2"),
                Arguments.of("# rows: 2\nB\n1.05\n1.0", "cut short"),
                Arguments.of("\\begin{tabular}{cc}\nterm & B \\\\\n11S0 & 1.0", "line 1: this tabular has no \\end"),
                Arguments.of(
                        "\\begin{tabular}{cc}\nterm & B \\\\ \\hline\n\n11S0 & x1 \\\\\n\\end{tabular}",
                        "line 4: under 'B'"),
                Arguments.of("B\n" + "1.0\n".repeat(Limits.ROWS + 1), "limit of 5000"),
                Arguments.of("B\n" + "1".repeat(5000), "line 2: the line is longer"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void aFaultyOrAmbiguousTableIsRefusedWithItsLineAndCause(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
