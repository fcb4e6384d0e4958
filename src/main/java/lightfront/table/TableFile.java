package lightfront.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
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
import lightfront.table.value.Contradiction;
import lightfront.table.value.Entry;
import lightfront.table.value.Particle;
import lightfront.table.value.Refusal;
import lightfront.table.value.Unchecked;

/** The tables of a file. Each is given its meaning when it is asked for, so that a fault in another does not matter. */
public final class TableFile {
    /** A row of "..." or "⋮". */
    private static final Pattern LEFT_OUT = Pattern.compile("(?:(?:\\.{2,3}|[…⋮⋯]) ?)+");

    private final Lexicon lexicon;
    private final Surroundings.Reader remarks;
    private final List<StandingParameters> standing = new ArrayList<>(List.of(StandingParameters.NONE));
    private final Document printed;
    /** The same, with what we saved beside our values set aside. */
    private final Document document;

    private final int setAside;
    private final Optional<ColumnMapping> mapping;
    private final Wording wording;
    private final List<String> quoted;

    /**
     * @param mapping what each column is, in place of the headings
     * @param quoted the headings of other people's numbers
     */
    public TableFile(
            Source source, Optional<ColumnMapping> mapping, Wording wording, Lexicon lexicon, List<String> quoted) {
        this.lexicon = lexicon;
        this.quoted = List.copyOf(quoted);
        this.remarks = new Surroundings.Reader(lexicon);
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
                .map(stray -> Unchecked.remark(stray.line(), "text", stray.number(), stray.reason()))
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
        boolean numbered = document.tables().stream()
                .anyMatch(table -> !table.paperNumbers().isEmpty());
        if (!numbered || !names.contains(place) || own.contains(place)) {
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
        Source source = document.source();
        if (cells.fault().isPresent() && !cells.rows().isEmpty()) {
            throw source.error(cells.fault().get().line(), cells.fault().get().reason());
        }
        return Refusal.in(source, () -> {
            Accounts accounts = read(number, picked, false);
            accounts.labels += number == 1 ? setAside : 0;
            if (size() == 1) {
                DataFile.requireRows(source, accounts.directives.text("rows"), accounts.rows);
            }
            requireNoneLeftOut(cells, accounts.entries);
            return table(number, accounts, () -> Refusal.in(source, () -> measured(number, picked)));
        });
    }

    private Accounts read(int number, boolean picked, boolean ofMeasured) {
        CellTable cells = document.table(number);
        Surroundings around =
                remarks.of(cells.scope()).over(Surroundings.of(standing(number).common(), Map.of()));
        return new TableReader(cells, lexicon, quoted, wording, picked || size() == 1, ofMeasured)
                .read(withDisputed(around, cells.disputed()), mapping);
    }

    private List<Entry> measured(int number, boolean picked) {
        Accounts accounts = read(number, picked, true);
        if (!accounts.contradictions.isEmpty()) {
            Contradiction clash = accounts.contradictions.get(0);
            throw new Refusal(clash.line(), "the label " + clash.label() + " does not fit the state " + clash.state());
        }
        return EntryNames.named(accounts);
    }

    private Table table(int number, Accounts accounts, Supplier<List<Entry>> measurements) {
        CellTable cells = cells(number);
        return new Table(
                document.source(),
                number,
                cells.line(),
                cells.labels(),
                cells.paperNumbers(),
                cells.caption(),
                List.copyOf(accounts.headings),
                accounts.settings,
                forFamilies(number, accounts),
                List.copyOf(accounts.passages),
                accounts.directives,
                EntryNames.named(accounts),
                List.copyOf(accounts.unchecked),
                List.copyOf(accounts.valueless),
                List.copyOf(accounts.contradictions),
                accounts.labels,
                List.copyOf(accounts.notes),
                accounts.obstacle,
                accounts.mapping,
                measurements,
                size() == 1);
    }

    private CellTable cells(int number) {
        return document.tables().get(number - 1);
    }

    /** What a caption that may be another table's would change is refused, unless a flag or a nearer place settles it. */
    private Surroundings withDisputed(Surroundings around, List<Remark> captions) {
        Choices open = Choices.NONE;
        for (Remark caption : captions) {
            Choices said = Surroundings.of(List.of(caption), lexicon).says().settings();
            for (Setting<?> setting : said.settings()) {
                String fault = "the caption " + Markup.quoted(caption.text()) + " could belong to two tables, and sets "
                        + setting + "; pick one with " + wording.option("table") + " and give it "
                        + wording.option(setting.name());
                if (!said.text(setting).equals(around.says().settings().text(setting))) {
                    open = open.with(setting, new Choices.Value("?", new Origin("caption", caption.line()), fault));
                }
            }
        }
        return open.isEmpty() ? around : Surroundings.of(open, Map.of()).over(around);
    }

    /** Rows without a whole term meet their states in order, so a gap would shift those below it. */
    private static void requireNoneLeftOut(CellTable cells, List<Entry> entries) {
        int last = entries.stream()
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

    private StandingParameters standing(int number) {
        while (standing.size() < number) {
            CellTable cells = cells(standing.size());
            standing.add(standing.get(standing.size() - 1).after(cells, new ParameterTable(cells, lexicon)));
        }
        return standing.get(number - 1);
    }

    /** With what only a later table gives in doubt, unless an earlier one is about mesons. */
    private StandingParameters forFamilies(int number, Accounts accounts) {
        boolean open = !standing(number).isOfMesons()
                && !accounts.entries.isEmpty()
                && standing(size() + 1).isOfMesons();
        return open ? standing(number).before(standing(size() + 1)) : standing(number);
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
        return table(number, new RefusedTable(cells(number), lexicon).accounts(reason), List::of);
    }

    /** Whether a table that was refused is about this model all the same. */
    public boolean isAboutTheModel(int number, Catalogue system, boolean massKnown) {
        return new RefusedTable(cells(number), lexicon).isAboutTheModel(system, massKnown);
    }

    /** The families of the mesons that a table names, even if it is refused. */
    public List<Particle.Family> families(int number) {
        return new RefusedTable(cells(number), lexicon)
                .families().stream()
                        .filter(family -> family != Particle.Family.UNKNOWN)
                        .toList();
    }
}
