package lightfront.thesis;

import java.util.ArrayList;
import java.util.List;
import lightfront.audit.Check;
import lightfront.audit.FileKind;
import lightfront.audit.GoldenFile;
import lightfront.table.Row;
import lightfront.table.Sheet;

/** Checks the matrix of Fock sectors, entry by entry, against the vertex, seagull and fork rules. */
final class FockAudit {
    static final FileKind KIND = new FileKind("fock", "cells of a Fock matrix, by rule", FockAudit::read);

    private FockAudit() {}

    private static FileKind.Checker read(GoldenFile file) {
        Sheet sheet = Sheet.read(file.source(), "n", "0");
        List<Check> checks = new ArrayList<>();
        for (int i = 0; i < sheet.rows().size(); i++) {
            Row row = sheet.rows().get(i);
            if (!sheet.cell(row, "n").equals(Integer.toString(i))) {
                throw file.source().error(row.line(), "sector " + i + " should stand here");
            }
            for (int j = 0; j < sheet.rows().size(); j++) {
                checks.add(file.judge(
                        file.place("(" + i + "," + j + ")", "interaction", row.line()),
                        sheet.cell(row, Integer.toString(j)),
                        FockSector.number(i).coupling(FockSector.number(j))));
            }
        }
        return () -> checks;
    }
}
