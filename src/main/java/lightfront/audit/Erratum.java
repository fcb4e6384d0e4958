package lightfront.audit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lightfront.document.Source;
import lightfront.document.text.DataFile;
import lightfront.table.value.Printed;

/**
 * A known discrepancy: one file of golden/errata.
 *
 * @param id the file's name without its ending
 * @param certainty of the cause: proven, likely or unknown. The checks establish the discrepancy in any case.
 * @hidden
 */
public record Erratum(
        String id,
        String title,
        Grade grade,
        String where,
        String cause,
        String certainty,
        String evidence,
        Optional<String> figure,
        List<Correction> corrections) {

    /**
     * What one check should find in place of the printed value.
     *
     * @param tolerance on the right value; the check's own if empty
     * @param note for the reader, such as a doubt about this one row; may be empty
     * @hidden
     */
    public record Correction(Check.Place place, String printed, String right, OptionalDouble tolerance, String note) {
        /** Without a note. */
        public Correction(Check.Place place, String printed, String right, OptionalDouble tolerance) {
            this(place, printed, right, tolerance, "");
        }
    }

    /** With a cause that is proven, or else likely. */
    public Erratum(
            String id,
            String title,
            Grade grade,
            String where,
            String cause,
            boolean proven,
            String evidence,
            Optional<String> figure,
            List<Correction> corrections) {
        this(id, title, grade, where, cause, proven ? "proven" : "likely", evidence, figure, corrections);
    }

    /** Whether the checks establish the cause, and not only the discrepancy. */
    public boolean proven() {
        return certainty.equals("proven");
    }

    /** What it says about a check. */
    public Optional<Correction> correctionOf(Check check) {
        return corrections.stream()
                .filter(correction ->
                        correction.place().key().equals(check.place().key()))
                .findFirst();
    }

    static Erratum read(String id, Source source) {
        DataFile records = DataFile.read(source, "table", "row", "quantity", "printed", "right");
        String certainty = records.required("certainty");
        if (!List.of("proven", "likely", "unknown").contains(certainty)) {
            throw source.error("the certainty must be proven or likely, or unknown if no cause was found");
        }
        if (records.rows().isEmpty()) {
            throw source.error("the erratum corrects nothing, so no check would run for it");
        }
        return new Erratum(
                id,
                records.required("title"),
                records.text("grade")
                        .map(words -> Grade.named(words)
                                .orElseThrow(() -> source.error(
                                        "the grade must be 'changes a result', 'wrong label', 'misprint' or 'remark'")))
                        .orElse(Grade.UNGRADED),
                records.required("where"),
                records.required("cause"),
                certainty,
                records.required("evidence"),
                records.text("figure"),
                records.rows().stream().map(row -> correction(records, row)).toList());
    }

    private static Correction correction(DataFile records, DataFile.Line row) {
        String tolerance = row.cell("tolerance");
        return new Correction(
                new Check.Place(row.cell("table"), row.cell("row"), row.cell("quantity"), row.line()),
                row.cell("printed"),
                row.cell("right"),
                tolerance.isEmpty()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(records.source().at(row.line(), () -> Printed.parseTolerance(tolerance))),
                row.cell("note"));
    }
}
