package lightfront.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lightfront.document.CellTable;
import lightfront.document.Markup;
import lightfront.document.Source;
import lightfront.document.read.Document;
import lightfront.document.text.DataFile;
import lightfront.model.BadInputException;
import lightfront.settings.Choices;

/** The tables of a file. Each is given its meaning when it is asked for, so that a fault in another does not matter. */
public final class TableFile {
    private final Lexicon lexicon = new Lexicon();
    private final Surroundings.Reader remarks = new Surroundings.Reader();
    private final List<Choices> standing = new ArrayList<>(List.of(Choices.NONE));
    private final Document document;
    private final Optional<Mapping> mapping;
    private final Wording wording;

    /** @param mapping what each column is, in place of the headings */
    public TableFile(Source source, Optional<Mapping> mapping, Wording wording) {
        this.document = Document.read(source, lexicon);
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

    /** The numbers of the tables that have this number or label. */
    public List<Integer> find(String name) {
        List<Integer> found = new ArrayList<>();
        for (int number = 1; number <= size(); number++) {
            if (name.equals(Integer.toString(number))
                    || document.tables().get(number - 1).labels().contains(name)) {
                found.add(number);
            }
        }
        return found;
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
        CellTable cells = document.tables().get(number - 1);
        try {
            TableReader reader = new TableReader(
                    cells,
                    remarks.of(cells.scope()).over(Surroundings.of(standing(number))),
                    lexicon,
                    wording,
                    picked || size() == 1);
            Table table = reader.read(document.source(), number, mapping, size() == 1);
            if (size() == 1) {
                DataFile.requireRows(document.source(), table.directives().text("rows"), reader.rows());
            }
            return table;
        } catch (Refusal refusal) {
            throw document.source().error(refusal.line(), refusal.reason());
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
            CellTable cells = document.tables().get(number - 1);
            List<String> headings = new Panels(cells.rows(), Optional.empty(), lexicon)
                    .all().stream()
                            .flatMap(panel -> panel.headings().stream().map(Heading::name))
                            .toList();
            return new Table(
                    document.source(),
                    number,
                    cells.line(),
                    cells.labels(),
                    cells.caption(),
                    headings,
                    Choices.NONE,
                    Directives.NONE,
                    List.of(),
                    List.of(),
                    List.of(),
                    0,
                    List.of(),
                    refusal.getMessage().replace(document.source().name() + ", ", ""),
                    "",
                    size() == 1);
        }
    }
}
