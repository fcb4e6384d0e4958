package lightfront.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import lightfront.document.Cell;
import lightfront.document.Markup;
import lightfront.document.Row;
import lightfront.settings.Choices;
import lightfront.table.remark.Directives;
import lightfront.table.remark.Passage;
import lightfront.table.value.Contradiction;
import lightfront.table.value.Entry;
import lightfront.table.value.ParameterName;
import lightfront.table.value.Unchecked;

/** Where the numbers of a table's body end up: as a value to check, as a parameter, label or error, or unchecked. */
final class Accounts {
    final List<Entry> entries = new ArrayList<>();
    /** For each entry, the column that it stands in. */
    final List<Integer> columns = new ArrayList<>();

    final List<Unchecked> unchecked = new ArrayList<>();
    /** The rows that print no value, each with the mark that stands in its place, if any. */
    final List<Unchecked> valueless = new ArrayList<>();

    final List<Contradiction> contradictions = new ArrayList<>();
    final List<Passage> passages = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final Set<String> usedMarks = new HashSet<>();
    int labels;
    /** The rows of values, of which a file may declare the number. */
    int rows;
    /** Whether a value has one, so that a parameter's comma is one too. */
    boolean decimalCommas;

    // What the table was taken for, as Table describes it.
    final List<String> headings = new ArrayList<>();
    Choices settings = Choices.NONE;
    Directives directives = Directives.NONE;
    String obstacle = "";
    String mapping = "";

    /** Whether the entries are the measured values, and not the model's. */
    final boolean ofMeasured;

    Accounts(boolean ofMeasured) {
        this.ofMeasured = ofMeasured;
    }

    /** Settings of the file as its way of writing numbers settles them. */
    Choices settled(Choices stated) {
        return decimalCommas ? ParameterName.withDecimalCommas(stated) : stated;
    }

    /** Counts something outside the body as unchecked. */
    void addRemark(int line, String kind, String text, String reason) {
        unchecked.add(Unchecked.remark(line, kind, text, reason));
    }

    /** Counts some cells as unchecked, in a table whose columns have no meaning. */
    void addCells(Row row, Predicate<Cell> which, String reason) {
        for (int i = 0; i < row.width(); i++) {
            if (which.test(row.cell(i))) {
                addRemark(row.line(), "column " + (i + 1), row.text(i), reason);
            }
        }
    }

    void noteIgnored(int line, String text) {
        notes.add("ignored line " + line + ": " + Markup.quoted(text));
    }
}
