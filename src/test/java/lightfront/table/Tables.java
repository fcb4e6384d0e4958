package lightfront.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.document.Source;
import lightfront.model.BadInputException;
import lightfront.problem.Quantities;
import lightfront.settings.Origin;
import lightfront.table.heading.ColumnMapping;
import lightfront.table.heading.Lexicon;
import lightfront.table.prose.Facts;
import lightfront.table.value.Entry;
import lightfront.table.value.Printed;

/** Reads small tables, and tells what was found in few words. A bar between blanks parts the lines of a table. */
public final class Tables {
    private Tables() {}

    public static TableFile file(String lines, Optional<ColumnMapping> mapping) {
        return new TableFile(
                new Source("t", lines.replace(" | ", "\n") + "\n"),
                mapping,
                Wording.FLAGS,
                new Lexicon(Quantities.STANDARD),
                List.of());
    }

    public static Table read(String lines) {
        return file(lines, Optional.empty()).get(1, true);
    }

    /** Its entries, then each unchecked text behind a question mark, and each contradiction. Or why it has none. */
    public static String summary(String lines) {
        try {
            return summary(read(lines));
        } catch (BadInputException refusal) {
            return refusal.getMessage().replaceFirst("^t, ", "");
        }
    }

    public static String summary(Table table) {
        return !table.obstacle().isEmpty()
                ? table.obstacle()
                : text(table.entries())
                        + table.unchecked().stream()
                                .map(number -> " ?" + number.text())
                                .collect(Collectors.joining())
                        + table.contradictions().stream()
                                .map(clash -> " !" + clash.label())
                                .collect(Collectors.joining());
    }

    /** As "1^1S_0 B 1.05 ±0.01; 1^3S_1 B 1.0". */
    public static String text(List<Entry> entries) {
        return entries.stream()
                .map(entry -> entry.row() + " " + entry.heading() + " "
                        + entry.printed().text()
                        + (entry.unit().scale() == 1
                                ? ""
                                : " /10^" + entry.unit().exponent())
                        + entry.printed().bar().map(Tables::text).orElse(""))
                .collect(Collectors.joining("; "));
    }

    private static String text(Printed.Bar bar) {
        return bar.above() == bar.below()
                ? " ±" + (float) bar.above()
                : " +" + (float) bar.above() + " -" + (float) bar.below();
    }

    /** Its settings, with a question mark for each fault, then its labels, its Q² and its doubts. */
    public static String text(Facts says) {
        return Stream.of(
                        says.settings().settings().stream()
                                .map(setting -> setting + "="
                                        + says.settings()
                                                .get(setting)
                                                .map(value -> value.fault().isEmpty() ? value.text() : "?")
                                                .orElseThrow()),
                        says.labels().stream().map(label -> "[" + label.settled() + "]"),
                        says.transfer().stream()
                                .map(q2 -> "Q2=" + q2.value() + q2.unit().symbol()),
                        says.doubts().stream().map(doubt -> "?" + doubt))
                .flatMap(parts -> parts)
                .collect(Collectors.joining(" "));
    }

    public static String facts(String text) {
        return text(Facts.of(text, Origin.DEFAULT));
    }
}
