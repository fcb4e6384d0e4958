package lightfront.audit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lightfront.measure.Measurements;
import lightfront.model.BadInputException;
import lightfront.numerics.NumericalFailureException;
import lightfront.settings.Choices;
import lightfront.settings.Configuration;
import lightfront.table.Preamble;
import lightfront.table.Printed;
import lightfront.table.Row;
import lightfront.table.Sheet;
import lightfront.table.Source;

/** Checks statements of the text. Each row puts one as a number or a bound, and names the measurement that tests it. */
final class ClaimsAudit implements Part {
    private final Sheet sheet;
    private final String name;
    private final Errata errata;
    private final Measurements measurements;

    ClaimsAudit(Source source, Errata errata, Measurements measurements) {
        this.sheet = Sheet.read(source, "claim", "quantity", "printed", "tolerance", "measure", "at", "reason");
        this.name = sheet.preamble().required("table");
        this.errata = errata;
        this.measurements = measurements;
    }

    @Override
    public Findings.Section check() {
        Set<List<String>> seen = new HashSet<>();
        List<Check> checks = new ArrayList<>();
        for (Row row : sheet.rows()) {
            Check.Place place =
                    new Check.Place(name, sheet.cell(row, "claim"), sheet.cell(row, "quantity"), row.line());
            if (!seen.add(List.of(place.row(), place.quantity()))) {
                throw sheet.source().error(row.line(), "this claim and quantity already have a row");
            }
            checks.add(sheet.source().at(row.line(), () -> check(place, row)));
        }
        return Part.section(name, sheet.preamble(), checks, List.of());
    }

    private Check check(Check.Place place, Row row) {
        String printed = sheet.cell(row, "printed");
        String reason = sheet.cell(row, "reason");
        if (reason.isEmpty()) {
            throw new BadInputException("the row needs a reason, for its tolerance or for being unchecked");
        }
        if (sheet.cell(row, "measure").isEmpty()) {
            return Check.unchecked(place, Check.Value.ofText(printed), reason);
        }
        double measured;
        String failure = "";
        try {
            measured = measure(row);
        } catch (NumericalFailureException notFound) {
            measured = Double.NaN;
            failure = String.valueOf(notFound.getMessage());
        }
        return errata.judge(compare(place, printed, sheet.cell(row, "tolerance"), measured)
                .noting(reason)
                .noting(failure));
    }

    private double measure(Row row) {
        Choices setup = Choices.parse(sheet.cell(row, "at"))
                .over(sheet.preamble().setup())
                .over(Choices.parse("annihilation-strength=doubled"));
        Configuration configuration = setup.resolve();
        return measurements.measure(sheet.cell(row, "measure"), configuration.model(), configuration.method());
    }

    /** The printed value is a number, held to half its last digit unless a tolerance is given, or a bound like &gt;1. */
    static Check compare(Check.Place place, String printed, String tolerance, double measured) {
        if (printed.startsWith("<") || printed.startsWith(">")) {
            double bound = Printed.parsePlain(printed.substring(1));
            boolean holds =
                    Double.isFinite(measured) && (printed.startsWith("<") ? measured < bound : measured > bound);
            return Check.decided(place, Check.Value.ofText(printed), Check.Value.of(measured), Double.NaN, holds);
        }
        Printed number = Printed.parse(printed).orElseThrow(() -> new BadInputException("the printed value is blank"));
        return Check.numeric(
                place, number, measured, tolerance.isEmpty() ? number.halfUnit() : Preamble.positive(tolerance));
    }
}
