package lightfront.thesis.mesonix;

import java.util.List;
import java.util.stream.IntStream;
import lightfront.audit.Check;
import lightfront.audit.golden.Expectation;
import lightfront.audit.golden.FileKind;
import lightfront.audit.golden.GoldenFile;
import lightfront.document.text.DataFile;
import lightfront.problem.PositroniumProblem;
import lightfront.settings.Choices;
import lightfront.solver.Method;

/** Checks eigenvalues that Mesonix wrote against those of the {@code mesonix} command, continuum included. */
public final class EigenvaluesAudit {
    public static final FileKind KIND = new FileKind("mesonix", "eigenvalues of Mesonix", EigenvaluesAudit::read);

    private EigenvaluesAudit() {}

    private static FileKind.Checker read(GoldenFile file) {
        DataFile records = DataFile.read(file.source(), "level", "M2");
        records.required("alpha");
        records.required("cutoff");
        Choices choices = file.choices();
        PositroniumProblem run = file.source()
                .at(
                        records.headerLine(),
                        () -> PositroniumProblem.required(choices.resolve().problem(), "this kind"));
        if (!(run.method() instanceof Method.Grid grid)) {
            throw file.source().error("this kind needs the line '# method: thesis' or '# method: grid'");
        }
        String tolerance = records.text("tolerance").orElse("");
        List<DataFile.Line> rows = records.rows();
        List<Expectation> written = IntStream.range(0, rows.size())
                .mapToObj(i -> expectation(records, rows.get(i), i + 1, tolerance))
                .toList();
        return () -> {
            List<Double> eigenvalues = MesonixRun.of(run.model(), grid).eigenvalues();
            return IntStream.range(0, rows.size())
                    .<Check>mapToObj(i -> file.judge(
                            file.place("level " + (i + 1), "M2", rows.get(i).line()),
                            written.get(i),
                            i < eigenvalues.size() ? 4 + eigenvalues.get(i) : Double.NaN,
                            ""))
                    .toList();
        };
    }

    private static Expectation expectation(DataFile records, DataFile.Line row, int level, String tolerance) {
        if (!row.cell("level").equals(Integer.toString(level))) {
            throw records.source().error(row.line(), "level " + level + " should stand here");
        }
        return records.source().at(row.line(), () -> Expectation.of(row.cell("M2"), tolerance));
    }
}
