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
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.heading.Lexicon;
import lightfront.table.layout.Columns;
import lightfront.table.layout.SubTable;
import lightfront.table.prose.Facts;
import lightfront.table.prose.LabelSyntax;
import lightfront.table.remark.Surroundings;
import lightfront.table.value.NumberSyntax;
import lightfront.table.value.Refusal;

/** Goes down the rows of a sub-table, and tells those of values from the sub-headings between them. */
record BodyReader(
        SubTable table,
        Columns columns,
        Surroundings around,
        SubHeadings subHeadings,
        QuotedColumns quoted,
        Optional<SavedOutput> saved,
        Accounts accounts) {
    /** The "1.0x" or "*****" of a line "13S1 1.0x". */
    private static final Pattern MISTYPED = Pattern.compile("\\S*[0-9*]");

    /** Four letters make a title of a line with a number. */
    private static final Pattern WORD = Pattern.compile("\\p{L}{4}");
    /** A quotation mark of any kind, or "ditto". */
    private static final Pattern DITTO = Pattern.compile("[\"”″〃]|''|-\"-|ditto");
    /** "1" and "04965(2)", with a comma for the cut between them. */
    private static final Pattern CUT_NUMBER = Pattern.compile("-?[0-9],[0-9]{2,}(\\([0-9]+\\))?");

    void read(List<Row> rows) {
        Row above = new Row(0, List.of());
        for (Row row : rows) {
            if (columns.isValues(row)) {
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
        String rest = Facts.of(row.text()).rest();
        boolean justNumbers =
                Lexicon.holdsDecimal(rest) && !WORD.matcher(row.text()).find();
        boolean termAndNumber = LabelSyntax.isLabel(row.text().split(" ", -1)[0])
                && MISTYPED.matcher(rest).lookingAt();
        boolean oneCell = row.width() == 1 && row.cell(1).span() == Cell.Span.ORIGIN;
        if (oneCell && table.width() > 1 && (justNumbers || termAndNumber)) {
            throw new Refusal(row.line(), Markup.quoted(row.text()) + " is not cut into cells like the header");
        }
    }

    private void requireShape(Row row) {
        for (int i : table.where(Heading::holdsValues)) {
            boolean mayBeLevel = table.heading(i).named().map(Quantity::isLevel).orElse(true);
            if (mayBeLevel
                    && CUT_NUMBER.matcher(row.text(i) + "," + row.text(i + 1)).matches()) {
                throw new Refusal(
                        row.line(),
                        "'" + row.text(i) + "' and '" + row.text(i + 1)
                                + "' look like one number cut at its decimal comma or point"
                                + "; in CSV, separate the cells by semicolons");
            }
        }
        if (row.width() > table.width()) {
            throw new Refusal(row.line(), row.width() + " cells under " + table.width() + " headings");
        }
    }

    private Row completed(Row row, Row above) {
        List<Cell> cells = IntStream.range(0, table.width())
                .mapToObj(i -> repeats(row, above, i) ? above.cell(i).continued(Cell.Span.ABOVE) : row.cell(i))
                .toList();
        return new Row(row.line(), cells, row.comment());
    }

    /** Whether a cell means "as above". */
    private boolean repeats(Row row, Row above, int column) {
        Heading heading = table.heading(column);
        boolean blank = row.cell(column).isBlank() && !above.cell(column).isBlank();
        if (heading.is(Plain.NAMES) && (table.has(Plain.TERMS) || (blank && fills(row, Plain.PARITIES)))) {
            // Beside a term or a J^PC, a blank is a state without a name.
            return false;
        }
        if (heading.is(Plain.FINALS)) {
            return false;
        }
        if (!heading.describesRow()) {
            // As below words such as "J_z = 1" that stand to the left of the labels.
            return blank
                    && column < table.first(Heading::describesRow)
                    && (!Facts.of(above.text(column)).settings().isEmpty()
                            || LabelCells.family(above.text(column)).isPresent());
        }
        // A row that names its particle may leave out the term, and does not mean that of the row above.
        boolean settledByName = !heading.holdsParameter() && fills(row, Plain.NAMES);
        return DITTO.matcher(row.text(column)).matches()
                || (blank && isToldApart(row, column) && !isOptional(heading) && !settledByName);
    }

    private boolean fills(Row row, Plain role) {
        return table.where(role).stream().anyMatch(i -> !row.cell(i).isBlank());
    }

    /** Whether a label between a column and its values tells the row from the one above. Saved output repeats itself. */
    private boolean isToldApart(Row row, int column) {
        int values = table.where(Heading::holdsValues).stream()
                .filter(i -> i > column)
                .findFirst()
                .orElse(column);
        return !table.has(Plain.VERSION)
                && IntStream.range(column + 1, values)
                        .anyMatch(i ->
                                table.heading(i).describesRow() && !row.cell(i).isBlank());
    }

    /** Any other blank in a column of parameters may mean "as above" or the default. */
    private void requireParameters(Row row, List<Row> rows) {
        for (int i : table.where(Heading::holdsParameter)) {
            Heading heading = table.heading(i);
            Predicate<Integer> describedValue = k -> !NumberSyntax.isNoValue(row.text(k))
                    && columns.describing(k).contains(i);
            if (LabelCells.isEmpty(heading, row.text(i))
                    && !isOptional(heading)
                    && table.where(Heading::holdsValues).stream().anyMatch(describedValue)
                    && rows.stream().anyMatch(other -> heading.takes(other.text(i)))) {
                Setting<?> setting = heading.parameter().orElseThrow().setting();
                throw new Refusal(row.line(), "the " + setting + " cell is blank; fill it in on every row");
            }
        }
    }

    /** Saved output leaves a setting blank where it does not apply, and so may any table that names its methods. */
    private boolean isOptional(Heading heading) {
        return heading.role() instanceof Heading.Parameter given
                && (!given.setting().needs().isEmpty() || given.setting().fallback() == null)
                && table.has(other -> other.is(Plain.VERSION) || other.gives(PositroniumCatalogue.METHOD));
    }
}
