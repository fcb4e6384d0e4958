package lightfront.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lightfront.table.Printed;
import lightfront.table.Row;
import lightfront.table.Sheet;
import lightfront.table.Source;
import lightfront.theory.IteratedResolvents;

/** Checks the printed eigenvalues of a small matrix, directly and by iterated resolvents. */
final class MatrixAudit implements Part {
    private final Sheet sheet;
    private final String name;
    private final Errata errata;
    private final IteratedResolvents matrix;

    MatrixAudit(Source source, Errata errata) {
        this.sheet = Sheet.read(source, "quantity", "printed");
        this.name = sheet.preamble().required("table");
        this.errata = errata;
        String rows = sheet.preamble().required("matrix");
        String partition = sheet.preamble().required("partition");
        this.matrix = source.at(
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

    @Override
    public Findings.Section check() {
        double[] direct = matrix.direct();
        double[] roots = matrix.roots();
        List<Check> checks = new ArrayList<>();
        for (Row row : sheet.rows()) {
            String quantity = sheet.cell(row, "quantity");
            if (quantity.equals("poles")) {
                checks.add(check(row, "count", matrix.poles().length));
            } else if (quantity.matches("E_[1-9][0-9]?")) {
                int rank = Integer.parseInt(quantity.substring(2)) - 1;
                checks.add(check(row, "direct", rank < direct.length ? direct[rank] : Double.NaN));
                checks.add(check(row, "by resolvents", rank < roots.length ? roots[rank] : Double.NaN));
            } else {
                throw sheet.source().error(row.line(), "the quantity must be E_1, E_2 and so on, or poles");
            }
        }
        return Part.section(name, sheet.preamble(), checks, List.of());
    }

    private Check check(Row row, String way, double computed) {
        Check.Place place = new Check.Place(name, sheet.cell(row, "quantity"), way, row.line());
        String tolerance = sheet.preamble().text("tolerance").orElse("");
        return errata.judge(sheet.source()
                .at(row.line(), () -> ClaimsAudit.compare(place, sheet.cell(row, "printed"), tolerance, computed)));
    }
}
