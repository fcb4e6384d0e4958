package lightfront.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import lightfront.document.Cell.Span;
import lightfront.document.Remark;
import lightfront.document.Row;
import lightfront.settings.Choices;
import lightfront.settings.Origin;
import lightfront.settings.Setting;
import lightfront.table.heading.Authorship;
import lightfront.table.heading.HeadingSyntax;
import lightfront.table.heading.Lexicon;
import lightfront.table.heading.Subject;
import lightfront.table.prose.Facts;
import lightfront.table.remark.Passage;
import lightfront.table.remark.Surroundings;
import lightfront.table.value.UnknownMacros;
import org.jspecify.annotations.Nullable;

/** What the rows of words within a body say for each column. A setting holds until another row changes it. */
final class SubHeadings {
    /** A longer title mentions another author in passing. */
    private static final int LONGEST_SOURCE = 60;

    /** @param foreign the sub-heading, if it gives the rows to someone else; otherwise empty */
    record InForce(Facts says, Optional<Subject> subject, String foreign) {}

    private final Accounts accounts;
    private final Lexicon lexicon;
    private final List<InForce> inForce;
    /** Whether a row since the last values has said something. */
    private boolean understood;
    /** The last title since then that has not. */
    private @Nullable Remark puzzling;

    SubHeadings(int width, Accounts accounts, Choices carried, Lexicon lexicon) {
        this.accounts = accounts;
        this.lexicon = lexicon;
        this.inForce =
                new ArrayList<>(Collections.nCopies(width, new InForce(Facts.of(carried), Optional.empty(), "")));
    }

    /** Rows of values follow. A title that was not understood may have been meant to end the one before it. */
    void endRun() {
        Remark title = understood ? null : puzzling;
        Choices before = inForce.get(0).says().settings();
        for (Setting<?> setting : before.settings()) {
            if (title != null && before.text(setting).equals(Optional.of("true"))) {
                String reason = "it does not say whether the " + setting + " of the rows above still holds";
                accounts.addRemark(title.line(), "sub-heading", title.text(), reason);
            }
        }
        understood = false;
        puzzling = null;
    }

    InForce at(int column) {
        return inForce.get(column);
    }

    /** A row holds for the columns that its cells span if it leaves the first one blank, and otherwise for all. */
    void add(Row row) {
        boolean inParts = row.filled().size() > 1 || row.cells().stream().anyMatch(cell -> cell.span() == Span.LEFT);
        if (row.cell(0).isBlank() && inParts) {
            addEachCell(row);
        } else if (!row.cells().isEmpty()) {
            addTitle(row.line(), row.text(), inForce);
        }
        if (!row.comment().isEmpty()) {
            Surroundings read = read(new Remark(Remark.Kind.COMMENT, row.line(), row.comment()));
            Facts says = read.says().from(new Origin("sub-heading", row.line()));
            apply(new InForce(says, read.subject(), ""), says.labels().isEmpty(), inForce);
        }
    }

    private void addEachCell(Row row) {
        int first = 0;
        while (first < inForce.size()) {
            int end = first + 1;
            while (end < inForce.size() && row.cell(end).span() == Span.LEFT) {
                end++;
            }
            if (!row.cell(first).isBlank()) {
                addTitle(row.line(), row.text(first), inForce.subList(first, end));
            }
            first = end;
        }
    }

    private void addTitle(int line, String text, List<InForce> columns) {
        Remark title = new Remark(Remark.Kind.TITLE, line, text);
        Surroundings read = read(title);
        UnknownMacros.requireNone(text, line, "the sub-heading");
        // A title of one word such as "grid" chooses as a heading does.
        Facts chosen = HeadingSyntax.withChoices(Facts.NONE.withRest(text));
        Facts says = (chosen.rest().isEmpty() ? read.says().over(chosen) : read.says())
                .from(new Origin("sub-heading", line));
        boolean foreign = says.settings().isEmpty()
                && text.length() < LONGEST_SOURCE
                && Authorship.isForeign(text)
                && !Authorship.isOurs(text);
        if (says.isEmpty() && read.subject().isEmpty() && read.doubts().isEmpty() && !foreign) {
            puzzling = title;
            accounts.noteIgnored(line, text);
        }
        // A kind of state holds until the next title, unless that gives nothing but settings.
        boolean onlySettings = says.labels().isEmpty() && !says.settings().isEmpty();
        apply(new InForce(says, read.subject(), foreign ? text : ""), onlySettings, columns);
    }

    private Surroundings read(Remark remark) {
        Surroundings read = Surroundings.of(List.of(remark), lexicon);
        accounts.unchecked.addAll(read.doubts());
        accounts.passages.add(new Passage(new Origin("sub-heading", remark.line()), remark.text()));
        return read;
    }

    /** @param keepsRows whether the rows are still of the same kind of state, and from the same source */
    private void apply(InForce next, boolean keepsRows, List<InForce> columns) {
        understood |= !next.says.isEmpty();
        columns.replaceAll(earlier -> new InForce(
                next.says.over(earlier.says).withLabels(keepsRows ? earlier.says.labels() : List.of(next.says.label())),
                next.subject.or(earlier::subject),
                keepsRows ? earlier.foreign : next.foreign));
    }
}
