package lightfront.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lightfront.model.BadInputException;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.spectrum.Term;

/** The columns of a table taken together: which holds the terms, and which error belongs to which value. */
final class Columns {
    private final Row header;
    private final List<Column> columns;
    /** For each column, that of its error bars, or −1. */
    private final int[] errorColumns;
    /** A lone unnamed error column in a table with binding coefficients is the error of B for the whole row. */
    private final OptionalInt rowError;

    Columns(Source source, Row header, List<Column> headings, List<Row> rows) {
        this.header = header;
        this.columns = new ArrayList<>(headings);
        findTermsByContent(rows);
        for (Column column : columns) {
            boolean single = column == Column.Plain.TERM
                    || column == Column.Plain.TOLERANCE
                    || column instanceof Column.Parameter;
            if (single && columns.indexOf(column) != columns.lastIndexOf(column)) {
                throw source.error(
                        header.line(),
                        "columns " + (columns.indexOf(column) + 1) + " and " + (columns.lastIndexOf(column) + 1)
                                + " both give "
                                + (column instanceof Column.Parameter parameter
                                        ? parameter.setting()
                                        : "the " + column.toString().toLowerCase(Locale.ROOT)));
            }
        }
        int[] errors = where(Column.Errors.class::isInstance).toArray();
        boolean lone = errors.length == 1
                && columns.get(errors[0]).equals(new Column.Errors(null, Choices.NONE))
                && where(c -> c instanceof Column.Values v && v.quantity().isBindingCoefficient())
                                .count()
                        > 0;
        this.rowError = lone ? OptionalInt.of(errors[0]) : OptionalInt.empty();
        this.errorColumns = new int[columns.size()];
        Arrays.fill(errorColumns, -1);
        for (int i = 0; !lone && i < errors.length; i++) {
            int error = errors[i];
            int owner = owner(error)
                    .orElseThrow(() ->
                            source.error(header.line(), "no value belongs to the errors in column " + (error + 1)));
            if (errorColumns[owner] >= 0) {
                throw source.error(
                        header.line(),
                        "columns " + (errorColumns[owner] + 1) + " and " + (error + 1)
                                + " both give the error of column " + (owner + 1)
                                + "; name them like error_B_s, or use --columns");
            }
            errorColumns[owner] = error;
        }
    }

    /** A heading can mislead both ways: "state" may number the rows, and terms may stand under any name. */
    private void findTermsByContent(List<Row> rows) {
        for (int i = 0; i < columns.size(); i++) {
            int column = i;
            if (columns.get(i) == Column.Plain.TERM
                    && rows.stream().allMatch(row -> row.cell(column).matches("[0-9.,]*"))) {
                columns.set(i, Column.Plain.IGNORED);
            }
        }
        boolean needsTerms =
                where(c -> c instanceof Column.Values v && v.quantity().isMassOfRow())
                                .count()
                        > 0;
        if (needsTerms && !columns.contains(Column.Plain.TERM)) {
            where(column -> column == Column.Plain.IGNORED)
                    .filter(i ->
                            2 * rows.stream().filter(row -> isTerm(row.cell(i))).count() > rows.size())
                    .findFirst()
                    .ifPresent(i -> columns.set(i, Column.Plain.TERM));
        }
    }

    private static boolean isTerm(String cell) {
        try {
            Term.parse(cell);
            return true;
        } catch (BadInputException notOne) {
            return false;
        }
    }

    /** The nearest fitting column of values to the left, or else to the right. */
    private OptionalInt owner(int error) {
        Column.Errors errors = (Column.Errors) columns.get(error);
        int[] fitting = where(column -> column instanceof Column.Values values
                        && (errors.of() == null || errors.of() == values.quantity())
                        && Catalogue.ALL.stream()
                                .filter(errors.setup()::has)
                                .allMatch(setting -> errors.setup()
                                        .text(setting)
                                        .equals(values.setup().text(setting))))
                .toArray();
        OptionalInt left = Arrays.stream(fitting).filter(i -> i < error).max();
        return left.isPresent() ? left : Arrays.stream(fitting).min();
    }

    IntStream where(Predicate<Column> test) {
        return IntStream.range(0, columns.size()).filter(i -> test.test(columns.get(i)));
    }

    int size() {
        return columns.size();
    }

    Column get(int i) {
        return columns.get(i);
    }

    Row header() {
        return header;
    }

    OptionalInt errorOf(int column) {
        return errorColumns[column] < 0 ? OptionalInt.empty() : OptionalInt.of(errorColumns[column]);
    }

    OptionalInt rowError() {
        return rowError;
    }

    String name(int column) {
        String heading = Markup.plain(header.cell(column));
        return heading.isEmpty() ? "column " + (column + 1) : heading;
    }

    List<String> ignored() {
        return where(column -> column == Column.Plain.IGNORED)
                .filter(i -> i < header.width() || header.width() == 0)
                .mapToObj(this::name)
                .toList();
    }
}
