package lightfront.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightfront.document.Cell;
import lightfront.document.CellTable;
import lightfront.document.Row;
import lightfront.document.Source;
import lightfront.document.Vocabulary.Word;
import lightfront.problem.Quantity;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.PositroniumCatalogue;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Lexicon;
import lightfront.table.layout.SubTableSplitter;
import lightfront.table.prose.LabelSyntax;
import lightfront.table.remark.Directives;
import lightfront.table.value.Particle;
import lightfront.table.value.Unchecked;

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
        boolean physical = Stream.concat(Stream.of(cells.caption()), all().map(Cell::text))
                .anyMatch(text -> ENERGY_UNIT.matcher(text).find());
        boolean states = all().map(Cell::text).anyMatch(lexicon::isLabel);
        boolean oneColumn = cells.rows().stream().allMatch(row -> row.width() <= 1);
        boolean parameters = all().anyMatch(cell -> lexicon.classify(cell.text()) == Word.HEADING);
        return (states && (massKnown || !physical))
                || (all().anyMatch(this::isOwnQuantity) && (states || oneColumn || parameters));
    }

    /** By the mesons that it names, or by a B, which only positronium has. */
    private boolean isOfAnotherSystem(Catalogue system) {
        boolean hasBinding = all().map(Cell::text)
                .anyMatch(text ->
                        lexicon.isQuantity(text) && lexicon.heading(text).quantity() == Quantity.BINDING);
        List<Particle.Family> families = Stream.concat(Stream.of(cells.caption()), all().map(Cell::text))
                .flatMap(text -> LabelSyntax.takeFrom(text).labels().stream())
                .flatMap(label -> label.particle().map(Particle::family).stream())
                .toList();
        if (system.equals(PositroniumCatalogue.INSTANCE)) {
            return !hasBinding && !families.isEmpty();
        }
        Particle.Family own = Particle.Family.of(system);
        return families.isEmpty() ? hasBinding : own != Particle.Family.UNKNOWN && !families.contains(own);
    }

    /** A mass or a width could be anything's. */
    private boolean isOwnQuantity(Cell cell) {
        Heading heading = lexicon.heading(cell.text());
        Quantity quantity = heading.quantity();
        return lexicon.isQuantity(cell.text())
                && quantity != null
                && !heading.unit().isPhysical()
                && (quantity.isBindingCoefficient() || quantity == Quantity.MASS_SQUARED);
    }

    /** With the refusal as its obstacle, and each of its decimal numbers unchecked. */
    Table asTable(Source source, int number, String refusal, boolean alone) {
        List<String> headings = new SubTableSplitter(cells.rows(), Optional.empty(), lexicon)
                .all().stream()
                        .flatMap(subTable -> subTable.headings().stream().map(Heading::name))
                        .toList();
        List<Unchecked> unchecked = new ArrayList<>();
        for (Row row : cells.rows()) {
            for (int i = 0; i < row.width(); i++) {
                if (row.cell(i).span() == Cell.Span.ORIGIN && Lexicon.holdsDecimal(row.text(i))) {
                    unchecked.add(new Unchecked(
                            row.line(),
                            "line " + row.line(),
                            "column " + (i + 1),
                            row.text(i),
                            "its table cannot be read"));
                }
            }
        }
        return new Table(
                source,
                number,
                cells.line(),
                cells.labels(),
                cells.paperNumbers(),
                cells.caption(),
                headings,
                Choices.NONE,
                Directives.NONE,
                List.of(),
                unchecked,
                List.of(),
                0,
                List.of(),
                refusal,
                "",
                List::of,
                alone);
    }

    private Stream<Cell> all() {
        return cells.rows().stream().flatMap(row -> row.filled().stream());
    }
}
