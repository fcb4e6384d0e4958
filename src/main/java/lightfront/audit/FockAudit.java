package lightfront.audit;

import java.util.ArrayList;
import java.util.List;
import lightfront.table.Row;
import lightfront.table.Sheet;
import lightfront.table.Source;
import lightfront.theory.FockSector;

/** Checks the matrix of Fock sectors, entry by entry, against the vertex, seagull and fork rules. */
final class FockAudit implements Part {
    private final Sheet sheet;
    private final String name;
    private final Errata errata;

    FockAudit(Source source, Errata errata) {
        this.sheet = Sheet.read(source, "n", "0");
        this.name = sheet.preamble().required("table");
        this.errata = errata;
    }

    @Override
    public Findings.Section check() {
        List<Check> checks = new ArrayList<>();
        for (int i = 0; i < sheet.rows().size(); i++) {
            Row row = sheet.rows().get(i);
            if (!sheet.cell(row, "n").equals(Integer.toString(i))) {
                throw sheet.source().error(row.line(), "sector " + i + " should stand here");
            }
            for (int j = 0; j < sheet.rows().size(); j++) {
                checks.add(check(
                        new Check.Place(name, "(" + i + "," + j + ")", "interaction", row.line()),
                        sheet.cell(row, Integer.toString(j)),
                        FockSector.number(i).coupling(FockSector.number(j))));
            }
        }
        return Part.section(name, sheet.preamble(), checks, List.of());
    }

    private Check check(Check.Place place, String printed, String rule) {
        Check check = Check.decided(
                place, Check.Value.ofText(printed), Check.Value.ofText(rule), Double.NaN, printed.equals(rule));
        return errata.at(place)
                .map(recorded -> Errata.judge(
                        check, recorded, recorded.correction().right().equals(rule)))
                .orElse(check);
    }
}
