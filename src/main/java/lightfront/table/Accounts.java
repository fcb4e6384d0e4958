package lightfront.table;

import java.util.ArrayList;
import java.util.List;

/** Where the numbers of a table's body end up: as a value to check, as a parameter, label or error, or unchecked. */
final class Accounts {
    final List<Entry> entries = new ArrayList<>();
    /** For each entry, the column that it stands in, counted through all panels. */
    final List<Integer> columns = new ArrayList<>();

    final List<Unchecked> unchecked = new ArrayList<>();
    final List<Contradiction> contradictions = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final List<String> usedMarks = new ArrayList<>();
    int labels;
    int rows;
}
