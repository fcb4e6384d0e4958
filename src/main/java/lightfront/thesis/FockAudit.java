package lightfront.thesis;

import java.util.ArrayList;
import java.util.List;
import lightfront.audit.Check;
import lightfront.audit.golden.FileKind;
import lightfront.audit.golden.GoldenFile;
import lightfront.document.text.DataFile;

/** Checks the matrix of Fock sectors, entry by entry, against the vertex, seagull and fork rules. */
final class FockAudit {
    static final FileKind KIND = new FileKind("fock", "cells of a Fock matrix, by rule", FockAudit::read);

    private FockAudit() {}

    private static FileKind.Checker read(GoldenFile file) {
        List<DataFile.Line> rows = DataFile.read(file.source(), "n", "0").rows();
        List<Check> checks = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            DataFile.Line row = rows.get(i);
            if (!row.cell("n").equals(Integer.toString(i))) {
                throw file.source().error(row.line(), "sector " + i + " should stand here");
            }
            for (int j = 0; j < rows.size(); j++) {
                checks.add(file.judge(
                        file.place("(" + i + "," + j + ")", "interaction", row.line()),
                        row.cell(Integer.toString(j)),
                        FockSector.number(i).coupling(FockSector.number(j))));
            }
        }
        return () -> checks;
    }
}
