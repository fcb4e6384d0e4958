package lightfront.thesis.mesonix;

import java.util.List;
import java.util.stream.IntStream;
import lightfront.audit.Check;
import lightfront.audit.Expectation;
import lightfront.audit.FileKind;
import lightfront.audit.GoldenFile;
import lightfront.settings.Choices;
import lightfront.settings.Configuration;
import lightfront.solver.Method;
import lightfront.table.Row;
import lightfront.table.Sheet;

/** Checks eigenvalues that Mesonix wrote against those of the {@code mesonix} command, continuum included. */
public final class EigenvaluesAudit {
    public static final FileKind KIND = new FileKind("mesonix", "eigenvalues of Mesonix", EigenvaluesAudit::read);

    private EigenvaluesAudit() {}

    private static FileKind.Checker read(GoldenFile file) {
        Sheet sheet = Sheet.read(file.source(), "level", "M2");
        sheet.preamble().required("alpha");
        sheet.preamble().required("cutoff");
        Choices choices = file.choices();
        Configuration run = file.source().at(sheet.header().line(), choices::resolve);
        if (!(run.method() instanceof Method.Grid grid)) {
            throw file.source().error("this kind needs the line '# method: thesis' or '# method: grid'");
        }
        String tolerance = sheet.preamble().text("tolerance").orElse("");
        List<Row> rows = sheet.rows();
        List<Expectation> written = IntStream.range(0, rows.size())
                .mapToObj(i -> expectation(sheet, rows.get(i), i + 1, tolerance))
                .toList();
        return () -> {
            List<Double> eigenvalues = Solution.of(run.model(), grid).eigenvalues();
            return IntStream.range(0, rows.size())
                    .<Check>mapToObj(i -> file.judge(
                            file.place("level " + (i + 1), "M2", rows.get(i).line()),
                            written.get(i),
                            i < eigenvalues.size() ? 4 + eigenvalues.get(i) : Double.NaN,
                            ""))
                    .toList();
        };
    }

    private static Expectation expectation(Sheet sheet, Row row, int level, String tolerance) {
        if (!sheet.cell(row, "level").equals(Integer.toString(level))) {
            throw sheet.source().error(row.line(), "level " + level + " should stand here");
        }
        return sheet.source().at(row.line(), () -> Expectation.of(sheet.cell(row, "M2"), tolerance));
    }
}
