package lightfront.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lightfront.document.Cell.Span;
import lightfront.document.Markup;
import lightfront.document.Remark;
import lightfront.document.Row;
import lightfront.settings.Choices;
import lightfront.settings.Origin;
import lightfront.settings.Setting;
import lightfront.table.heading.Authorship;
import lightfront.table.heading.HeadingSyntax;
import lightfront.table.heading.Subject;
import lightfront.table.layout.Columns;
import lightfront.table.prose.Facts;
import lightfront.table.remark.Surroundings;
import lightfront.table.value.Refusal;
import lightfront.table.value.UnknownMacros;
import org.jspecify.annotations.Nullable;

/** What the rows of words within a body say for each column. A setting holds until another row changes it. */
final class SubHeadings {
    /** @param foreign the sub-heading, if it gives the rows to someone else; otherwise empty */
    record InForce(Facts says, Optional<Subject> subject, String foreign) {}

    private final Columns columns;
    private final Accounts accounts;
    private final List<InForce> inForce;
    private boolean understood;
    private @Nullable Remark puzzling;

    SubHeadings(Columns columns, Accounts accounts, Choices carried) {
        this.columns = columns;
        this.accounts = accounts;
        this.inForce = new ArrayList<>(
                Collections.nCopies(columns.size(), new InForce(Facts.NONE.with(carried), Optional.empty(), "")));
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
        boolean byColumn = row.cell(0).isBlank()
                && (row.filled().size() > 1 || row.cells().stream().anyMatch(cell -> cell.span() == Span.LEFT));
        if (byColumn) {
            for (int i = 0; i < Math.min(columns.size(), row.cells().size()); i++) {
                int end = i + 1;
                while (end < columns.size() && row.cell(end).span() == Span.LEFT) {
                    end++;
                }
                if (!row.cell(i).isBlank()) {
                    apply(new Remark(Remark.Kind.TITLE, row.line(), row.text(i)), i, end);
                }
                i = end - 1;
            }
        } else if (!row.cells().isEmpty()) {
            apply(new Remark(Remark.Kind.TITLE, row.line(), row.text()), 0, columns.size());
        }
        if (!row.comment().isEmpty()) {
            apply(new Remark(Remark.Kind.COMMENT, row.line(), row.comment()), 0, columns.size());
        }
    }

    private void apply(Remark remark, int first, int end) {
        Surroundings read = Surroundings.of(List.of(remark));
        accounts.unchecked.addAll(read.doubts());
        Facts facts = read.says();
        boolean printed = remark.kind() == Remark.Kind.TITLE;
        if (printed) {
            Facts chosen = HeadingSyntax.withChoices(Facts.NONE.withRest(remark.text()));
            facts = chosen.rest().isEmpty() ? facts.over(chosen) : facts;
            UnknownMacros.unknownIn(remark.text()).ifPresent(macro -> {
                throw new Refusal(remark.line(), "the sub-heading " + UnknownMacros.complaint(remark.text(), ""));
            });
        }
        Facts says = facts.from(new Origin("sub-heading", remark.line()));
        boolean foreign = printed
                && says.settings().isEmpty()
                && remark.text().length() < 60
                && Authorship.isForeign(remark.text())
                && !Authorship.isOurs(remark.text());
        if (printed
                && says.isEmpty()
                && read.subject().isEmpty()
                && read.doubts().isEmpty()
                && !foreign) {
            puzzling = remark;
            accounts.notes.add("ignored line " + remark.line() + ": " + Markup.quoted(remark.text()));
        }
        understood |= !says.isEmpty();
        // A kind of state holds until the next title, unless that gives nothing but settings.
        boolean keepsLabel =
                says.labels().isEmpty() && (!printed || !says.settings().isEmpty());
        IntStream.range(first, end).forEach(i -> {
            InForce earlier = inForce.get(i);
            inForce.set(
                    i,
                    new InForce(
                            says.over(earlier.says())
                                    .withLabels(keepsLabel ? earlier.says().labels() : List.of(says.label())),
                            read.subject().or(earlier::subject),
                            foreign ? remark.text() : keepsLabel ? earlier.foreign() : ""));
        });
    }
}
