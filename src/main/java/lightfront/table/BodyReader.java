package lightfront.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lightfront.document.Cell;
import lightfront.document.Markup;
import lightfront.document.Row;
import lightfront.problem.Quantity;
import lightfront.settings.Choices;
import lightfront.settings.Origin;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.table.heading.Authorship;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.heading.Lexicon;
import lightfront.table.layout.Columns;
import lightfront.table.layout.SubTable;
import lightfront.table.prose.Facts;
import lightfront.table.prose.LabelSyntax;
import lightfront.table.remark.Surroundings;
import lightfront.table.value.NumberSyntax;
import lightfront.table.value.ParameterName;
import lightfront.table.value.Refusal;
import lightfront.table.value.StateLabel;

/** Goes down the rows of a sub-table, and tells those of values from the sub-headings between them. */
final class BodyReader {
    /** The "1.0x" or "*****" of a line "13S1 1.0x". */
    private static final Pattern MISTYPED = Pattern.compile("\\S*[0-9*]");

    private static final Pattern WORD = Pattern.compile("\\p{L}{4}");
    private static final Pattern DITTO = Pattern.compile("[\"”″〃]|''|-\"-|ditto");

    private final SubTable table;
    private final Columns columns;
    private final Surroundings around;
    private final Accounts accounts;
    private final Lexicon lexicon;
    private final SubHeadings subHeadings;
    /** A column of words in which some row is "this work", so that the others are not. */
    private final Optional<Integer> sources;

    BodyReader(
            SubTable table, Columns columns, Surroundings around, Choices carried, Accounts accounts, Lexicon lexicon) {
        this.table = table;
        this.columns = columns;
        this.around = around;
        this.accounts = accounts;
        this.lexicon = lexicon;
        this.subHeadings = new SubHeadings(columns, accounts, carried);
        this.sources = columns.where(heading -> heading.is(Plain.OTHER) || heading.is(Plain.BLANK)).stream()
                .filter(i -> table.rows().stream()
                        .anyMatch(row -> Authorship.isOurs(row.text(i)) && columns.isValues(row, lexicon)))
                .findFirst();
    }

    void read(List<Row> rows) {
        Row above = new Row(0, List.of());
        for (Row row : rows) {
            if (columns.isValues(row, lexicon)) {
                requireShape(row);
                above = completed(row, above);
                requireParameters(above, rows);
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
        boolean justNumbers =
                Lexicon.holdsDecimal(rest) && !WORD.matcher(row.text()).find();
        boolean termAndNumber = LabelSyntax.isLabel(row.text().split(" ", -1)[0])
                && MISTYPED.matcher(rest).lookingAt();
        if (row.width() == 1
                && row.cell(1).span() == Cell.Span.ORIGIN
                && columns.size() > 1
                && (justNumbers || termAndNumber)) {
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
    }

    private Row completed(Row row, Row above) {
        List<Cell> cells = IntStream.range(0, columns.size())
                .mapToObj(i -> repeats(row, above, i) ? above.cell(i).continued(Cell.Span.ABOVE) : row.cell(i))
                .toList();
        return new Row(row.line(), cells, row.comment());
    }

    /** Whether a cell means "as above". */
    private boolean repeats(Row row, Row above, int column) {
        boolean blank = row.cell(column).isBlank() && !above.cell(column).isBlank();
        boolean ownParities = columns.where(heading -> heading.is(Plain.PARITIES)).stream()
                .anyMatch(i -> !row.cell(i).isBlank());
        if (columns.get(column).is(Plain.NAMES)
                && (columns.has(heading -> heading.is(Plain.TERMS)) || (blank && ownParities))) {
            // Beside a term or a J^PC, a blank is a state without a name.
            return false;
        }
        if (columns.get(column).describesRow()) {
            return DITTO.matcher(row.text(column)).matches()
                    || (blank && isToldApart(row, column) && !isOptional(column) && !isSettledByName(row, column));
        }
        // As below words such as "J_z = 1" that stand to the left of the labels.
        return blank
                && column
                        < columns.where(Heading::describesRow).stream()
                                .findFirst()
                                .orElse(0)
                && !Facts.of(above.text(column), Origin.DEFAULT).settings().isEmpty();
    }

    /** A row that names its particle may leave out the term, and does not mean that of the row above. */
    private boolean isSettledByName(Row row, int column) {
        return columns.get(column).parameter().isEmpty()
                && columns.where(heading -> heading.is(Plain.NAMES)).stream()
                        .anyMatch(names -> !row.cell(names).isBlank());
    }

    /** Whether a label between a column and its values tells the row from the one above. Saved output repeats itself. */
    private boolean isToldApart(Row row, int column) {
        int values = columns.where(Heading::holdsValues).stream()
                .filter(i -> i > column)
                .findFirst()
                .orElse(column);
        return !columns.has(heading -> heading.is(Plain.VERSION))
                && IntStream.range(column + 1, values)
                        .anyMatch(i ->
                                columns.get(i).describesRow() && !row.cell(i).isBlank());
    }

    /** Any other blank in a column of parameters may mean "as above" or the default. */
    private void requireParameters(Row row, List<Row> rows) {
        for (int i : columns.where(heading -> heading.parameter().isPresent())) {
            Heading heading = columns.get(i);
            Predicate<Integer> describedValue = k -> !NumberSyntax.isNoValue(row.text(k))
                    && columns.describing(k).contains(i);
            if (LabelCells.isEmpty(heading, row.text(i))
                    && !isOptional(i)
                    && columns.where(Heading::holdsValues).stream().anyMatch(describedValue)
                    && rows.stream().anyMatch(other -> heading.takes(other.text(i)))) {
                Setting<?> setting = heading.parameter().orElseThrow().setting();
                throw new Refusal(row.line(), "the " + setting + " cell is blank; fill it in on every row");
            }
        }
    }

    /** Saved output leaves a setting blank where it does not apply, and so may any table that names its methods. */
    private boolean isOptional(int column) {
        return columns.get(column)
                        .parameter()
                        .map(ParameterName::setting)
                        .filter(setting -> !setting.needs().isEmpty() || setting.fallback() == null)
                        .isPresent()
                && columns.has(heading -> heading.is(Plain.VERSION) || heading.gives(PositroniumCatalogue.METHOD));
    }

    /** The settings of the sub-headings in force, for the rows under a later header. */
    Choices settingsAtEnd() {
        return subHeadings.at(0).says().settings();
    }

    SubTable subTable() {
        return table;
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
        boolean namedRow = columns.get(0).is(Plain.OTHER) || columns.get(0).is(Plain.BLANK);
        if (namedRow && Authorship.isMeasured(row.text(0)) && !Authorship.isOurs(row.text(0))) {
            return row.text(0);
        }
        return sources.map(row::text)
                .filter(source -> !source.isEmpty() && !Authorship.isOurs(source))
                .orElse(subHeadings.at(column).foreign());
    }

    /** The state that the caption names. A whole term is taken only where the rows differ in something else. */
    StateLabel outerLabel() {
        StateLabel label = around.says().label();
        boolean rowsDiffer = table.rows().size() == 1
                || columns.has(
                        heading -> heading.describesRow() || !heading.says().isEmpty());
        return !label.settled().isWhole() || rowsDiffer ? label : StateLabel.NONE;
    }
}
