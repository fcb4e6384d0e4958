package lightfront.document.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.document.Cell;
import lightfront.document.CellTable;
import lightfront.document.Limits;
import lightfront.document.Markup;
import lightfront.document.Remark;
import lightfront.document.Row;
import lightfront.document.Scope;
import lightfront.document.Source;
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
    private final Source source;
    private final Vocabulary vocabulary;
    private final List<CellTable> tables = new ArrayList<>();
    private long cells;

    private TreeTables(Source source, Vocabulary vocabulary) {
        this.source = source;
        this.vocabulary = vocabulary;
    }

    public static List<CellTable> read(Source source, Tree tree, Vocabulary vocabulary) {
        TreeTables reader = new TreeTables(source, vocabulary);
        reader.visit("", tree, Scope.EMPTY);
        return reader.tables;
    }

    private void visit(String name, Tree tree, Scope scope) {
        if (tree instanceof Items list && !list.items().isEmpty()) {
            if (list.items().stream().allMatch(TreeTables::isValues)) {
                add(name, scope, list.items().stream().map(TreeTables::row).toList());
            } else if (list.items().stream().allMatch(item -> item instanceof Fields && !holdsTable(item))) {
                records(
                        name,
                        scope,
                        list.items().stream().map(item -> new Field("", item)).toList());
            } else {
                fields(
                        name,
                        new Fields(
                                list.line(),
                                list.items().stream()
                                        .map(item -> new Field("", item))
                                        .toList()),
                        scope);
            }
        } else if (tree instanceof Fields map) {
            fields(name, map, scope);
        }
    }

    private void fields(String name, Fields map, Scope outer) {
        List<Field> columns = map.fields().stream().filter(this::isColumn).toList();
        boolean byColumn = columns.stream().anyMatch(field -> isKey(field.name()) && size(field.value()) > 0);
        boolean split = map.get("columns").filter(TreeTables::isValues).isPresent()
                && !map.items("data").isEmpty()
                && map.items("data").stream().allMatch(TreeTables::isValues);
        List<Field> records = map.fields().stream()
                .filter(field -> !byColumn && isRecord(field.value()))
                .toList();
        List<Field> results =
                map.fields().stream().filter(field -> isResult(field)).toList();
        boolean hepData = HepData.recognises(map);
        List<Remark> remarks = new ArrayList<>();
        List<Field> inner = new ArrayList<>();
        for (Field field : map.fields()) {
            boolean used = (byColumn && isColumn(field))
                    || (split && field.name().matches("columns|index|data"))
                    || (hepData && HepData.isPart(field.name()))
                    || (!byColumn && isRecord(field.value()))
                    || (!results.isEmpty() && field.value() instanceof Leaf)
                    || field.name().equals("schema");
            if (!used && holdsTable(field.value())) {
                inner.add(field);
            } else if (!used) {
                leaves(field.name(), field.value()).stream()
                        .filter(leaf -> !((Leaf) leaf.value()).text().isEmpty())
                        .forEach(leaf -> remarks.add(remark(leaf)));
            }
        }
        Scope scope = outer.inner(remarks);
        if (hepData) {
            add(map.text("name"), scope, HepData.rows(source, map));
        } else if (split) {
            split(name, map, scope);
        } else if (byColumn) {
            columns(name, scope, columns);
        }
        if (!results.isEmpty()) {
            List<Field> own = map.fields().stream()
                    .filter(field -> field.value() instanceof Leaf)
                    .toList();
            records(name, scope, List.of(new Field("", new Fields(map.line(), own))));
        }
        records(name, scope, records);
        for (Field field : inner) {
            // A key such as "J_z=1" is a title.
            List<Remark> title = field.name().isEmpty()
                    ? List.of()
                    : List.of(new Remark(
                            Remark.Kind.TEXT,
                            field.value().line(),
                            Markup.plain(field.name().replace('_', ' '))));
            visit(field.name(), field.value(), scope.inner(title));
        }
    }

    private static Remark remark(Field leaf) {
        String name = leaf.name().substring(leaf.name().lastIndexOf('\n') + 1);
        String text = ((Leaf) leaf.value()).text();
        return new Remark(
                Remark.Kind.COMMENT, leaf.value().line(), Markup.plain(name.isEmpty() ? text : name + ": " + text));
    }

    private boolean isKey(String name) {
        return vocabulary.classify(name) == Word.KEY_HEADING;
    }

    /** A whole number under such a name is a count or a unit, as in "states": 8 or "m": 1. */
    private boolean isResult(Field field) {
        return field.value() instanceof Leaf leaf
                && leaf.text().contains(".")
                && !leaf.text().endsWith(".0")
                && isKey(field.name())
                && vocabulary.classify(leaf.text()) == Word.NUMBER;
    }

    private static boolean isValues(Tree tree) {
        return tree instanceof Items list && list.items().stream().allMatch(Leaf.class::isInstance);
    }

    /** Values in a list, or under the names or numbers of their rows. */
    private boolean isColumn(Field field) {
        return isValues(field.value())
                || (field.value() instanceof Fields map
                        && !map.fields().isEmpty()
                        && map.fields().stream()
                                .allMatch(cell -> cell.value() instanceof Leaf
                                        && (cell.name().matches("[0-9]+")
                                                || vocabulary.classify(cell.name()) == Word.LABEL)));
    }

    private boolean isRecord(Tree tree) {
        return tree instanceof Fields map
                && !holdsList(map)
                && map.fields().stream().anyMatch(field -> isResult(field));
    }

    private static boolean holdsList(Tree tree) {
        return tree instanceof Items list
                ? !isValues(list)
                : tree instanceof Fields map && map.fields().stream().anyMatch(field -> holdsList(field.value()));
    }

    private boolean holdsTable(Tree tree) {
        return holdsList(tree)
                || (tree instanceof Fields map
                        && map.fields().stream()
                                .anyMatch(field -> (isKey(field.name()) && isColumn(field))
                                        || isRecord(field.value())
                                        || (field.value() instanceof Fields && holdsTable(field.value()))));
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
        if (tree instanceof Items list) {
            Stream<String> texts = list.items().stream().map(item -> item instanceof Leaf leaf ? leaf.text() : "…");
            return List.of(new Field(name, new Leaf(list.line(), texts.collect(Collectors.joining(" ")))));
        }
        return List.of(new Field(name, tree));
    }

    private static Row row(Tree values) {
        return Row.of(
                values.line(),
                ((Items) values)
                        .items().stream().map(item -> ((Leaf) item).text()).toList());
    }

    private void split(String name, Fields map, Scope scope) {
        List<Tree> index = map.items("index");
        List<Tree> data = map.items("data");
        List<Row> rows = new ArrayList<>();
        for (int i = -1; i < data.size(); i++) {
            Row row = row(i < 0 ? map.get("columns").orElseThrow() : data.get(i));
            List<Cell> all = new ArrayList<>(row.cells());
            if (!index.isEmpty()) {
                all.add(
                        0,
                        i >= 0 && i < index.size() && index.get(i) instanceof Leaf leaf
                                ? Cell.of(leaf.text())
                                : Cell.BLANK);
            }
            rows.add(new Row(row.line(), all));
        }
        add(name, scope, rows);
    }

    private void columns(String name, Scope scope, List<Field> columns) {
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
        records(name, scope, records);
    }

    /** Each record has a name, which becomes a first column unless it is empty or a number. */
    private void records(String name, Scope scope, List<Field> records) {
        Map<String, Integer> names = new LinkedHashMap<>();
        List<Map<String, String>> values = new ArrayList<>();
        for (Field record : records) {
            Map<String, String> row = new LinkedHashMap<>();
            if (!record.name().matches("[0-9]*")) {
                row.put("", record.name());
            }
            for (Field leaf : leaves("", record.value())) {
                String heading =
                        leaf.name().replaceFirst("^(parameters|params)\n", "").replace('\n', ' ');
                if (row.put(heading, ((Leaf) leaf.value()).text()) != null) {
                    throw source.error(leaf.value().line(), "the field " + Markup.quoted(heading) + " is given twice");
                }
            }
            row.keySet().forEach(heading -> names.putIfAbsent(heading, names.size()));
            values.add(row);
            if (names.size() > Limits.COLUMNS || values.size() > Limits.ROWS) {
                throw source.error(
                        record.value().line(),
                        "more than the limit of " + Limits.ROWS + " rows or " + Limits.COLUMNS + " columns");
            }
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < records.size(); i++) {
            Map<String, String> row = values.get(i);
            int line = records.get(i).value().line();
            if (i == 0) {
                rows.add(Row.of(line, List.copyOf(names.keySet())));
            }
            rows.add(Row.of(
                    line,
                    names.keySet().stream()
                            .map(heading -> row.getOrDefault(heading, ""))
                            .toList()));
        }
        add(name, scope, rows);
    }

    private void add(String name, Scope scope, List<Row> rows) {
        if (!rows.isEmpty()) {
            cells += (long) rows.size() * rows.get(0).cells().size();
            if (cells > Limits.CELLS) {
                throw source.error(rows.get(0).line(), "more cells than the limit of " + Limits.CELLS);
            }
            tables.add(new CellTable(rows.get(0).line(), name.isEmpty() ? List.of() : List.of(name), "", scope, rows));
        }
    }
}
