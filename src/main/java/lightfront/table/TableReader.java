package lightfront.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import lightfront.document.CellTable;
import lightfront.document.Markup;
import lightfront.document.ReadFault;
import lightfront.document.Remark;
import lightfront.document.Row;
import lightfront.document.Source;
import lightfront.settings.Choices;
import lightfront.table.heading.ColumnMapping;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Lexicon;
import lightfront.table.layout.ColumnRoles;
import lightfront.table.layout.Columns;
import lightfront.table.layout.SubTable;
import lightfront.table.layout.SubTableSplitter;
import lightfront.table.prose.Facts;
import lightfront.table.remark.Directives;
import lightfront.table.remark.Surroundings;
import lightfront.table.value.Entry;
import lightfront.table.value.Refusal;
import lightfront.table.value.Unchecked;

/** Gives one table of cells its meaning, sub-table by sub-table. */
final class TableReader {
    /** "tolerance: 1e-6" or "rows: 12". */
    private static final Pattern DIRECTIVE = Pattern.compile("(?i)(tolerance|columns|rows|table|version)\\b.*");

    private final CellTable cells;
    private final Lexicon lexicon;
    private final Wording wording;
    private final boolean picked;
    private final Accounts accounts;
    private final List<String> headings = new ArrayList<>();

    private Surroundings around;
    /** The settings of the sub-headings so far. */
    private Choices carried;

    private String obstacle;
    private String mappingAsRead = "";

    /** @param picked whether it was asked for by name, or is the only one of its file */
    TableReader(CellTable cells, Surroundings around, Lexicon lexicon, Wording wording, boolean picked) {
        this(cells, around, lexicon, wording, picked, new Accounts(false));
    }

    private TableReader(
            CellTable cells, Surroundings around, Lexicon lexicon, Wording wording, boolean picked, Accounts accounts) {
        this.accounts = accounts;
        this.cells = cells;
        this.around = around.over(directivesAmong(cells.rows()));
        this.lexicon = lexicon;
        this.wording = wording;
        this.picked = picked;
        // The title of a block stands between the rows of a file as a sub-heading does, and ranks as one.
        this.carried =
                cells.block() ? Surroundings.of(cells.scope().remarks()).says().settings() : Choices.NONE;
        this.obstacle = cells.fault().map(ReadFault::reason).orElse("");
    }

    /** A directive holds for the whole table, wherever it stands. */
    private static Surroundings directivesAmong(List<Row> rows) {
        List<Remark> lines = rows.stream()
                .filter(row -> row.cells().isEmpty()
                        && DIRECTIVE.matcher(row.comment()).matches())
                .map(row -> new Remark(Remark.Kind.COMMENT, row.line(), row.comment()))
                .toList();
        return new Surroundings(
                Facts.NONE, Optional.empty(), Surroundings.of(lines).directives(), Map.of(), List.of());
    }

    void countLabels(int more) {
        accounts.labels += more;
    }

    /** The rows of values, of which a file may declare the number. */
    int rows() {
        return accounts.rows;
    }

    /** @param alone whether its file has no other table */
    Table read(Source source, int number, Optional<ColumnMapping> given, boolean alone) {

        Surroundings before = around;
        readAll(given);
        boolean checkable = !accounts.entries.isEmpty();
        if (checkable) {
            accounts.unchecked.addAll(around.doubts());
            Footnotes.countUnused(around, accounts);
        }
        return new Table(
                source,
                number,
                cells.line(),
                cells.labels(),
                cells.paperNumbers(),
                cells.caption(),
                headings.stream().filter(name -> !name.isEmpty()).distinct().toList(),
                accounts.settled(around.says().settings()),
                checkable ? new Directives(around.directives()) : Directives.NONE,
                EntryNames.named(accounts),
                List.copyOf(accounts.unchecked),
                List.copyOf(accounts.contradictions),
                accounts.labels,
                List.copyOf(accounts.notes),
                checkable ? "" : obstacle(),
                mappingAsRead,
                () -> new TableReader(cells, before, lexicon, wording, picked, new Accounts(true))
                        .measured(source, given),
                alone);
    }

    private List<Entry> measured(Source source, Optional<ColumnMapping> given) {
        try {
            readAll(given);
        } catch (Refusal refusal) {
            throw source.error(refusal.line(), refusal.reason());
        }
        accounts.contradictions.stream().findFirst().ifPresent(clash -> {
            throw source.error(clash.line(), "the label " + clash.label() + " does not fit the state " + clash.state());
        });
        return EntryNames.named(accounts);
    }

    private void readAll(Optional<ColumnMapping> given) {
        Optional<ColumnMapping> mapping = given.or(this::ownMapping);
        if (!obstacle.isEmpty()) {
            accounts.addRemark(cells.line(), "table", "", obstacle);
        } else if (mapping.isPresent() && !fits(mapping.get().columns().size())) {
            obstacle = "no rows with the " + mapping.get().columns().size() + " columns of the mapping were found";
            countAll(cells.rows(), obstacle);
        } else {
            List<SubTable> subTables = new SubTableSplitter(cells.rows(), mapping, lexicon).all();
            for (int i = 0; i < subTables.size(); i++) {
                read(subTables.get(i), mapping.isPresent(), i == subTables.size() - 1);
            }
        }
    }

    private String obstacle() {
        if (!obstacle.isEmpty()) {
            return obstacle;
        }
        return accounts.unchecked.isEmpty()
                ? "the table has no value to check"
                : "no value can be checked: " + accounts.unchecked.get(0).reason();
    }

    private Optional<ColumnMapping> ownMapping() {
        return Optional.ofNullable(around.directives().get("columns"))
                .map(line -> Refusal.at(line.line(), "", () -> ColumnMapping.parse(line.value())));
    }

    /** A table that was picked may have faulty rows, which are refused by their lines; any other must fit throughout. */
    private boolean fits(int columns) {
        List<Row> numeric = cells.rows().stream().filter(lexicon::hasNumber).toList();
        return numeric.stream().anyMatch(row -> row.cells().size() >= columns && row.width() <= columns)
                && (picked || numeric.stream().allMatch(row -> row.width() <= columns));
    }

    private void read(SubTable subTable, boolean mapped, boolean last) {
        subTable.headings().forEach(heading -> headings.add(heading.name()));
        Optional<SavedOutput> saved = SavedOutput.of(subTable, around);
        List<Heading> settled = roles(subTable, mapped, saved);
        Diagnosis diagnosis = new Diagnosis(subTable, settled, around, lexicon, wording);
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
            mappingAsRead = diagnosis.mapping();
            readBody(subTable, new Columns(settled, subTable.line()), last);
            around = around.over(saved.map(SavedOutput::implied).orElse(Surroundings.NONE));
        }
    }

    private List<Heading> roles(SubTable subTable, boolean mapped, Optional<SavedOutput> saved) {
        ColumnRoles roles = new ColumnRoles(subTable, saved.isPresent(), lexicon);
        List<Heading> settled = mapped
                ? roles.mapped()
                : MesonColumns.withOwnMethod(roles.settled(), around.says()).stream()
                        .map(heading -> saved.map(own -> own.withUnit(heading)).orElse(heading))
                        .toList();
        return accounts.ofMeasured ? MesonColumns.withMeasured(settled, around.subject()) : settled;
    }

    private void readBody(SubTable subTable, Columns columns, boolean last) {
        List<Row> rows = subTable.rows();
        int end = rows.size();
        while (last && end > 1 && !columns.isValues(rows.get(end - 1), lexicon)) {
            end--;
        }
        around = Footnotes.below(rows.subList(end, rows.size()), around, accounts);
        BodyReader body = new BodyReader(subTable, columns, around, carried, accounts, lexicon);
        rows.subList(end, rows.size()).forEach(body::requireCut);
        body.read(rows.subList(0, end));
        carried = body.settingsAtEnd();
        List<String> ignored = columns.where(Heading::isIgnored).stream()
                .map(i -> Markup.quoted(columns.name(i)))
                .toList();
        if (!ignored.isEmpty()) {
            accounts.notes.add("ignored columns: " + String.join(", ", ignored));
        }
    }

    /** In a table of something else, every decimal number is unchecked. */
    private void countAll(List<Row> rows, String reason) {
        Choices used = ParameterTable.settings(cells, lexicon);
        for (Row row : rows) {
            // The decimals of a table of parameters are in use, if each on their line is.
            if (used.values().values().stream()
                            .filter(value -> value.origin().line() == row.line())
                            .count()
                    >= Math.max(
                            1, row.cells().stream().filter(lexicon::isNumber).count())) {
                continue;
            }
            for (int i = 0; i < row.cells().size(); i++) {
                if (lexicon.isDecimal(row.cell(i)) || row.text(i).contains("\\input")) {
                    accounts.unchecked.add(
                            new Unchecked(row.line(), "line " + row.line(), "column " + (i + 1), row.text(i), reason));
                }
            }
        }
    }
}
