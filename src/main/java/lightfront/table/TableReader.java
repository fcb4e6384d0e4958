package lightfront.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import lightfront.document.Cell;
import lightfront.document.CellTable;
import lightfront.document.Markup;
import lightfront.document.ReadFault;
import lightfront.document.Remark;
import lightfront.document.Row;
import lightfront.settings.Choices;
import lightfront.table.heading.ColumnMapping;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Lexicon;
import lightfront.table.layout.ColumnRoles;
import lightfront.table.layout.Columns;
import lightfront.table.layout.SubTable;
import lightfront.table.layout.SubTableSplitter;
import lightfront.table.remark.Directives;
import lightfront.table.remark.Surroundings;
import lightfront.table.value.Refusal;

/** Gives one table of cells its meaning, sub-table by sub-table. */
final class TableReader {
    /** "tolerance: 1e-6" or "rows: 12". */
    private static final Pattern DIRECTIVE = Pattern.compile("(?i)(tolerance|columns|rows|table|version)\\b.*");

    private final CellTable cells;
    private final Lexicon lexicon;
    private final Wording wording;
    private final boolean picked;
    private final Accounts accounts;

    private Surroundings around = Surroundings.NONE;
    /** The settings of the sub-headings so far. */
    private Choices carried = Choices.NONE;

    private String obstacle;

    /**
     * @param picked whether it was asked for by name, or is the only one of its file
     * @param ofMeasured whether to read the measured values, and not the model's
     */
    TableReader(CellTable cells, Lexicon lexicon, Wording wording, boolean picked, boolean ofMeasured) {
        this.cells = cells;
        this.lexicon = lexicon;
        this.wording = wording;
        this.picked = picked;
        this.accounts = new Accounts(ofMeasured);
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
            countAll(cells.rows(), obstacle);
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
        if (!diagnosis.hasValues(picked)) {
            obstacle = diagnosis.whyNoValues();
            countAll(subTable.rows(), "no heading of its table names a quantity of this model");
        } else if (!picked && !mapped && !diagnosis.isAboutStates()) {
            obstacle = "its rows name no states; pick it with " + wording.option("table") + " if they are this model's";
            countAll(subTable.rows(), "the rows of its table name no states");
        } else {
            if (!mapped) {
                diagnosis.requireUnderstood();
            }
            accounts.unchecked.addAll(diagnosis.doubts());
            accounts.mapping = diagnosis.mapping();
            readBody(subTable, last);
            around = around.over(saved.map(SavedOutput::implied).orElse(Surroundings.NONE));
        }
    }

    private List<Heading> roles(SubTable subTable, boolean mapped, Optional<SavedOutput> saved) {
        ColumnRoles roles = new ColumnRoles(subTable, saved.isPresent(), lexicon);
        List<Heading> settled = mapped
                ? roles.mapped()
                : MesonColumns.withOwnMethod(roles.settled(), around.says(), lexicon).stream()
                        .map(heading -> saved.map(own -> own.withUnit(heading)).orElse(heading))
                        .toList();
        return accounts.ofMeasured ? MesonColumns.withMeasured(settled, around.subject(), lexicon) : settled;
    }

    /** @param last whether it ends the table, so that the rows of words below its values are notes */
    private void readBody(SubTable subTable, boolean last) {
        Columns columns = new Columns(subTable, lexicon);
        List<Row> rows = subTable.rows();
        int end = rows.size();
        while (last && end > 1 && !columns.isValues(rows.get(end - 1))) {
            end--;
        }
        List<Row> footer = rows.subList(end, rows.size());
        around = Footnotes.below(footer, around, accounts, lexicon);
        SubHeadings subHeadings = new SubHeadings(subTable.width(), accounts, carried, lexicon);
        BodyReader body = new BodyReader(subTable, columns, around, subHeadings, accounts);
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

    /** In a table of something else, every decimal number is unchecked. */
    private void countAll(List<Row> rows, String reason) {
        Predicate<Cell> mayBeValue =
                cell -> lexicon.isDecimal(cell) || cell.text().contains("\\input");
        Choices used = ParameterTable.settings(cells, lexicon);
        for (Row row : rows) {
            // The decimals of a table of parameters are in use, if each on their line is.
            long inUse = used.values().values().stream()
                    .filter(value -> value.origin().line() == row.line())
                    .count();
            long numbers = row.cells().stream().filter(lexicon::isNumber).count();
            if (inUse < Math.max(1, numbers)) {
                accounts.addCells(row, mayBeValue, reason);
            }
        }
    }
}
