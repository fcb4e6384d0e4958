package lightfront.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lightfront.document.Remark;
import lightfront.document.Row;
import lightfront.settings.Choices;
import lightfront.settings.Origin;
import lightfront.settings.Setting;
import lightfront.table.heading.Lexicon;
import lightfront.table.prose.Facts;
import lightfront.table.remark.RemarkReader;
import lightfront.table.remark.Surroundings;
import lightfront.table.value.Unchecked;
import lightfront.table.value.UnknownMacros;

/** The notes below a table. One with a mark holds for the cells that bear it, and any other for the whole table. */
final class Footnotes {
    private Footnotes() {}

    /** The surroundings with the rows of words that follow the last values. */
    static Surroundings below(List<Row> footer, Surroundings around, Accounts accounts, Lexicon lexicon) {
        Surroundings below =
                Surroundings.of(footer.stream().map(row -> note(row, accounts)).toList(), lexicon);
        Choices stated = below.says().settings();
        for (Setting<?> setting : stated.settings()) {
            Choices.Value value = stated.get(setting).orElseThrow();
            Choices.Value above = around.says().settings().get(setting).orElse(value);
            if (!above.text().equals(value.text())) {
                String reason =
                        setting + " was already set on line " + above.origin().line() + ", to " + above.text();
                accounts.addRemark(value.origin().line(), "note", setting + "=" + value.text(), reason);
            }
        }
        return around.over(below.withoutLabels());
    }

    private static Remark note(Row row, Accounts accounts) {
        if (row.cells().isEmpty()) {
            return new Remark(Remark.Kind.COMMENT, row.line(), row.comment());
        }
        String text = row.text();
        // A macro by itself, or in a row of several cells, may stand for values.
        if (row.filled().size() > 1 || UnknownMacros.unknownIn(text).equals(Optional.of(text))) {
            UnknownMacros.requireNone(text, row.line(), "the row");
        }
        List<String> marks = row.cell(0).marks();
        Remark note = marks.isEmpty()
                ? Remark.note(row.line(), text)
                : new Remark(Remark.Kind.NOTE, row.line(), text, marks.get(0));
        if (note.mark().isEmpty() && Facts.of(text).settings().isEmpty()) {
            accounts.noteIgnored(row.line(), text);
        }
        return note;
    }

    /** What the footnotes with these marks say. */
    static Facts of(List<String> marks, Surroundings around, Accounts accounts) {
        Facts says = Facts.NONE;
        for (String mark : marks) {
            Remark note = around.footnotes().get(mark);
            if (note != null) {
                accounts.usedMarks.add(mark);
                says = says.over(Facts.of(note.text(), new Origin("footnote", note.line()))
                        .withoutLabels());
            }
        }
        return says;
    }

    /** A footnote that gives a parameter must have been understood, and have found its cells. */
    static void countUnused(Surroundings around, Accounts accounts) {
        List<Remark> notes = new ArrayList<>(around.footnotes().values());
        notes.sort(Comparator.comparingInt(Remark::line).thenComparing(Remark::mark));
        for (Remark note : notes) {
            Facts says = Facts.of(note.text());
            if (!says.doubts().isEmpty()) {
                accounts.addRemark(note.line(), "footnote", note.text(), Unchecked.NOT_UNDERSTOOD);
            } else if (RemarkReader.holdsResult(says)) {
                accounts.addRemark(note.line(), "footnote", note.text(), RemarkReader.OUTSIDE);
            } else if (!says.settings().isEmpty() && !accounts.usedMarks.contains(note.mark())) {
                accounts.addRemark(
                        note.line(), "footnote", note.text(), "it gives a parameter, and no value bears its mark");
            }
        }
    }
}
