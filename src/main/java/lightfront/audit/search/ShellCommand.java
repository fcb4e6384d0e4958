package lightfront.audit.search;

import java.util.ArrayList;
import java.util.List;
import lightfront.audit.compare.Instructions;
import lightfront.document.Source;
import lightfront.numerics.Digits;
import lightfront.settings.Choices;
import lightfront.settings.Setting;
import lightfront.table.Table;
import lightfront.table.Wording;

/** Writes the command that audits one table with given options. */
final class ShellCommand {
    private ShellCommand() {}

    static String of(Table table, Instructions instructions) {
        String file = table.source().name();
        List<String> words =
                new ArrayList<>(List.of("positronium audit", file.equals(Source.STANDARD_INPUT) ? "-" : quoted(file)));
        if (!table.alone()) {
            words.add("--table " + table.number());
        }
        Choices flags = instructions.settings();
        for (Setting<?> setting : flags.settings()) {
            words.add(Wording.FLAGS.choice(setting.name(), flags.text(setting).orElseThrow()));
        }
        instructions.columns().ifPresent(columns -> words.add("--columns=" + quoted(columns)));
        if (!instructions.quoted().isEmpty()) {
            words.add("--quoted " + quoted(String.join(",", instructions.quoted())));
        }
        instructions.solverTolerance().ifPresent(tolerance -> words.add("--tolerance " + Digits.exact(tolerance)));
        instructions.tableTolerance().ifPresent(tolerance -> words.add("--table-tolerance " + Digits.exact(tolerance)));
        return String.join(" ", words);
    }

    private static String quoted(String word) {
        return word.matches("[\\w./,=+:@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
