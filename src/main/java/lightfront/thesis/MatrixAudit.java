package lightfront.thesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lightfront.audit.Check;
import lightfront.audit.Expectation;
import lightfront.audit.FileKind;
import lightfront.audit.GoldenFile;
import lightfront.table.Printed;
import lightfront.table.Row;
import lightfront.table.Sheet;

/** Checks the printed eigenvalues of a small matrix, directly and by iterated resolvents. */
final class MatrixAudit {
    static final FileKind KIND = new FileKind("matrix", "eigenvalues and poles of a small matrix", MatrixAudit::read);

    private MatrixAudit() {}

    private static FileKind.Checker read(GoldenFile file) {
        Sheet sheet = Sheet.read(file.source(), "quantity", "printed");
        IteratedResolvents matrix = matrix(sheet);
        double[] direct = matrix.direct();
        double[] roots = matrix.roots();
        String tolerance = sheet.preamble().text("tolerance").orElse("");
        List<Check> checks = new ArrayList<>();
        for (Row row : sheet.rows()) {
            String quantity = sheet.cell(row, "quantity");
            Expectation printed =
                    file.source().at(row.line(), () -> Expectation.of(sheet.cell(row, "printed"), tolerance));
            if (quantity.equals("poles")) {
                checks.add(file.judge(file.place(quantity, "count", row.line()), printed, matrix.poles().length, ""));
            } else if (quantity.matches("E_[1-9][0-9]?")) {
                int rank = Integer.parseInt(quantity.substring(2)) - 1;
                checks.add(file.judge(file.place(quantity, "direct", row.line()), printed, at(direct, rank), ""));
                checks.add(file.judge(file.place(quantity, "by resolvents", row.line()), printed, at(roots, rank), ""));
            } else {
                throw file.source().error(row.line(), "the quantity must be E_1, E_2 and so on, or poles");
            }
        }
        return () -> checks;
    }

    private static IteratedResolvents matrix(Sheet sheet) {
        String rows = sheet.preamble().required("matrix");
        String partition = sheet.preamble().required("partition");
        return sheet.source()
                .at(
                        sheet.header().line(),
                        () -> new IteratedResolvents(
                                Arrays.stream(rows.split(";", -1))
                                        .map(MatrixAudit::numbers)
                                        .toArray(double[][]::new),
                                Arrays.stream(numbers(partition))
                                        .mapToInt(size -> (int) size)
                                        .toArray()));
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.strip().split(" ", -1))
                .mapToDouble(Printed::parsePlain)
                .toArray();
    }

    private static double at(double[] values, int rank) {
        return rank < values.length ? values[rank] : Double.NaN;
    }
}
