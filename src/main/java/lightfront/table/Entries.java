package lightfront.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import lightfront.model.BadInputException;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.Setting;
import lightfront.spectrum.Term;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a table into one entry for each printed number. */
final class Entries {
    private final Source source;
    private final Columns columns;
    private final List<Row> rows;
    private final int[] valueColumns;

    Entries(Source source, Columns columns, List<Row> rows) {
        this.source = source;
        this.columns = columns;
        this.rows = rows;
        this.valueColumns = columns.where(Column.Values.class::isInstance).toArray();
    }

    /** What a row says apart from its numbers. */
    private record Context(int index, Row row, @Nullable Term term, Choices setup, String remark) {}

    /** Adds a note for each line that it passes over. */
    List<Entry> read(List<String> notes) {
        List<Context> contexts = new ArrayList<>();
        for (Row row : rows) {
            if (isProse(row)) {
                notes.add(Table.ignoredLine(row));
            } else if (!row.cells().equals(columns.header().cells())) {
                contexts.add(source.at(row.line(), () -> context(contexts.size(), row)));
            }
        }
        List<Setting<?>> varying = Catalogue.ALL.stream()
                .filter(setting -> contexts.stream()
                                .filter(context -> context.remark().isEmpty())
                                .flatMap(context -> Arrays.stream(valueColumns)
                                        .mapToObj(i -> setup(context, i).text(setting)))
                                .flatMap(Optional::stream)
                                .distinct()
                                .count()
                        > 1)
                .toList();
        List<Entry> entries = new ArrayList<>();
        for (Context context : contexts) {
            for (int column : valueColumns) {
                source.at(context.row().line(), () -> entry(context, column, varying))
                        .ifPresent(entries::add);
            }
        }
        return entries;
    }

    /** A footnote or a sub-heading: words, and nothing that could be a result. */
    private boolean isProse(Row row) {
        boolean noValues = Arrays.stream(valueColumns).allMatch(i -> row.cell(i).isEmpty());
        boolean words = row.width() == 1
                ? noValues || row.text().contains(" ")
                : row.cells().stream().noneMatch(cell -> cell.matches(".*[0-9].*"));
        return words
                && !Table.holdsDecimal(row)
                && !row.cells().equals(columns.header().cells())
                && Arrays.stream(valueColumns).noneMatch(i -> Printed.isNumber(row.cell(i)))
                && (row.width() == 1
                        || row.cells().stream().noneMatch(cell -> Column.heading(cell) instanceof Column.Values));
    }

    private Context context(int index, Row row) {
        if (row.width() > columns.size()) {
            throw new BadInputException(row.width() + " cells under " + columns.size()
                    + " headings; with decimal commas, separate the cells by semicolons");
        }
        boolean hasValue =
                Arrays.stream(valueColumns).anyMatch(i -> value(row, i).isPresent());
        if (!hasValue && row.width() == 1 && Table.holdsDecimal(row) && !Printed.isNumber(row.cell(0))) {
            throw new BadInputException(Markup.quoted(row.text()) + " is not cut into cells like the header");
        }
        Term term = null;
        Choices setup = Choices.NONE;
        String remark = "";
        for (int i = 0; hasValue && i < columns.size(); i++) {
            String cell = row.cell(i);
            if (columns.get(i) == Column.Plain.TERM && needsTerm(row)) {
                if (cell.isEmpty()) {
                    throw new BadInputException("the row has a value and no term");
                }
                term = Term.parse(cell);
            } else if (columns.get(i) instanceof Column.Parameter parameter) {
                if (isRemark(parameter.setting(), cell)) {
                    remark = Markup.plain(cell);
                } else if (!cell.isEmpty()) {
                    setup = setup.with(parameter.setting(), unambiguous(row, cell));
                } else {
                    requireBlankThroughout(parameter.setting(), i);
                }
            }
        }
        return new Context(index, row, term, setup, remark);
    }

    private boolean needsTerm(Row row) {
        return Arrays.stream(valueColumns)
                .anyMatch(i -> !row.cell(i).isEmpty()
                        && (quantity(i).isMassOfRow() || !quantity(i).isLevel()));
    }

    /** A blank may mean "as above" or "the default", and guessing either would check the row against the wrong run. */
    private void requireBlankThroughout(Setting<?> setting, int column) {
        if (!Catalogue.GRID_ONLY.contains(setting)
                && !Catalogue.LATER.contains(setting)
                && rows.stream().anyMatch(row -> !row.cell(column).isEmpty() && !isProse(row))) {
            throw new BadInputException("the " + setting + " cell is blank; fill it in on every row");
        }
    }

    /** A name in place of Λ, as in the last rows of the thesis's Table 2.1. A mistyped number is not one. */
    private static boolean isRemark(Setting<?> setting, String cell) {
        return setting.equals(Catalogue.CUTOFF)
                && Markup.key(cell).matches("(\\p{L}{2}|o\\().*")
                && !Printed.isNumber(cell);
    }

    private String unambiguous(Row row, String cell) {
        if (cell.matches("[1-9],000")
                && Arrays.stream(valueColumns).noneMatch(i -> row.cell(i).contains(","))) {
            throw new BadInputException(
                    Markup.quoted(cell) + " may have a decimal or a thousands comma; write it without");
        }
        return cell;
    }

    private Optional<Entry> entry(Context context, int column, List<Setting<?>> varying) {
        Row row = context.row();
        Column.Values values = (Column.Values) columns.get(column);
        return value(row, column).map(number -> {
            OptionalDouble rowError =
                    values.quantity().isLevel() ? error(row, columns.rowError()) : OptionalDouble.empty();
            OptionalDouble beside = error(row, columns.errorOf(column));
            if (beside.isEmpty() && values.quantity().isBindingCoefficient()) {
                beside = rowError;
            }
            Column.Formula formula = values.formula();
            return new Entry(
                    context.index(),
                    row.line(),
                    name(context, column, varying),
                    context.term(),
                    setup(context, column),
                    values.quantity(),
                    number.error().isEmpty() && beside.isPresent() ? number.withError(beside.getAsDouble()) : number,
                    rowError,
                    tolerance(row),
                    context.remark(),
                    formula == null
                            ? List.of()
                            : List.of(operand(row, formula.first()), operand(row, formula.second())),
                    formula == null ? 1 : formula.scale());
        });
    }

    private Optional<Printed> value(Row row, int column) {
        if (quantity(column).isLevel()
                && row.cell(column).matches("-?[0-9]")
                && row.cell(column + 1).matches("[0-9]{2,}")) {
            throw new BadInputException("'" + row.cell(column) + "' and '" + row.cell(column + 1)
                    + "' look like one number cut at a decimal comma; separate the cells by semicolons");
        }
        return number(row.cell(column), column);
    }

    private Optional<Printed> number(String cell, int column) {
        try {
            return Printed.parse(cell);
        } catch (BadInputException refusal) {
            throw new BadInputException("under " + Markup.quoted(columns.name(column)) + ", " + refusal.getMessage());
        }
    }

    private Printed operand(Row row, int column) {
        return number(row.cell(column), column)
                .orElseThrow(() ->
                        new BadInputException("a value is formed from column " + (column + 1) + ", which is blank"));
    }

    private OptionalDouble error(Row row, OptionalInt column) {
        if (column.isEmpty()) {
            return OptionalDouble.empty();
        }
        String cell = row.cell(column.getAsInt()).replaceFirst("^\\$?(±|\\+/?-|\\\\pm)", "");
        Optional<Printed> error = number(cell, column.getAsInt());
        if (error.isPresent()
                && !(error.get().value() >= 0 && Double.isFinite(error.get().value()))) {
            throw new BadInputException("the error " + Markup.quoted(cell) + " is negative or not finite");
        }
        return error.map(number -> OptionalDouble.of(number.value())).orElse(OptionalDouble.empty());
    }

    private OptionalDouble tolerance(Row row) {
        return columns.where(column -> column == Column.Plain.TOLERANCE)
                .filter(i -> number(row.cell(i), i).isPresent())
                .mapToDouble(i -> Preamble.positive(row.cell(i)))
                .findFirst();
    }

    private Quantity quantity(int column) {
        return ((Column.Values) columns.get(column)).quantity();
    }

    private Choices setup(Context context, int column) {
        return ((Column.Values) columns.get(column)).setup().over(context.setup());
    }

    private String name(Context context, int column, List<Setting<?>> varying) {
        List<String> parts = new ArrayList<>();
        columns.where(c -> c == Column.Plain.ROW_NUMBER)
                .forEach(i -> parts.add("row " + context.row().cell(i)));
        if (context.term() != null) {
            parts.add(context.term().toString());
        }
        if (!context.remark().isEmpty()) {
            parts.add(context.remark());
        }
        Choices setup = setup(context, column);
        varying.forEach(setting -> setup.text(setting).ifPresent(value -> parts.add(setting + "=" + value)));
        return parts.isEmpty() ? "line " + context.row().line() : String.join(" ", parts);
    }
}
