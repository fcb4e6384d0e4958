package lightfront.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lightfront.document.Cell;
import lightfront.document.Markup;
import lightfront.document.Row;
import lightfront.problem.Quantity;
import lightfront.settings.Choices;
import lightfront.settings.Origin;
import lightfront.settings.PositroniumCatalogue;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.heading.HeadingSyntax;
import lightfront.table.heading.Lexicon;
import lightfront.table.layout.Columns;
import lightfront.table.layout.SubTable;
import lightfront.table.prose.Facts;
import lightfront.table.prose.LabelSyntax;
import lightfront.table.remark.Surroundings;
import lightfront.table.value.NumberSyntax;
import lightfront.table.value.Refusal;
import lightfront.table.value.SettingText;
import lightfront.table.value.StateLabel;

/** Goes down the rows of a sub-table, and tells those of values from the sub-headings between them. */
final class BodyReader {
    private static final Pattern LIKE_A_NUMBER = Pattern.compile("[^ =]*[0-9#][^ =]*|[0-9]+[.,][0-9].*");
    private static final Pattern MISTYPED = Pattern.compile("\\S*[0-9*]");
    private static final Pattern WORD = Pattern.compile("\\p{L}{4}");
    private static final Pattern DITTO = Pattern.compile("[\"”″〃]|''|-\"-|ditto");

    private final SubTable subTable;
    private final Columns columns;
    private final Surroundings around;
    private final Accounts accounts;
    private final Lexicon lexicon;
    private final SubHeadings subHeadings;
    /** A column of words in which some row is "this work", so that the others are not. */
    private final Optional<Integer> sources;

    BodyReader(
            SubTable subTable,
            Columns columns,
            Surroundings around,
            Choices carried,
            Accounts accounts,
            Lexicon lexicon) {
        this.subTable = subTable;
        this.columns = columns;
        this.around = around;
        this.accounts = accounts;
        this.lexicon = lexicon;
        this.subHeadings = new SubHeadings(columns, accounts, carried);
        this.sources = columns.where(heading -> heading.is(Plain.OTHER) || heading.is(Plain.BLANK)).stream()
                .filter(i -> subTable.rows().stream()
                        .anyMatch(row -> HeadingSyntax.isOurs(row.text(i)) && isValues(row, columns, lexicon)))
                .findFirst();
    }

    /** Whether a row is one of the body proper, even if its values are missing or mistyped. */
    static boolean isValues(Row row, Columns columns, Lexicon lexicon) {
        List<Cell> filled = row.filled();
        if (filled.stream().anyMatch(lexicon::isNumber)) {
            // A spreadsheet gives the sub-heading "J_z = 1" two cells.
            return !(filled.size() == 2
                    && columns.get(0).is(Plain.TERMS)
                    && SettingText.named(row.text(0)).isPresent());
        }
        List<Cell> values = columns.where(Heading::holdsValues).stream()
                .map(row::cell)
                .filter(cell -> !cell.isBlank())
                .toList();
        // A word such as "singlet" may as well be a title.
        List<String> labels = columns.where(Heading::describesRow).stream()
                .map(row::cell)
                .filter(cell -> lexicon.isLabel(cell) && cell.text().chars().anyMatch(Character::isDigit))
                .map(Cell::text)
                .toList();
        if (filled.size() == 1) {
            return row.cells().stream().noneMatch(cell -> cell.span() == Cell.Span.LEFT)
                    && (values.stream()
                                    .anyMatch(cell ->
                                            LIKE_A_NUMBER.matcher(cell.text()).matches() && !lexicon.isLabel(cell))
                            || (labels.stream().anyMatch(BodyReader::isTerm)
                                    && !columns.where(heading -> heading.is(Plain.TERMS))
                                            .isEmpty()));
        }
        return !values.isEmpty()
                && (!labels.isEmpty()
                        || values.stream().map(Cell::text).anyMatch(BodyReader::isMistyped)
                        || values.stream().map(Cell::text).allMatch(NumberSyntax::isNoValue));
    }

    private static boolean isTerm(String label) {
        return Facts.of(label, Origin.DEFAULT).label().term().isPresent();
    }

    private static boolean isMistyped(String value) {
        return (Lexicon.holdsDecimal(value) && !value.contains("=")) || ValueCells.isNoResult(value);
    }

    void read(List<Row> rows) {
        Row above = new Row(0, List.of());
        for (Row row : rows) {
            if (isValues(row, columns, lexicon)) {
                requireShape(row);
                above = completed(row, above, rows);
                accounts.rows++;
                subHeadings.endRun();
                new RowReader(this, above).read();
            } else {
                requireCut(row);
                subHeadings.add(row);
            }
        }
    }

    /** A line that was not cut into cells must not pass for a title. */
    void requireCut(Row row) {
        if (row.text().contains("\\input")) {
            throw new Refusal(row.line(), "rows come from \\input, and no other file is opened");
        }
        String rest = Facts.of(row.text(), Origin.DEFAULT).rest();
        boolean likeARow =
                (Lexicon.holdsDecimal(rest) && !WORD.matcher(row.text()).find())
                        || (LabelSyntax.isLabel(row.text().split(" ", -1)[0])
                                && MISTYPED.matcher(rest).lookingAt());
        if (row.width() == 1 && row.cell(1).span() == Cell.Span.ORIGIN && columns.size() > 1 && likeARow) {
            throw new Refusal(row.line(), Markup.quoted(row.text()) + " is not cut into cells like the header");
        }
    }

    private void requireShape(Row row) {
        for (int i : columns.where(heading ->
                heading.holdsValues() && heading.named().map(Quantity::isLevel).orElse(true))) {
            if (row.text(i).matches("-?[0-9]") && row.text(i + 1).matches("[0-9]{2,}(\\([0-9]+\\))?")) {
                throw new Refusal(
                        row.line(),
                        "'" + row.text(i) + "' and '" + row.text(i + 1)
                                + "' look like one number cut at its decimal comma or point"
                                + "; in CSV, separate the cells by semicolons");
            }
        }
        if (row.width() > columns.size()) {
            throw new Refusal(row.line(), row.width() + " cells under " + columns.size() + " headings");
        }
        for (int i : columns.where(heading -> heading.role() instanceof Heading.Parameter)) {
            if (row.text(i).matches("[1-9],000")
                    && columns.where(Heading::holdsValues).stream()
                            .noneMatch(k -> row.text(k).contains(","))) {
                throw new Refusal(
                        row.line(),
                        Markup.quoted(row.text(i)) + " may have a decimal or a thousands comma; write it without");
            }
        }
    }

    /** A blank means "as above" if a label further right tells the row from the one above. Otherwise it may mean the default. */
    private Row completed(Row row, Row above, List<Row> rows) {
        List<Cell> cells = new ArrayList<>(
                IntStream.range(0, columns.size()).mapToObj(row::cell).toList());
        List<Integer> describing = columns.where(Heading::describesRow);
        boolean saved = !columns.where(heading -> heading.is(Plain.VERSION)).isEmpty();
        for (int i : describing) {
            int end = IntStream.range(i, columns.size())
                    .filter(k -> columns.get(k).holdsValues())
                    .findFirst()
                    .orElse(i);
            boolean grouped = !saved
                    && describing.stream()
                            .anyMatch(k -> k > i && k < end && !row.cell(k).isBlank());
            if (DITTO.matcher(row.text(i)).matches()
                    || (row.cell(i).isBlank() && grouped && !above.cell(i).isBlank() && !isOptional(i))) {
                cells.set(i, above.cell(i).continued(Cell.Span.ABOVE));
            } else if (LabelCells.isEmpty(columns.get(i), row.text(i))
                    && columns.get(i).role() instanceof Heading.Parameter parameter
                    && !isOptional(i)
                    && columns.where(Heading::holdsValues).stream()
                            .anyMatch(k -> !NumberSyntax.isNoValue(row.text(k))
                                    && columns.describing(k).contains(i))
                    && rows.stream()
                            .anyMatch(other -> SettingText.value(parameter.setting(), other.text(i))
                                    .isPresent())) {
                throw new Refusal(row.line(), "the " + parameter.setting() + " cell is blank; fill it in on every row");
            }
        }
        // So does a blank below words such as "J_z = 1" that stand to the left of the labels.
        for (int i = 0; !describing.isEmpty() && i < describing.get(0); i++) {
            if (row.cell(i).isBlank()
                    && !Facts.of(above.text(i), Origin.DEFAULT).settings().isEmpty()) {
                cells.set(i, above.cell(i).continued(Cell.Span.ABOVE));
            }
        }
        return new Row(row.line(), cells, row.comment());
    }

    /** Saved output leaves a setting blank where it does not apply. */
    private boolean isOptional(int column) {
        return columns.get(column).role() instanceof Heading.Parameter parameter
                && (PositroniumCatalogue.GRID_ONLY.contains(parameter.setting())
                        || parameter.setting().fallback() == null)
                && !columns.where(heading -> heading.is(Plain.VERSION)
                                || (heading.role() instanceof Heading.Parameter other
                                        && other.setting().equals(PositroniumCatalogue.METHOD)))
                        .isEmpty();
    }

    /** The settings of the sub-headings in force, for the rows under a later header. */
    Choices settingsAtEnd() {
        return subHeadings.at(0).says().settings();
    }

    SubTable subTable() {
        return subTable;
    }

    Columns columns() {
        return columns;
    }

    Accounts accounts() {
        return accounts;
    }

    Surroundings around() {
        return around;
    }

    SubHeadings.InForce subHeading(int column) {
        return subHeadings.at(column);
    }

    /** Whose value it is, if a sub-heading or the row gives it to someone else; otherwise empty. */
    String foreign(Row row, int column) {
        return sources.map(row::text)
                .filter(source -> !source.isEmpty() && !HeadingSyntax.isOurs(source))
                .orElse(subHeadings.at(column).foreign());
    }

    /** The state that the caption names. A whole term is taken only where the rows differ in something else. */
    StateLabel outerLabel() {
        StateLabel label = around.says().label();
        boolean rowsDiffer = subTable.rows().size() == 1
                || !columns.where(heading ->
                                heading.describesRow() || !heading.says().isEmpty())
                        .isEmpty();
        return label.term().isEmpty() || rowsDiffer ? label : StateLabel.NONE;
    }
}
