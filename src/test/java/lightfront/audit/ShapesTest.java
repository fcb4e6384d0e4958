package lightfront.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lightfront.document.Source;
import lightfront.model.BadInputException;
import lightfront.problem.SolutionCache;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The shapes of src/test/resources/shapes, each with its right values and with every one of them wrong in turn. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Execution(ExecutionMode.SAME_THREAD)
class ShapesTest {
    private static final Pattern MARKED = Pattern.compile("«([^»]*)»");

    private final SolutionCache spectra = new SolutionCache();

    record Shape(String name, String options, String outcome, String text) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Shape> shapes() throws IOException {
        return read("latex", "text", "data", "layouts");
    }

    static List<Shape> observables() throws IOException {
        return read("observables");
    }

    private static List<Shape> read(String... families) throws IOException {
        List<Shape> shapes = new ArrayList<>();
        for (String family : families) {
            String all = Files.readString(Path.of("src/test/resources/shapes", family + ".txt"));
            for (String shape : all.substring("=== ".length()).split("(?m)^=== ", -1)) {
                String[] head = shape.substring(0, shape.indexOf('\n')).split("\\|", -1);
                shapes.add(new Shape(
                        head[0].strip(), head[1].strip(), head[2].strip(), shape.substring(shape.indexOf('\n') + 1)));
            }
        }
        return shapes;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("shapes")
    void theRightValuesPassAndEachWrongOneFails(Shape shape) {
        if (shape.outcome().startsWith("refused: ")) {
            assertThatThrownBy(() -> audit(shape, shape.text()))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(shape.outcome().substring("refused: ".length()));
            return;
        }
        Findings right = audit(shape, shape.text());
        if (shape.outcome().equals("fails")) {
            assertThat(right.passed()).as("%s", right.checks()).isFalse();
            return;
        }
        List<MatchResult> values = MARKED.matcher(shape.text()).results().toList();
        assertThat(right.checks(Verdict.MISMATCH)).isEmpty();
        assertThat(right.checks(Verdict.UNCHECKED))
                .hasSize(Integer.parseInt("0" + shape.outcome().replace("unchecked ", "")));
        assertThat(right.checks(Verdict.REPRODUCED)).hasSameSizeAs(values).isNotEmpty();
        for (MatchResult value : values) {
            String wrong = shape.text().substring(0, value.start())
                    + changed(value.group(1))
                    + shape.text().substring(value.end());
            assertThat(audit(shape, wrong).checks(Verdict.MISMATCH))
                    .as(value.group())
                    .isNotEmpty();
        }
    }

    @Tag("long")
    @ParameterizedTest(name = "{0}")
    @MethodSource("observables")
    void soDoConvergedObservables(Shape shape) {
        theRightValuesPassAndEachWrongOneFails(shape);
    }

    /** With its last digit but one moved by five. */
    private static String changed(String number) {
        int at = number.length() - 2;
        return number.substring(0, at) + (char) ('0' + (number.charAt(at) - '0' + 5) % 10) + number.substring(at + 1);
    }

    private Findings audit(Shape shape, String text) {
        AuditOptions options = AuditOptions.NONE.forCommandLine();
        // One tolerance lets all shapes share their runs.
        options = shape.options().contains("tolerance=") ? options : options.withSolverTolerance(1e-6);
        for (String option :
                shape.options().replace("given", "alpha=0.3; cutoff=1").split("; ", -1)) {
            String[] pair = option.split("=", 2);
            if (pair.length == 2 && !pair[1].isEmpty()) {
                options = pair[0].equals("columns") ? options.withColumns(pair[1]) : options.with(pair[0], pair[1]);
            }
        }
        FileAudit file =
                new FileAudit(new Source(shape.name(), text.replaceAll("[«»]", "")), options, Errata.NONE, spectra);
        file.tables().forEach(TableAudit::withoutHints);
        return new Findings(file.sections(TableAudit::check), List.of());
    }
}
