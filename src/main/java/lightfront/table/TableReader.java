package lightfront.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightfront.document.Cell;
import lightfront.document.CellTable;
import lightfront.document.Markup;
import lightfront.document.ReadFault;
import lightfront.document.Remark;
import lightfront.document.Row;
import lightfront.settings.Choices;
import lightfront.settings.Origin;
import lightfront.table.heading.Authorship;
import lightfront.table.heading.ColumnMapping;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.heading.Lexicon;
import lightfront.table.layout.ColumnRoles;
import lightfront.table.layout.Columns;
import lightfront.table.layout.SubTable;
import lightfront.table.layout.SubTableSplitter;
import lightfront.table.remark.Directives;
import lightfront.table.remark.Passage;
import lightfront.table.remark.Surroundings;
import lightfront.table.value.Refusal;
import lightfront.table.value.Unchecked;
import org.jspecify.annotations.Nullable;

/** Gives one table of cells its meaning, sub-table by sub-table. */
final class TableReader {
    /** "tolerance: 1e-6" or "rows: 12". */
    private static final Pattern DIRECTIVE = Pattern.compile("(?i)(tolerance|columns|quoted|rows|table|version)\\b.*");

    private final CellTable cells;
    private final Lexicon lexicon;
    private final List<String> declared;
    private final Wording wording;
    private final boolean picked;
    private final Accounts accounts;

    private Surroundings around = Surroundings.NONE;
    /** The settings of the sub-headings so far. */
    private Choices carried = Choices.NONE;

    private String obstacle;
    private @Nullable ParameterTable parameters;

    /**
     * @param picked whether it was asked for by name, or is the only one of its file
     * @param ofMeasured whether to read the measured values, and not the model's
     */
    TableReader(
            CellTable cells,
            Lexicon lexicon,
            List<String> quoted,
            Wording wording,
            boolean picked,
            boolean ofMeasured) {
        this.cells = cells;
        this.lexicon = lexicon;
        this.wording = wording;
        this.picked = picked;
        this.accounts = new Accounts(ofMeasured);
        this.declared = quoted;
        this.obstacle = cells.fault().map(ReadFault::reason).orElse("");
    }

    Accounts read(Surroundings outer, Optional<ColumnMapping> given) {
        around = outer.over(directivesAmongRows());
        if (cells.block()) {
            // The title of a block stands between the rows of a file as a sub-heading does, and ranks as one.
            carried = Surroundings.of(cells.scope().remarks(), lexicon).says().settings();
        }
        readAll(given.or(this::ownMapping));
        accounts.settings = accounts.settled(around.says().settings());
        if (accounts.entries.isEmpty()) {
            accounts.obstacle = obstacle.isEmpty() ? whyNoEntries() : obstacle;
        } else if (!accounts.ofMeasured) {
            accounts.unchecked.addAll(around.doubts());
            accounts.passages.addAll(around.passages());
            Footnotes.countUnused(around, accounts);
            accounts.directives = new Directives(around.directives(), lexicon.quantities());
        }
        return accounts;
    }

    /** A directive holds for the whole table, wherever it stands. */
    private Surroundings directivesAmongRows() {
        List<Remark> lines = cells.rows().stream()
                .filter(row -> row.cells().isEmpty()
                        && DIRECTIVE.matcher(row.comment()).matches())
                .map(row -> new Remark(Remark.Kind.COMMENT, row.line(), row.comment()))
                .toList();
        return Surroundings.of(Choices.NONE, Surroundings.of(lines, lexicon).directives());
    }

    private void readAll(Optional<ColumnMapping> mapping) {
        int mapped = mapping.map(given -> given.columns().size()).orElse(0);
        if (!obstacle.isEmpty()) {
            accounts.addRemark(cells.line(), "table", "", obstacle);
        } else if (mapping.isPresent() && !fits(mapped)) {
            obstacle = "no rows with the " + mapped + " columns of the mapping were found";
            countAll(new SubTable(cells.line(), List.of(), List.of(), cells.rows(), List.of()), obstacle);
        } else {
            List<SubTable> subTables = new SubTableSplitter(cells.rows(), mapping, lexicon).all();
            subTables.stream()
                    .flatMap(subTable -> subTable.headings().stream().map(Heading::name))
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .forEach(accounts.headings::add);
            for (int i = 0; i < subTables.size(); i++) {
                readSubTable(subTables.get(i), mapping.isPresent(), i == subTables.size() - 1);
            }
        }
    }

    private ParameterTable parameters() {
        parameters = parameters == null ? new ParameterTable(cells, lexicon) : parameters;
        return parameters;
    }

    /** By the caller or by a line of the file. A fit takes measured values whoever they are quoted from. */
    private QuotedColumns quoted() {
        Stream<String> own = Stream.ofNullable(around.directives().get("quoted"))
                .flatMap(line -> Stream.of(line.value().split(",", -1)));
        return new QuotedColumns(
                accounts.ofMeasured
                        ? List.of()
                        : Stream.concat(declared.stream(), own).toList(),
                lexicon);
    }

    private String whyNoEntries() {
        return accounts.unchecked.isEmpty()
                ? "the table has no value to check"
                : "no value can be checked: " + accounts.unchecked.get(0).reason();
    }

    private Optional<ColumnMapping> ownMapping() {
        return Optional.ofNullable(around.directives().get("columns"))
                .map(line -> Refusal.at(line.line(), "", () -> ColumnMapping.parse(line.value(), lexicon)));
    }

    /** A table that was picked may have faulty rows, which are refused by their lines; any other must fit throughout. */
    private boolean fits(int columns) {
        List<Row> numeric = cells.rows().stream().filter(lexicon::hasNumber).toList();
        return numeric.stream().anyMatch(row -> row.cells().size() >= columns && row.width() <= columns)
                && (picked || numeric.stream().allMatch(row -> row.width() <= columns));
    }

    private void readSubTable(SubTable printed, boolean mapped, boolean last) {
        Optional<SavedOutput> saved = SavedOutput.of(printed, around);
        SubTable subTable = printed.with(roles(printed, mapped, saved));
        Diagnosis diagnosis = new Diagnosis(subTable, around, lexicon, wording);
        if (!picked && !mapped && parameters().hasOnlyParameters()) {
            obstacle = Table.GIVES_PARAMETERS;
            countAll(subTable, "it stands among parameters, and is none of this model's");
        } else if (!diagnosis.hasValues(picked)) {
            obstacle = diagnosis.whyNoValues();
            countAll(subTable, "no heading of its table names a quantity of this model");
        } else if (!picked && !mapped && !diagnosis.isAboutStates()) {
            obstacle = "its rows name no states; pick it with " + wording.option("table") + " if they are this model's";
            countAll(subTable, "the rows of its table name no states");
        } else {
            if (!mapped) {
                diagnosis.requireUnderstood();
            }
            accounts.unchecked.addAll(diagnosis.doubts());
            accounts.mapping = diagnosis.mapping();
            subTable.headings().stream()
                    .filter(heading -> !mapped && (heading.holdsValues() || heading.is(Plain.OTHER)))
                    .filter(heading -> !Authorship.isForeign(heading.name()))
                    .forEach(heading ->
                            accounts.passages.add(new Passage(new Origin("heading", subTable.line()), heading.name())));
            readBody(subTable, saved, last);
            around = around.over(saved.map(SavedOutput::implied).orElse(Surroundings.NONE));
        }
    }

    private List<Heading> roles(SubTable subTable, boolean mapped, Optional<SavedOutput> saved) {
        ColumnRoles roles = new ColumnRoles(subTable, saved.isPresent(), lexicon);
        List<Heading> settled = mapped
                ? quoted().marked(roles.mapped())
                : MesonColumns.withOwnMethod(quoted().marked(roles.settled()), around.says(), lexicon).stream()
                        .map(heading -> saved.map(own -> own.withUnit(heading)).orElse(heading))
                        .toList();
        return accounts.ofMeasured ? MesonColumns.withMeasured(settled, around.subject(), lexicon) : settled;
    }

    /** @param last whether it ends the table, so that the rows of words below its values are notes */
    private void readBody(SubTable subTable, Optional<SavedOutput> saved, boolean last) {
        Columns columns = new Columns(subTable, lexicon);
        List<Row> rows = subTable.rows();
        int end = rows.size();
        while (last && end > 1 && !columns.isValues(rows.get(end - 1))) {
            end--;
        }
        List<Row> footer = rows.subList(end, rows.size());
        around = Footnotes.below(footer, around, accounts, lexicon);
        SubHeadings subHeadings = new SubHeadings(subTable.width(), accounts, carried, lexicon);
        BodyReader body = new BodyReader(subTable, columns, around, subHeadings, quoted(), saved, accounts);
        footer.forEach(body::requireCut);
        body.read(rows.subList(0, end));
        carried = subHeadings.at(0).says().settings();
        List<String> ignored = subTable.where(Heading::isIgnored).stream()
                .map(i -> Markup.quoted(subTable.name(i)))
                .toList();
        if (!ignored.isEmpty()) {
            accounts.notes.add("ignored columns: " + String.join(", ", ignored));
        }
    }

    /** In a table of something else, every decimal number is unchecked. Among parameters, so is any that is not in use. */
    private void countAll(SubTable table, String reason) {
        ParameterTable parameters = parameters();
        for (Row row : table.rows()) {
            boolean amongParameters = row.cells().stream().anyMatch(parameters::uses);
            for (int i = 0; i < row.width(); i++) {
                Cell cell = row.cell(i);
                boolean mayBeValue = lexicon.isDecimal(cell)
                        || cell.text().contains("\\input")
                        || (amongParameters && cell.span() == Cell.Span.ORIGIN && lexicon.isNumber(cell));
                boolean quoted = i < table.width() && table.heading(i).is(Plain.QUOTED);
                if (mayBeValue && !parameters.uses(cell)) {
                    accounts.addRemark(
                            row.line(),
                            quoted ? table.name(i) : "column " + (i + 1),
                            cell.text(),
                            quoted ? Unchecked.QUOTED : reason);
                }
            }
        }
    }
}
