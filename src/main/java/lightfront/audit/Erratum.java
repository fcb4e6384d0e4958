package lightfront.audit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lightfront.table.Preamble;
import lightfront.table.Row;
import lightfront.table.Sheet;
import lightfront.table.Source;

/**
 * A known discrepancy: one file of golden/errata.
 *
 * @param id the file's name without its ending
 * @param proven whether the checks establish the cause, or only the discrepancy
 */
public record Erratum(
        String id,
        String title,
        Grade grade,
        String where,
        String cause,
        boolean proven,
        String evidence,
        Optional<String> figure,
        List<Correction> corrections) {

    /**
     * What one check should find in place of the printed value.
     *
     * @param tolerance on the right value; the check's own if empty
     */
    public record Correction(Check.Place place, String printed, String right, OptionalDouble tolerance) {}

    /** How sure the cause is: proven or likely. */
    public String certainty() {
        return proven ? "proven" : "likely";
    }

    static Erratum read(String id, Source source) {
        Sheet sheet = Sheet.read(source, "table", "row", "quantity", "printed", "right");
        Preamble preamble = sheet.preamble();
        String certainty = preamble.required("certainty");
        if (!List.of("proven", "likely").contains(certainty)) {
            throw source.error("the certainty must be proven or likely");
        }
        if (sheet.rows().isEmpty()) {
            throw source.error("the erratum corrects nothing, so no check would run for it");
        }
        return new Erratum(
                id,
                preamble.required("title"),
                preamble.text("grade")
                        .map(words -> Grade.named(words)
                                .orElseThrow(() -> source.error(
                                        "the grade must be 'changes a result', 'wrong label', 'misprint' or 'remark'")))
                        .orElse(Grade.UNGRADED),
                preamble.required("where"),
                preamble.required("cause"),
                certainty.equals("proven"),
                preamble.required("evidence"),
                preamble.text("figure"),
                sheet.rows().stream().map(row -> correction(sheet, row)).toList());
    }

    private static Correction correction(Sheet sheet, Row row) {
        String tolerance = sheet.cell(row, "tolerance");
        return new Correction(
                new Check.Place(
                        sheet.cell(row, "table"), sheet.cell(row, "row"), sheet.cell(row, "quantity"), row.line()),
                sheet.cell(row, "printed"),
                sheet.cell(row, "right"),
                tolerance.isEmpty()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(sheet.source().at(row.line(), () -> Preamble.positive(tolerance))));
    }
}
