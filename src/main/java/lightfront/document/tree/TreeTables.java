package lightfront.document.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import lightfront.document.CellTable;
import lightfront.document.Limits;
import lightfront.document.Markup;
import lightfront.document.ReadFault;
import lightfront.document.Remark;
import lightfront.document.Row;
import lightfront.document.Scope;
import lightfront.document.Vocabulary;
import lightfront.document.Vocabulary.Word;
import lightfront.document.tree.Tree.Field;
import lightfront.document.tree.Tree.Fields;
import lightfront.document.tree.Tree.Items;
import lightfront.document.tree.Tree.Leaf;

/**
 * Finds the tables in nested data: lists of records, lists of lists, and columns by name, as pandas writes them all.
 * Every field outside a table becomes a remark on the tables beside and below it.
 */
public final class TreeTables {
    private static final String MEMBERS = "members";

    private final Vocabulary vocabulary;
    private final List<CellTable> tables = new ArrayList<>();
    private long cells;

    private TreeTables(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    public static List<CellTable> read(Tree tree, Vocabulary vocabulary) {
        TreeTables reader = new TreeTables(vocabulary);
        reader.visit("", tree, Scope.EMPTY);
        return reader.tables;
    }

    private void visit(String name, Tree tree, Scope scope) {
        List<Tree> items = tree.items();
        List<Field> unnamed = items.stream().map(item -> new Field("", item)).toList();
        if (tree instanceof Fields map) {
            visitFields(name, map, scope);
        } else if (items.stream().allMatch(TreeTables::isValues)) {
            add(
                    name,
                    scope,
                    items.stream().map(list -> Row.of(list.line(), texts(list))).toList());
        } else if (items.stream().allMatch(item -> item instanceof Fields && !holdsTable(item))) {
            records(name, scope, unnamed);
        } else if (items.stream().allMatch(TreeTables::isSavedMultiplet)) {
            visit(
                    name,
                    new Items(
                            tree.line(),
                            items.stream().map(TreeTables::withoutMembers).toList()),
                    scope);
            List<Tree> members =
                    items.stream().flatMap(item -> item.items(MEMBERS).stream()).toList();
            visit(MEMBERS, new Items(tree.line(), members), scope);
        } else {
            visitFields(name, new Fields(tree.line(), unnamed), scope);
        }
    }

    /** Our own members name their term and their sector, so those of all multiplets make one table. */
    private static boolean isSavedMultiplet(Tree item) {
        return item.text("jz").equals("all")
                && item.get("spread").isPresent()
                && !item.items(MEMBERS).isEmpty();
    }

    private static Tree withoutMembers(Tree multiplet) {
        return new Fields(
                multiplet.line(),
                multiplet.fields().stream()
                        .filter(field -> !field.name().equals(MEMBERS))
                        .toList());
    }

    /** Each layout takes its fields. Of the rest, some hold further tables, and the others are remarks. */
    private void visitFields(String name, Fields map, Scope outer) {
        List<Field> rest = new ArrayList<>(map.fields());
        boolean hepData = HepData.recognises(map);
        boolean split = isSplit(map);
        boolean byColumn = rest.stream()
                .anyMatch(field -> isKeyColumn(field) && !cellsOf(field.value()).isEmpty());
        boolean isOneRecord = rest.stream().anyMatch(this::isResult);
        List<Field> columns = take(rest, field -> byColumn && isColumn(field));
        List<Field> records = take(rest, field -> !byColumn && isRecord(field.value()));
        List<Field> own = take(rest, field -> isOneRecord && field.value() instanceof Leaf);
        take(rest, field -> hepData && HepData.isPart(field.name()));
        take(rest, field -> field.name().matches(split ? "schema|columns|index|data" : "schema"));
        List<Field> inner = take(rest, field -> holdsTable(field.value()));
        Scope scope = outer.inner(rest.stream()
                .flatMap(field -> leaves(field.name(), field.value()).stream())
                .filter(leaf -> !leaf.value().text().isEmpty())
                .map(TreeTables::remark)
                .toList());
        if (hepData) {
            add(map.text("name"), scope, HepData.rows(map, vocabulary));
        } else if (split) {
            add(name, scope, splitRows(map));
        } else {
            records(name, scope, byRow(columns));
        }
        records(name, scope, isOneRecord ? List.of(new Field("", new Fields(map.line(), own))) : List.of());
        records(name, scope, records);
        for (Field field : inner) {
            // A key such as "J_z=1" is a title.
            String key = Markup.plain(field.name().replace('_', ' '));
            Remark title = new Remark(Remark.Kind.TEXT, field.value().line(), key);
            visit(field.name(), field.value(), field.name().isEmpty() ? scope : scope.inner(List.of(title)));
        }
    }

    private static List<Field> take(List<Field> fields, Predicate<Field> wanted) {
        List<Field> taken = fields.stream().filter(wanted).toList();
        fields.removeIf(wanted);
        return taken;
    }

    /** The layout {"columns": [...], "index": [...], "data": [[...]]}. */
    private static boolean isSplit(Fields map) {
        List<Tree> data = map.items("data");
        return map.get("columns").filter(TreeTables::isValues).isPresent()
                && !data.isEmpty()
                && data.stream().allMatch(TreeTables::isValues);
    }

    private static Remark remark(Field leaf) {
        String name = leaf.name().substring(leaf.name().lastIndexOf('\n') + 1);
        String text = leaf.value().text();
        return new Remark(
                Remark.Kind.COMMENT, leaf.value().line(), Markup.plain(name.isEmpty() ? text : name + ": " + text));
    }

    private boolean isKey(Field field) {
        return vocabulary.classify(field.name()) == Word.KEY_HEADING;
    }

    private boolean isKeyColumn(Field field) {
        return isKey(field) && isColumn(field);
    }

    /** A whole number under such a name is a count or a unit, as in "states": 8 or "m": 1. */
    private boolean isResult(Field field) {
        String text = field.value().text();
        boolean whole = !text.contains(".") || text.endsWith(".0");
        return !whole && isKey(field) && vocabulary.isNumber(text);
    }

    private static boolean isValues(Tree tree) {
        return tree instanceof Items list && list.items().stream().allMatch(Leaf.class::isInstance);
    }

    /** Values in a list, or under the names or numbers of their rows. */
    private boolean isColumn(Field field) {
        Predicate<Field> isCell = cell ->
                cell.value() instanceof Leaf && (cell.name().matches("[0-9]+") || vocabulary.isLabel(cell.name()));
        List<Field> named = field.value().fields();
        return isValues(field.value()) || (!named.isEmpty() && named.stream().allMatch(isCell));
    }

    private boolean isRecord(Tree tree) {
        return !holdsList(tree) && tree.fields().stream().anyMatch(this::isResult);
    }

    /** At any depth, a list of more than plain values. */
    private static boolean holdsList(Tree tree) {
        return (tree instanceof Items && !isValues(tree))
                || tree.fields().stream().map(Field::value).anyMatch(TreeTables::holdsList);
    }

    private boolean holdsTable(Tree tree) {
        Predicate<Field> tabular = field -> isKeyColumn(field) || isRecord(field.value()) || holdsTable(field.value());
        return holdsList(tree) || tree.fields().stream().anyMatch(tabular);
    }

    /** The values of a column under the names of their rows, which in a list are their numbers. */
    private static List<Field> cellsOf(Tree column) {
        List<Field> cells = new ArrayList<>(column.fields());
        column.items().forEach(item -> cells.add(new Field(Integer.toString(cells.size()), item)));
        return cells;
    }

    /** The values below a field, each named by its path with \n between the steps, and a list of plain values as one. */
    private static List<Field> leaves(String name, Tree tree) {
        if (tree instanceof Fields) {
            String path = name.isEmpty() ? "" : name + "\n";
            return tree.fields().stream()
                    .flatMap(field -> leaves(path + field.name(), field.value()).stream())
                    .toList();
        }
        Tree leaf = tree instanceof Leaf ? tree : new Leaf(tree.line(), String.join(" ", texts(tree)));
        return List.of(new Field(name, leaf));
    }

    private static List<String> texts(Tree list) {
        return list.items().stream()
                .map(item -> item instanceof Leaf ? item.text() : "…")
                .toList();
    }

    private static List<Row> splitRows(Fields map) {
        List<Tree> index = map.items("index");
        List<Tree> lists = new ArrayList<>(map.items("data"));
        lists.add(0, map.get("columns").orElseThrow());
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < lists.size(); i++) {
            List<String> cells = new ArrayList<>(texts(lists.get(i)));
            if (!index.isEmpty()) {
                cells.add(0, i > 0 && i <= index.size() ? index.get(i - 1).text() : "");
            }
            rows.add(Row.of(lists.get(i).line(), cells));
        }
        return rows;
    }

    /** Columns as records. */
    private static List<Field> byRow(List<Field> columns) {
        Map<String, List<Field>> byRow = new LinkedHashMap<>();
        for (Field column : columns) {
            for (Field cell : cellsOf(column.value())) {
                byRow.computeIfAbsent(cell.name(), row -> new ArrayList<>())
                        .add(new Field(column.name(), cell.value()));
            }
        }
        List<Field> records = new ArrayList<>();
        byRow.forEach((row, found) -> records.add(new Field(
                row, new Fields(found.get(found.size() - 1).value().line(), found))));
        return records;
    }

    /** A table with a column for every field that any record has. */
    private void records(String name, Scope scope, List<Field> records) {
        Set<String> names = new LinkedHashSet<>();
        List<Map<String, String>> values = new ArrayList<>();
        for (Field record : records) {
            Map<String, String> row = byHeading(record);
            names.addAll(row.keySet());
            values.add(row);
            int line = record.value().line();
            Limits.require(names.size(), Limits.COLUMNS, "columns", line);
            Limits.require(values.size(), Limits.ROWS, "rows", line);
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < records.size(); i++) {
            int line = records.get(i).value().line();
            if (i == 0) {
                rows.add(Row.of(line, List.copyOf(names)));
            }
            Map<String, String> row = values.get(i);
            rows.add(Row.of(
                    line,
                    names.stream().map(heading -> row.getOrDefault(heading, "")).toList()));
        }
        add(name, scope, rows);
    }

    /** Each record has a name, which becomes a first column unless it is empty or a number. */
    private static Map<String, String> byHeading(Field record) {
        Map<String, String> row = new LinkedHashMap<>();
        if (!record.name().matches("[0-9]*")) {
            row.put("", record.name());
        }
        for (Field leaf : leaves("", record.value())) {
            String heading =
                    leaf.name().replaceFirst("^(parameters|params)\n", "").replace('\n', ' ');
            if (row.put(heading, leaf.value().text()) != null) {
                throw new ReadFault(leaf.value().line(), "the field " + Markup.quoted(heading) + " is given twice");
            }
        }
        return row;
    }

    private void add(String name, Scope scope, List<Row> rows) {
        if (!rows.isEmpty()) {
            cells += (long) rows.size() * rows.get(0).cells().size();
            Limits.require(cells, Limits.CELLS, "cells", rows.get(0).line());
            List<String> labels = name.isEmpty() ? List.of() : List.of(name);
            tables.add(CellTable.of(rows.get(0).line(), labels, "", scope, rows, false, Optional.empty()));
        }
    }
}
