package lightfront.audit;

import java.util.ArrayList;
import java.util.List;
import lightfront.document.Source;
import lightfront.numerics.Digits;
import lightfront.table.Table;
import lightfront.table.Wording;

/** Writes the command that audits one table with given options. */
final class ShellCommand {
    private ShellCommand() {}

    static String of(Table table, AuditOptions options) {
        String file = table.source().name();
        List<String> words =
                new ArrayList<>(List.of("positronium audit", file.equals(Source.STANDARD_INPUT) ? "-" : quoted(file)));
        if (!table.alone()) {
            words.add("--table " + table.number());
        }
        options.settings()
                .settings()
                .forEach(setting -> words.add(Wording.FLAGS.choice(
                        setting.name(), options.settings().text(setting).orElseThrow())));
        options.columns().ifPresent(columns -> words.add("--columns=" + quoted(columns)));
        options.solverTolerance().ifPresent(tolerance -> words.add("--tolerance " + Digits.exact(tolerance)));
        options.tableTolerance().ifPresent(tolerance -> words.add("--table-tolerance " + Digits.exact(tolerance)));
        return String.join(" ", words);
    }

    private static String quoted(String word) {
        return word.matches("[\\w./,=+:@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
