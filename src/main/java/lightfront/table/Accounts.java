package lightfront.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lightfront.table.value.Contradiction;
import lightfront.table.value.Entry;
import lightfront.table.value.Unchecked;

/** Where the numbers of a table's body end up: as a value to check, as a parameter, label or error, or unchecked. */
final class Accounts {
    final List<Entry> entries = new ArrayList<>();
    /** For each entry, the column that it stands in. */
    final List<Integer> columns = new ArrayList<>();

    final List<Unchecked> unchecked = new ArrayList<>();
    final List<Contradiction> contradictions = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final Set<String> usedMarks = new HashSet<>();
    int labels;
    int rows;

    /** Counts something outside the body as unchecked. */
    void addRemark(int line, String kind, String text, String reason) {
        unchecked.add(new Unchecked(line, "line " + line, kind, text, reason));
    }
}
