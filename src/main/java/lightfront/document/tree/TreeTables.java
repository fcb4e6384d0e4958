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
        if (tree instanceof Fields map) {
            visitFields(name, map, scope);
        } else if (tree instanceof Items list) {
            List<Field> unnamed =
                    list.items().stream().map(item -> new Field("", item)).toList();
            if (list.items().stream().allMatch(TreeTables::isValues)) {
                add(
                        name,
                        scope,
                        list.items().stream()
                                .map(item -> Row.of(item.line(), texts(item)))
                                .toList());
            } else if (list.items().stream().allMatch(item -> item instanceof Fields && !holdsTable(item))) {
                records(name, scope, unnamed);
            } else {
                visitFields(name, new Fields(list.line(), unnamed), scope);
            }
        }
    }

    /** Each layout takes its fields. Of the rest, some hold further tables, and the others are remarks. */
    private void visitFields(String name, Fields map, Scope outer) {

        List<Field> rest = new ArrayList<>(map.fields());
        boolean hepData = HepData.recognises(map);
        boolean split = isSplit(map);
        boolean byColumn = rest.stream().anyMatch(field -> isKeyColumn(field) && size(field.value()) > 0);
        boolean isOneRecord = rest.stream().anyMatch(this::isResult);
        List<Field> columns = take(rest, field -> byColumn && isColumn(field));
        List<Field> records = take(rest, field -> !byColumn && isRecord(field.value()));
        List<Field> own = take(rest, field -> isOneRecord && field.value() instanceof Leaf);
        take(rest, field -> hepData && HepData.isPart(field.name()));
        take(rest, field -> field.name().matches(split ? "schema|columns|index|data" : "schema"));
        List<Field> inner = take(rest, field -> holdsTable(field.value()));
        Scope scope = outer.inner(rest.stream()
                .flatMap(field -> leaves(field.name(), field.value()).stream())
                .filter(leaf -> !leaf.text().isEmpty())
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
            Remark title = new Remark(
                    Remark.Kind.TEXT,
                    field.value().line(),
                    Markup.plain(field.name().replace('_', ' ')));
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
        String text = leaf.text();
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
        boolean whole = !field.text().contains(".") || field.text().endsWith(".0");
        return !whole && isKey(field) && vocabulary.isNumber(field.text());
    }

    private static boolean isValues(Tree tree) {
        return tree instanceof Items list && list.items().stream().allMatch(Leaf.class::isInstance);
    }

    /** Values in a list, or under the names or numbers of their rows. */
    private boolean isColumn(Field field) {
        Predicate<Field> isCell = cell ->
                cell.value() instanceof Leaf && (cell.name().matches("[0-9]+") || vocabulary.isLabel(cell.name()));
        return isValues(field.value())
                || (field.value() instanceof Fields map
                        && size(map) > 0
                        && map.fields().stream().allMatch(isCell));
    }

    private boolean isRecord(Tree tree) {
        return tree instanceof Fields map
                && !holdsList(map)
                && map.fields().stream().anyMatch(this::isResult);
    }

    private static boolean holdsList(Tree tree) {
        return tree instanceof Items list
                ? !isValues(list)
                : tree instanceof Fields map && map.fields().stream().anyMatch(field -> holdsList(field.value()));
    }

    private boolean holdsTable(Tree tree) {
        Predicate<Field> tabular = field -> isKeyColumn(field) || isRecord(field.value()) || holdsTable(field.value());
        return holdsList(tree)
                || (tree instanceof Fields map && map.fields().stream().anyMatch(tabular));
    }

    private static int size(Tree column) {
        return column instanceof Items list
                ? list.items().size()
                : ((Fields) column).fields().size();
    }

    /** The values below a field, each named by its path, with a list of plain values as one. */
    private static List<Field> leaves(String name, Tree tree) {
        if (tree instanceof Fields map) {
            return map.fields().stream()
                    .flatMap(
                            field -> leaves((name.isEmpty() ? "" : name + "\n") + field.name(), field.value()).stream())
                    .toList();
        }
        return List.of(new Field(
                name, tree instanceof Leaf ? tree : new Leaf(tree.line(), String.join(" ", texts(tree)))));
    }

    private static List<String> texts(Tree list) {
        return ((Items) list)
                .items().stream()
                        .map(item -> item instanceof Leaf leaf ? leaf.text() : "…")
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
                cells.add(0, i > 0 && i <= index.size() && index.get(i - 1) instanceof Leaf name ? name.text() : "");
            }
            rows.add(Row.of(lists.get(i).line(), cells));
        }
        return rows;
    }

    /** Columns as records. */
    private static List<Field> byRow(List<Field> columns) {
        Map<String, List<Field>> byRow = new LinkedHashMap<>();
        for (Field column : columns) {
            for (int i = 0; i < size(column.value()); i++) {
                Field cell = column.value() instanceof Items list
                        ? new Field(Integer.toString(i), list.items().get(i))
                        : ((Fields) column.value()).fields().get(i);
                byRow.computeIfAbsent(cell.name(), row -> new ArrayList<>())
                        .add(new Field(column.name(), cell.value()));
            }
        }
        List<Field> records = new ArrayList<>();
        byRow.forEach((row, found) -> records.add(new Field(
                row, new Fields(found.get(found.size() - 1).value().line(), found))));
        return records;
    }

    /** Each record has a name, which becomes a first column unless it is empty or a number. */
    private void records(String name, Scope scope, List<Field> records) {
        Set<String> names = new LinkedHashSet<>();
        List<Map<String, String>> values = new ArrayList<>();
        for (Field record : records) {
            Map<String, String> row = new LinkedHashMap<>();
            if (!record.name().matches("[0-9]*")) {
                row.put("", record.name());
            }
            for (Field leaf : leaves("", record.value())) {
                String heading =
                        leaf.name().replaceFirst("^(parameters|params)\n", "").replace('\n', ' ');
                if (row.put(heading, leaf.text()) != null) {
                    throw new ReadFault(leaf.value().line(), "the field " + Markup.quoted(heading) + " is given twice");
                }
            }
            names.addAll(row.keySet());
            values.add(row);
            Limits.require(
                    names.size(), Limits.COLUMNS, "columns", record.value().line());
            Limits.require(values.size(), Limits.ROWS, "rows", record.value().line());
        }
        List<Row> rows = new ArrayList<>();
        for (Map<String, String> row : values) {
            int line = records.get(rows.size()).value().line();
            rows.add(Row.of(
                    line,
                    names.stream().map(heading -> row.getOrDefault(heading, "")).toList()));
        }
        if (!rows.isEmpty()) {
            rows.add(0, Row.of(rows.get(0).line(), List.copyOf(names)));
        }
        add(name, scope, rows);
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
