package lightfront.thesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lightfront.audit.Check;
import lightfront.audit.golden.Expectation;
import lightfront.audit.golden.FileKind;
import lightfront.audit.golden.GoldenFile;
import lightfront.document.text.DataFile;
import lightfront.table.value.Printed;

/** Checks the printed eigenvalues of a small matrix, directly and by iterated resolvents. */
final class MatrixAudit {
    static final FileKind KIND = new FileKind("matrix", "eigenvalues and poles of a small matrix", MatrixAudit::read);

    private MatrixAudit() {}

    private static FileKind.Checker read(GoldenFile file) {
        DataFile records = DataFile.read(file.source(), "quantity", "printed");
        IteratedResolvents matrix = matrix(records);
        double[] direct = matrix.direct();
        double[] roots = matrix.roots();
        String tolerance = records.text("tolerance").orElse("");
        List<Check> checks = new ArrayList<>();
        for (DataFile.Line row : records.rows()) {
            String quantity = row.cell("quantity");
            Expectation printed = file.source().at(row.line(), () -> Expectation.of(row.cell("printed"), tolerance));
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

    private static IteratedResolvents matrix(DataFile records) {
        String rows = records.required("matrix");
        String partition = records.required("partition");
        return records.source().at(records.headerLine(), () -> new IteratedResolvents(entries(rows), sizes(partition)));
    }

    /** "10 1; 1 10". */
    private static double[][] entries(String rows) {
        return Arrays.stream(rows.split(";", -1)).map(MatrixAudit::numbers).toArray(double[][]::new);
    }

    private static int[] sizes(String partition) {
        return Arrays.stream(numbers(partition)).mapToInt(size -> (int) size).toArray();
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
