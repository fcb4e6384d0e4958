package lightfront.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.document.Cell;
import lightfront.document.CellTable;
import lightfront.document.Markup;
import lightfront.document.Remark;
import lightfront.document.Row;
import lightfront.document.Source;
import lightfront.settings.Catalogue;
import lightfront.settings.Setting;
import lightfront.table.Heading.Plain;

/** Gives one table of cells its meaning. */
final class TableReader {
    private final CellTable cells;
    private final Lexicon lexicon;
    private final Wording wording;
    private final Accounts accounts = new Accounts();
    private final List<String> headings = new ArrayList<>();
    private final boolean picked;
    private Surroundings around;
    private Stated carried;
    private String obstacle = "";
    private String mappingAsRead = "";

    /** @param picked whether it was asked for by name, or is the only one of its file */
    TableReader(CellTable cells, Surroundings around, Lexicon lexicon, Wording wording, boolean picked) {
        this.cells = cells;
        this.around = around;
        this.lexicon = lexicon;
        this.wording = wording;
        this.picked = picked;
        // The title of a block stands between the rows of a file as a sub-heading does, and ranks as one.
        this.carried =
                cells.block() ? Surroundings.of(cells.scope().remarks()).says().settings() : Stated.NONE;
    }

    /** The rows of values, of which a file may declare the number. */
    int rows() {
        return accounts.rows;
    }

    /** @param alone whether it is the only table asked for, so that one which cannot be understood is refused */
    Table read(Source source, int number, Optional<Mapping> given, boolean alone) {
        // A directive holds for the whole table, wherever it stands.
        Surroundings inRows = Surroundings.of(cells.rows().stream()
                .filter(row -> row.cells().isEmpty()
                        && row.comment().matches("(?i)(tolerance|columns|rows|table|version)\\b.*"))
                .map(row -> new Remark(Remark.Kind.COMMENT, row.line(), row.comment()))
                .toList());
        around = around.over(
                new Surroundings(Statement.NONE, Optional.empty(), inRows.directives(), Map.of(), List.of()));
        Optional<Mapping> mapping =
                given.or(() -> Optional.ofNullable(around.directives().get("columns"))
                        .map(line -> Refusal.at(line.line(), "", () -> Mapping.parse(line.value()))));
        int width = cells.rows().stream()
                .filter(row -> row.cells().stream().anyMatch(lexicon::isNumber))
                .mapToInt(row -> row.cells().size())
                .max()
                .orElse(0);
        int filled = cells.rows().stream().mapToInt(Row::width).max().orElse(0);
        obstacle = cells.fault();
        if (mapping.filter(columns -> columns.columns().size() > width
                                || (columns.columns().size() < filled && !alone))
                        .isPresent()
                || mapping.filter(columns -> cells.rows().stream()
                                .noneMatch(
                                        row -> row.width() <= columns.columns().size()
                                                && row.cells().stream().anyMatch(lexicon::isNumber)))
                        .isPresent()) {
            obstacle =
                    "no rows with the " + mapping.orElseThrow().columns().size() + " columns of the mapping were found";
            countAll(cells.rows(), obstacle);
        } else {
            List<Panel> panels = new Panels(cells.rows(), mapping, lexicon).all();
            for (int i = 0; i < panels.size(); i++) {
                read(panels.get(i), mapping.isPresent(), i == panels.size() - 1);
            }
        }
        if (!cells.fault().isEmpty()) {
            accounts.unchecked.add(new Unchecked(cells.line(), "line " + cells.line(), "table", "", cells.fault()));
        }
        if (accounts.entries.isEmpty() && obstacle.isEmpty()) {
            obstacle = accounts.unchecked.stream()
                    .findFirst()
                    .map(first -> "no value can be checked: " + first.reason())
                    .orElse("the table has no value to check");
        }
        if (!accounts.entries.isEmpty()) {
            addDoubts();
        }
        return new Table(
                source,
                number,
                cells.line(),
                cells.labels(),
                cells.caption(),
                headings.stream().distinct().toList(),
                around.says().settings(),
                accounts.entries.isEmpty() ? Directives.NONE : new Directives(around.directives()),
                EntryNames.named(accounts.entries, accounts.columns),
                List.copyOf(accounts.unchecked),
                List.copyOf(accounts.contradictions),
                accounts.labels,
                List.copyOf(accounts.notes),
                accounts.entries.isEmpty() ? obstacle : "",
                mappingAsRead,
                alone);
    }

    private void read(Panel panel, boolean mapped, boolean last) {
        panel.headings().stream()
                .map(Heading::name)
                .filter(name -> !name.isEmpty())
                .forEach(headings::add);
        Optional<String> version = version(panel);
        List<Heading> settled = ColumnContents.settle(panel, mapped, version.isPresent(), lexicon);
        boolean named = settled.stream().anyMatch(heading -> heading.is(Plain.QUANTITIES))
                || around.subject().filter(subject -> subject.is(Plain.VALUES)).isPresent()
                || panel.rows().stream()
                        .anyMatch(row -> row.filled().size() < 2
                                && Subjects.of(row.text() + row.comment())
                                        .filter(subject -> subject.is(Plain.VALUES))
                                        .isPresent());
        List<Integer> values = IntStream.range(0, settled.size())
                .filter(i -> settled.get(i).holdsValues()
                        && (named || !settled.get(i).is(Plain.OPEN)))
                .filter(i -> panel.rows().stream()
                        .anyMatch(row -> lexicon.isNumber(row.cell(i))
                                || row.text(i).matches(picked ? ".*[0-9#\\\\].*" : ".*[0-9][.,][0-9].*")))
                .boxed()
                .toList();
        if (values.isEmpty()) {
            obstacle = whyNoValues(panel, settled);
            countAll(panel.rows(), "no heading of its table names a quantity of this model");
            return;
        }
        if (!picked && !mapped && !isAboutStates(panel, settled)) {
            obstacle = "its rows name no states; pick it with " + wording.option("table") + " if they are this model's";
            countAll(panel.rows(), "the rows of its table name no states");
            return;
        }
        requireUnderstood(panel, settled);
        mappingAsRead = items(settled);
        Columns columns = new Columns(settled, panel.line());
        List<Row> rows = new ArrayList<>(panel.rows());
        List<Row> footer = new ArrayList<>();
        while (last && !Body.isValues(rows.get(rows.size() - 1), columns, lexicon) && rows.size() > 1) {
            footer.add(0, rows.remove(rows.size() - 1));
        }
        addFooter(footer);
        Body body = new Body(
                panel,
                columns,
                around,
                new SubHeadings.InForce(Statement.NONE.with(carried), Optional.empty(), ""),
                accounts,
                lexicon);
        footer.forEach(body::requireCut);
        body.read(rows);
        carried = body.settingsAtEnd();
        version.ifPresent(this::savedBy);
        List<Integer> ignored = columns.where(heading -> heading.is(Plain.OTHER)
                || (heading.is(Plain.SKIPPED) && !heading.name().matches("-|_|ignore|skip|")));
        if (!ignored.isEmpty()) {
            accounts.notes.add("ignored columns: "
                    + ignored.stream().map(i -> Markup.quoted(columns.name(i))).collect(Collectors.joining(", ")));
        }
    }

    /** In a paper, an M or a τ above rows that name no state is most likely another particle's. */
    private boolean isAboutStates(Panel panel, List<Heading> settled) {
        boolean named = settled.get(0).is(Plain.OTHER) || settled.get(0).is(Plain.TERMS);
        return !around.says().labels().isEmpty()
                || panel.rows().stream()
                        .flatMap(row -> row.cells().stream())
                        .anyMatch(cell ->
                                !LabelSyntax.takeFrom(cell.text()).labels().isEmpty())
                || settled.stream()
                        .anyMatch(heading -> !heading.says().labels().isEmpty()
                                || heading.is(Plain.QUANTITIES)
                                || heading.role() instanceof Heading.QuantumNumber
                                || (heading.is(Plain.VALUES)
                                        && heading.named()
                                                .filter(quantity -> !quantity.needsState()
                                                        || (!named
                                                                && (quantity == Quantity.BINDING
                                                                        || quantity == Quantity.MASS_SQUARED)))
                                                .isPresent()));
    }

    /** The version of this program that saved the table. Its output always records the method too. */
    private Optional<String> version(Panel panel) {
        Optional<String> inColumn = IntStream.range(0, panel.headings().size())
                .filter(i -> panel.headings().get(i).is(Plain.VERSION))
                .mapToObj(i -> panel.rows().stream()
                        .map(row -> row.text(i))
                        .filter(text -> !text.isEmpty())
                        .findFirst()
                        .orElse(""))
                .findFirst();
        boolean method = around.says().settings().get(Catalogue.METHOD).isPresent()
                || panel.headings().stream()
                        .anyMatch(heading -> heading.role().equals(new Heading.Parameter(Catalogue.METHOD, false)));
        return inColumn.or(() ->
                        Optional.ofNullable(around.directives().get("version")).map(Surroundings.Directive::value))
                .filter(version -> method && version.matches("[0-9]+\\.[0-9]+\\.[0-9]+.*"));
    }

    /** Version 1.0.0 had only the doubled strength of annihilation, and did not record it. */
    private void savedBy(String version) {
        if (version.equals("1.0.0")) {
            Statement implied = Statement.of(Catalogue.ANNIHILATION_STRENGTH, "doubled", Origin.FIRST_RELEASE);
            around = around.over(new Surroundings(implied, Optional.empty(), Map.of(), Map.of(), List.of()));
        }
    }

    /** Rows of words below the last values are notes on the whole table. */
    private void addFooter(List<Row> footer) {
        List<Remark> notes = new ArrayList<>();
        for (Row row : footer) {
            String marked = row.cell(0).marks().isEmpty()
                    ? ""
                    : "⟦" + row.cell(0).marks().get(0) + "⟧";
            Remark note = row.cells().isEmpty()
                    ? new Remark(Remark.Kind.COMMENT, row.line(), row.comment())
                    : Remark.note(row.line(), marked + row.text());
            notes.add(note);
            Macros.unknownIn(row.text())
                    .filter(macro ->
                            row.text().strip().equals(macro) || row.filled().size() > 1)
                    .ifPresent(macro -> {
                        throw new Refusal(row.line(), "the row " + Macros.complaint(row.text(), ""));
                    });
            if (!row.cells().isEmpty()
                    && note.mark().isEmpty()
                    && Statement.of(note.text(), Origin.DEFAULT).settings().isEmpty()) {
                accounts.notes.add("ignored line " + row.line() + ": " + Markup.quoted(row.text()));
            }
        }
        Surroundings below = Surroundings.of(notes);
        for (Setting<?> setting : below.says().settings().settings()) {
            Stated.Value value = below.says().settings().get(setting).orElseThrow();
            around.says()
                    .settings()
                    .get(setting)
                    .filter(above -> !above.text().equals(value.text()))
                    .ifPresent(above -> accounts.unchecked.add(new Unchecked(
                            value.origin().line(),
                            "line " + value.origin().line(),
                            "note",
                            setting + "=" + value.text(),
                            setting + " was already set on line "
                                    + above.origin().line() + ", to " + above.text())));
        }
        around = around.over(new Surroundings(
                below.says().withLabels(List.of()),
                below.subject(),
                below.directives(),
                below.footnotes(),
                below.doubts()));
    }

    private void addDoubts() {
        accounts.unchecked.addAll(around.doubts());
        around.footnotes().values().stream()
                .sorted(Comparator.comparingInt(Remark::line).thenComparing(Remark::mark))
                .forEach(note -> {
                    Statement says = Statement.of(note.text(), Origin.DEFAULT);
                    boolean used = accounts.usedMarks.contains(note.mark());
                    if (!says.doubts().isEmpty() || (!used && !says.settings().isEmpty())) {
                        accounts.unchecked.add(new Unchecked(
                                note.line(),
                                "line " + note.line(),
                                "footnote",
                                note.text(),
                                used
                                        ? Surroundings.NOT_UNDERSTOOD
                                        : "it gives a parameter, and no value bears its mark"));
                    }
                });
    }

    private boolean hasDecimals(Panel panel, int column) {
        return panel.rows().stream().anyMatch(row -> isDecimal(row.cell(column)));
    }

    private boolean isDecimal(Cell cell) {
        return cell.span() == Cell.Span.ORIGIN && cell.text().matches(".*[0-9][.,][0-9].*") && lexicon.isNumber(cell);
    }

    private void requireUnderstood(Panel panel, List<Heading> settled) {
        for (int i = 0; i < settled.size(); i++) {
            Heading heading = settled.get(i);
            for (String doubt : heading.holdsValues() || heading.describesRow()
                    ? heading.says().doubts()
                    : List.<String>of()) {
                if (heading.name().matches("[BM](?!\\p{L}).*")) {
                    throw new Refusal(
                            panel.line(),
                            "in the heading " + Markup.quoted(heading.name()) + ", " + Markup.quoted(doubt)
                                    + " does not set a parameter");
                }
                Unchecked found = new Unchecked(
                        panel.line(), "line " + panel.line(), "heading", doubt, Surroundings.NOT_UNDERSTOOD);
                if (!accounts.unchecked.contains(found)) {
                    accounts.unchecked.add(found);
                }
            }
            if ((heading.is(Plain.UNCLEAR) || Macros.unknownIn(heading.name()).isPresent())
                    && !heading.is(Plain.SKIPPED)
                    && hasDecimals(panel, i)) {
                throw new Refusal(panel.line(), unclear(settled, i));
            }
        }
    }

    private String unclear(List<Heading> settled, int column) {
        return "the heading "
                + Macros.complaint(settled.get(column).name(), "begins like a quantity and is not understood")
                + "; settle it with " + suggestion(settled) + ", with - for a column to leave unchecked";
    }

    /** The mapping that takes each doubtful column for the quantity that it begins like. */
    private String suggestion(List<Heading> settled) {
        return wording.option("columns") + " '" + items(settled) + "'";
    }

    private static String items(List<Heading> settled) {
        Stream<String> items = settled.stream()
                .map(heading -> heading.is(Plain.UNCLEAR)
                        ? heading.name().matches("(?i)b.*")
                                ? "B"
                                : heading.name().matches("(?i).*(2|²|squared).*") ? "M2" : "M"
                        : heading.is(Plain.OPEN)
                                ? "B"
                                : heading.is(Plain.TERMS)
                                        ? "term"
                                        : heading.is(Plain.VALUES)
                                                ? String.valueOf(heading.quantity())
                                                : heading.role() instanceof Heading.Parameter parameter
                                                        ? parameter.setting().name()
                                                        : heading.role() instanceof Heading.Errors
                                                                ? "error"
                                                                : heading.role() instanceof Heading.QuantumNumber number
                                                                        ? number.name()
                                                                        : "-");
        return items.collect(Collectors.joining(","));
    }

    private String whyNoValues(Panel panel, List<Heading> settled) {
        for (int i = 0; i < settled.size(); i++) {
            if ((settled.get(i).is(Plain.UNCLEAR)
                            || Macros.unknownIn(settled.get(i).name()).isPresent())
                    && hasDecimals(panel, i)) {
                return unclear(settled, i);
            }
        }
        for (int i = 0; i < settled.size(); i++) {
            int column = i;
            Optional<String> word = panel.rows().stream()
                    .filter(row -> row.filled().size() > 1)
                    .map(row -> row.text(column))
                    .filter(text -> !NumberSyntax.isNoValue(text))
                    .findFirst();
            if (settled.get(i).is(Plain.VALUES)) {
                return word.map(text ->
                                "under " + Markup.quoted(settled.get(column).name()) + ", "
                                        + Macros.complaint(text, "is not a number"))
                        .orElse("the table has no value to check");
            }
        }
        return settled.stream().anyMatch(heading -> heading.is(Plain.OPEN))
                ? "neither the headings nor a caption name the quantity (B, M^2, M); say which it is, as with "
                        + suggestion(settled)
                : "no header names a quantity (B, M^2, M, B_s, B_t, C_hf); say what the columns are with "
                        + wording.option("columns");
    }

    /** In a table of something else, every decimal number is unchecked. */
    private void countAll(List<Row> rows, String reason) {
        for (Row row : rows) {
            for (int i = 0; i < row.cells().size(); i++) {
                if (isDecimal(row.cell(i)) || row.text(i).contains("\\input")) {
                    accounts.unchecked.add(
                            new Unchecked(row.line(), "line " + row.line(), "column " + (i + 1), row.text(i), reason));
                }
            }
        }
    }
}
