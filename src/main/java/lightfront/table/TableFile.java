package lightfront.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lightfront.document.CellTable;
import lightfront.document.Markup;
import lightfront.document.PaperNumber;
import lightfront.document.Remark;
import lightfront.document.Row;
import lightfront.document.Source;
import lightfront.document.read.Document;
import lightfront.document.text.DataFile;
import lightfront.model.BadInputException;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.Origin;
import lightfront.settings.Setting;
import lightfront.table.heading.ColumnMapping;
import lightfront.table.heading.Lexicon;
import lightfront.table.remark.Surroundings;
import lightfront.table.value.Entry;
import lightfront.table.value.Refusal;
import lightfront.table.value.Unchecked;

/** The tables of a file. Each is given its meaning when it is asked for, so that a fault in another does not matter. */
public final class TableFile {
    /** A row of "..." or "⋮". */
    private static final Pattern LEFT_OUT = Pattern.compile("(?:(?:\\.{2,3}|[…⋮⋯]) ?)+");

    private final Lexicon lexicon = new Lexicon();
    private final Surroundings.Reader remarks = new Surroundings.Reader();
    private final List<Choices> standing = new ArrayList<>(List.of(Choices.NONE));
    private final Document printed;
    /** The same, with what we saved beside our values set aside. */
    private final Document document;

    private final int setAside;
    private final Optional<ColumnMapping> mapping;
    private final Wording wording;

    /** @param mapping what each column is, in place of the headings */
    public TableFile(Source source, Optional<ColumnMapping> mapping, Wording wording) {
        this.printed = Document.read(source, lexicon);
        SavedCurves saved = new SavedCurves(printed.tables(), lexicon);
        this.document = mapping.isPresent() ? printed : new Document(printed.source(), saved.tables(), printed.notes());
        this.setAside = mapping.isPresent() ? 0 : saved.labels();
        this.mapping = mapping;
        this.wording = wording;
    }

    public int size() {
        return document.tables().size();
    }

    /** What the file refers to and was not read. */
    public List<String> notes() {
        return document.notes();
    }

    /** The numbers that no table of the file claims. If tables are named, only those beside one of them. */
    public List<Unchecked> strays(List<String> names) {
        List<CellTable> chosen = select(names).stream().map(this::cells).toList();
        return printed.strays().stream()
                .filter(stray -> names.isEmpty() || chosen.stream().anyMatch(stray::adjoins))
                .map(stray ->
                        new Unchecked(stray.line(), "line " + stray.line(), "text", stray.number(), stray.reason()))
                .toList();
    }

    /** The numbers of the tables that have this number or label, or that the paper calls so, as in "Table 2". */
    public List<Integer> find(String name) {
        Optional<String> inPaper = PaperNumber.in(name);
        return IntStream.rangeClosed(1, size())
                .filter(number -> name.equals(Integer.toString(number))
                        || cells(number).labels().contains(name)
                        || inPaper.filter(cells(number).paperNumbers()::contains)
                                .isPresent())
                .boxed()
                .toList();
    }

    /** A warning if a table was picked by its place in the file, and the paper numbers its tables otherwise. */
    public Optional<String> otherInPaper(int number, List<String> names) {
        String place = Integer.toString(number);
        List<String> own = cells(number).paperNumbers();
        if (!names.contains(place)
                || own.contains(place)
                || document.tables().stream()
                        .allMatch(table -> table.paperNumbers().isEmpty())) {
            return Optional.empty();
        }
        String meant = find("Table " + place).stream()
                .findFirst()
                .map(other -> "; the paper's Table " + place + " is table " + other + " here, and "
                        + wording.option("table") + " \"Table " + place + "\" picks it")
                .orElse("");
        return Optional.of("table " + place + " of the file "
                + (own.isEmpty() ? "has no number in the paper" : "is the paper's Table " + own.get(0)) + meant);
    }

    /** The numbers of the tables with any of these names, or of all if none is given. */
    public List<Integer> select(List<String> names) {
        return names.isEmpty()
                ? IntStream.rangeClosed(1, size()).boxed().toList()
                : names.stream()
                        .flatMap(name -> find(name).stream())
                        .distinct()
                        .sorted()
                        .toList();
    }

    public static BadInputException noSuchTable(String name) {
        return new BadInputException("table", Markup.quoted(name) + " is neither the number nor the label of a table");
    }

    /**
     * The table with a number, from 1.
     *
     * @param picked whether it was asked for by name, so that there is no doubt that it is about this model
     * @throws BadInputException if it has a quantity of the model and cannot be read with certainty
     */
    public Table get(int number, boolean picked) {
        CellTable cells = document.table(number);
        if (cells.fault().isPresent() && !cells.rows().isEmpty()) {
            throw document.source()
                    .error(cells.fault().get().line(), cells.fault().get().reason());
        }
        try {
            Surroundings around = remarks.of(cells.scope()).over(Surroundings.of(standing(number)));
            TableReader reader = new TableReader(
                    cells, withDisputed(around, cells.disputed()), lexicon, wording, picked || size() == 1);
            reader.countLabels(number == 1 ? setAside : 0);
            Table table = reader.read(document.source(), number, mapping, size() == 1);
            if (size() == 1) {
                DataFile.requireRows(document.source(), table.directives().text("rows"), reader.rows());
            }
            requireNoneLeftOut(cells, table);
            return table;
        } catch (Refusal refusal) {
            throw document.source().error(refusal.line(), refusal.reason());
        }
    }

    private CellTable cells(int number) {
        return document.tables().get(number - 1);
    }

    /** What a caption that may be another table's would change is refused, unless a flag or a nearer place settles it. */
    private Surroundings withDisputed(Surroundings around, List<Remark> captions) {
        Choices open = Choices.NONE;
        for (Remark caption : captions) {
            Choices said = Surroundings.of(List.of(caption)).says().settings();
            for (Setting<?> setting : said.settings()) {
                String fault = "the caption " + Markup.quoted(caption.text()) + " could belong to two tables, and sets "
                        + setting + "; pick one with " + wording.option("table") + " and give it "
                        + wording.option(setting.name());
                if (!said.text(setting).equals(around.says().settings().text(setting))) {
                    open = open.with(setting, new Choices.Value("?", new Origin("caption", caption.line()), fault));
                }
            }
        }
        return open.isEmpty() ? around : Surroundings.of(open).over(around);
    }

    /** Rows without a whole term meet their states in order, so a gap would shift those below it. */
    private static void requireNoneLeftOut(CellTable cells, Table table) {
        int last = table.entries().stream()
                .filter(entry -> entry.quantity().needsState()
                        && !entry.label().isWhole()
                        && entry.label().named().isEmpty())
                .mapToInt(Entry::line)
                .max()
                .orElse(0);
        for (Row row : cells.rows()) {
            if (row.line() < last && LEFT_OUT.matcher(row.text()).matches()) {
                throw new Refusal(
                        row.line(),
                        "rows are left out, which shifts those below; list them all, or give each its term");
            }
        }
    }

    /** What the tables of parameters before a table say, the later over the earlier. */
    private Choices standing(int number) {
        while (standing.size() < number) {
            int last = standing.size() - 1;
            standing.add(ParameterTable.settings(document.tables().get(last), lexicon)
                    .over(standing.get(last)));
        }
        return standing.get(number - 1);
    }

    /** As {@link #get}, but a refusal becomes the table's obstacle. */
    public Table describe(int number, boolean picked) {
        try {
            return get(number, picked);
        } catch (BadInputException refusal) {
            return refused(number, refusal);
        }
    }

    /** The table with a refusal as its obstacle, and its numbers unchecked. */
    public Table refused(int number, BadInputException refusal) {
        String reason = refusal.getMessage().replace(document.source().name() + ", ", "");
        return new RefusedTable(cells(number), lexicon).asTable(document.source(), number, reason, size() == 1);
    }

    /** Whether a table that was refused is about this model all the same. */
    public boolean isAboutTheModel(int number, Catalogue system, boolean massKnown) {
        return new RefusedTable(cells(number), lexicon).isAboutTheModel(system, massKnown);
    }
}
