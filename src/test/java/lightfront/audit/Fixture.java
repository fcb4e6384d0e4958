package lightfront.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import lightfront.audit.golden.Golden;
import lightfront.audit.golden.GoldenAudit;
import lightfront.document.Source;
import lightfront.model.Model;
import lightfront.numerics.Digits;
import lightfront.problem.PositroniumLevel;
import lightfront.problem.PositroniumProblem;
import lightfront.problem.Quantities;
import lightfront.problem.SolutionCache;
import lightfront.settings.Choices;
import lightfront.settings.Setting;
import lightfront.solver.Method;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.table.Table;
import lightfront.table.TableFile;
import lightfront.table.Wording;
import lightfront.table.heading.Lexicon;
import lightfront.thesis.Thesis;

/** A tiny grid, on which an audit takes milliseconds, and the values that it gives. */
public final class Fixture {
    public static final Model MODEL = Model.of(0.3, 1);
    public static final Method.Grid GRID = Method.grid(5, 5);
    public static final double GRID_COST = new PositroniumProblem(MODEL, GRID).cost();
    public static final String HEAD = "# table: T\n# alpha: 0.3\n# cutoff: 1\n# method: grid\n# n1: 5\n# n2: 5\n";

    private Fixture() {}

    public static double binding(String term) {
        return binding(MODEL, GRID, term);
    }

    public static double binding(Model parameters, Method method, String term) {
        return new SolutionCache().binding(new PositroniumProblem(parameters, method), Term.parse(term));
    }

    /** On the small grid. */
    public static State state(Model model, Term term) {
        return PositroniumLevel.stateOf(new SolutionCache()
                .states(new PositroniumProblem(model, GRID))
                .level(term)
                .orElseThrow());
    }

    /** To seven decimals. */
    public static String printed(double value) {
        return Digits.fixed(value, 7);
    }

    public static Table table(String text) {
        return new TableFile(
                        new Source("t", text),
                        Optional.empty(),
                        Wording.OPTIONS,
                        new Lexicon(Quantities.STANDARD),
                        List.of())
                .get(1, true);
    }

    public static Findings audit(String table) {
        return audit(table, AuditOptions.NONE.forCommandLine());
    }

    public static Findings audit(String table, AuditOptions flags) {
        return audit(new Source("t.csv", table), flags, new SolutionCache());
    }

    public static Findings audit(Source source, AuditOptions flags, SolutionCache spectra) {
        return new Audit(spectra).of(List.of(source), flags);
    }

    public static AuditOptions with(AuditOptions options, String settings) {
        Choices choices = Choices.parse(settings);
        AuditOptions more = options;
        for (Setting<?> setting : choices.settings()) {
            more = more.with(setting.name(), choices.text(setting).orElseThrow());
        }
        return more;
    }

    public static PositroniumProblem positronium(Choices choices) {
        return (PositroniumProblem) choices.resolve().problem();
    }

    public static Check only(String table) {
        List<Check> checks = audit(table).checks();
        assertThat(checks).hasSize(1);
        return checks.get(0);
    }

    public static Erratum erratum(String rows) {
        return Erratum.read(
                "e",
                new Source(
                        "e.csv",
                        "# title: t\n# where: w\n# cause: c\n# certainty: proven\n# evidence: v\ntable,row,quantity,printed,right,tolerance\n"
                                + rows));
    }

    /** One golden file, with one erratum of the given rows unless there are none. */
    public static Findings golden(String table, String corrections) {
        return new GoldenAudit(new SolutionCache(), Thesis.fileKinds())
                .of(new Golden(
                        Optional.empty(),
                        List.of(new Source("t.csv", table)),
                        List.of(),
                        corrections.isEmpty() ? List.of() : List.of(erratum(corrections))))
                .findings();
    }

    public static List<Verdict> verdicts(Findings findings) {
        return findings.checks().stream().map(Check::verdict).toList();
    }
}
