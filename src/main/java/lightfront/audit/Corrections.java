package lightfront.audit;

import java.util.List;
import java.util.Optional;
import lightfront.calculation.SpectrumCache;
import lightfront.model.BadInputException;
import lightfront.numerics.Digits;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.solver.Method;
import lightfront.spectrum.Term;

/**
 * The errata that change what a table's values are checked against: a wrong term, or a wrong grid in the caption. Each
 * is a check of its own, which holds only if the values fail as printed and pass as corrected.
 */
final class Corrections {
    private final String table;
    private final Errata errata;
    private final SpectrumCache spectra;
    private final Check.Place caption;

    Corrections(String table, Errata errata, SpectrumCache spectra) {
        this.table = table;
        this.errata = errata;
        this.spectra = spectra;
        this.caption = new Check.Place(table, "caption", "grid", 1);
    }

    /** The item with its right term and on the right grid. */
    Item apply(Item item) {
        Item relabelled = errata.at(item.place(table, "term"))
                .map(recorded -> item.with(
                        recorded.read(() -> Term.parse(recorded.correction().right()))))
                .orElse(item);
        return errata.at(caption)
                .map(recorded -> recorded.read(
                        () -> onGrid(relabelled, recorded.correction().right())))
                .orElse(relabelled);
    }

    private static Item onGrid(Item item, String size) {
        if (!size.matches("[0-9]{1,3}x[0-9]{1,3}") || !(item.run().method() instanceof Method.Grid grid)) {
            throw new BadInputException("a caption is corrected from one grid to another, written like 41x11");
        }
        String[] points = size.split("x", -1);
        return item.with(new Item.Run(
                item.run().model(), grid.withPoints(Integer.parseInt(points[0]), Integer.parseInt(points[1]))));
    }

    Optional<Check> label(Item item) {
        Check.Place place = item.place(table, "term");
        return errata.at(place)
                .filter(recorded -> item.entry().quantity().isMassOfRow())
                .map(recorded -> {
                    Check asPrinted = Check.decided(
                            place,
                            Check.Value.ofText(String.valueOf(item.entry().term())),
                            Check.Value.ofText(String.valueOf(item.term())),
                            Double.NaN,
                            item.with(item.entry().term()).reproduced(spectra));
                    return Errata.judge(asPrinted, recorded, item.reproduced(spectra));
                });
    }

    Optional<Check> caption(Choices printed, List<Item> items) {
        return errata.at(caption).map(recorded -> {
            String size = printed.text(Catalogue.N1).orElse("") + "x"
                    + printed.text(Catalogue.N2).orElse("");
            List<Item> levels = items.stream()
                    .filter(item ->
                            Plan.needsSolver(item) && item.entry().quantity().isLevel())
                    .toList();
            List<Item> asPrinted = levels.stream()
                    .map(item -> recorded.read(() -> onGrid(item, size)))
                    .toList();
            long fitPrinted =
                    asPrinted.stream().filter(item -> item.reproduced(spectra)).count();
            long fitRight =
                    levels.stream().filter(item -> item.reproduced(spectra)).count();
            double worst = asPrinted.stream()
                    .mapToDouble(item -> Math.abs(
                            item.level(spectra).value() - item.entry().printed().value()))
                    .max()
                    .orElse(0);
            Check check = Check.decided(
                            caption,
                            Check.Value.ofText(size),
                            Check.Value.ofText(recorded.correction().right()),
                            Double.NaN,
                            fitPrinted == levels.size())
                    .noting("of " + levels.size() + " values, the corrected grid gives " + fitRight
                            + " and the printed one " + fitPrinted + ", missing by up to " + Digits.error(worst));
            return Errata.judge(check, recorded, fitRight > fitPrinted);
        });
    }
}
