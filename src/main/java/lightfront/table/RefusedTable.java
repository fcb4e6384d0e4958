package lightfront.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightfront.document.Cell;
import lightfront.document.CellTable;
import lightfront.document.Vocabulary.Word;
import lightfront.problem.Measures;
import lightfront.settings.Catalogue;
import lightfront.settings.PositroniumCatalogue;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Lexicon;
import lightfront.table.layout.SubTable;
import lightfront.table.layout.SubTableSplitter;
import lightfront.table.prose.LabelSyntax;
import lightfront.table.value.Particle;

/** What can still be said of a table that was refused, from its cells one by one. */
record RefusedTable(CellTable cells, Lexicon lexicon) {
    /** "GeV" or "eV". */
    private static final Pattern ENERGY_UNIT = Pattern.compile("\\b[kMGT]?eV\\b");

    /**
     * Whether it is about this model, so that its fault must stop the audit of its paper. States with energies in a
     * physical unit are taken for another particle's unless the fermion's mass is known.
     */
    boolean isAboutTheModel(Catalogue system, boolean massKnown) {
        if (isOfAnotherSystem(system)) {
            return false;
        }
        boolean physical =
                textsAndCaption().anyMatch(text -> ENERGY_UNIT.matcher(text).find());
        boolean states = texts().anyMatch(lexicon::isLabel);
        boolean oneColumn = cells.rows().stream().allMatch(row -> row.width() <= 1);
        boolean parameters = texts().anyMatch(text -> lexicon.classify(text) == Word.HEADING);
        return (states && (massKnown || !physical))
                || (texts().anyMatch(this::isOwnQuantity) && (states || oneColumn || parameters));
    }

    /** By the mesons that it names, or by a B, which only positronium has. */
    private boolean isOfAnotherSystem(Catalogue system) {
        boolean hasBinding = texts().anyMatch(text ->
                lexicon.isQuantity(text) && lexicon.heading(text).names(Measures.BINDING));
        List<Particle.Family> families = families();
        if (system.equals(PositroniumCatalogue.INSTANCE)) {
            return !hasBinding && !families.isEmpty();
        }
        Particle.Family own = Particle.Family.of(system);
        return families.isEmpty() ? hasBinding : own != Particle.Family.UNKNOWN && !families.contains(own);
    }

    List<Particle.Family> families() {
        return textsAndCaption()
                .flatMap(text -> LabelSyntax.takeFrom(text).labels().stream())
                .flatMap(label -> label.particle().map(Particle::family).stream())
                .toList();
    }

    /** A mass or a width could be anything's. */
    private boolean isOwnQuantity(String text) {
        Heading heading = lexicon.heading(text);
        return lexicon.isQuantity(text)
                && !heading.unit().isPhysical()
                && heading.names(quantity -> quantity.isBindingCoefficient() || quantity.equals(Measures.MASS_SQUARED));
    }

    /** With the refusal as its obstacle, and each of its decimal numbers unchecked. */
    Accounts accounts(String refusal) {
        Accounts accounts = new Accounts(false);
        accounts.obstacle = refusal;
        for (SubTable subTable : new SubTableSplitter(cells.rows(), Optional.empty(), lexicon).all()) {
            subTable.headings().forEach(heading -> accounts.headings.add(heading.name()));
        }
        Predicate<Cell> decimal = cell -> cell.span() == Cell.Span.ORIGIN && Lexicon.holdsDecimal(cell.text());
        cells.rows().forEach(row -> accounts.addCells(row, decimal, "its table cannot be read"));
        return accounts;
    }

    private Stream<String> texts() {
        return cells.rows().stream().flatMap(row -> row.filled().stream()).map(Cell::text);
    }

    private Stream<String> textsAndCaption() {
        return Stream.concat(Stream.of(cells.caption()), texts());
    }
}
