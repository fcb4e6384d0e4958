package lightfront.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import lightfront.calculation.Calculation;
import lightfront.model.BadInputException;
import lightfront.model.Binding;
import lightfront.model.Model;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.Setting;
import lightfront.solver.Method;
import lightfront.spectrum.Term;
import lightfront.table.Entry;
import lightfront.table.Quantity;
import lightfront.table.Table;

/** Decides, before anything is computed, which run, state and tolerance each entry of a table is held to. */
final class Plan {
    /** What the counterterms of a grid are converged to, in B. */
    static final double COUNTERTERM_ERROR = 1e-8;

    private static final double FINEST_TARGET = 1e-10;

    private final Table table;
    private final Choices outer;
    private final Flags flags;

    Plan(Table table, Flags flags) {
        this.table = table;
        this.outer = flags.setup().over(table.preamble().setup());
        this.flags = flags;
    }

    List<Item> items() {
        List<Item> drafts = table.entries().stream()
                .map(entry -> table.source().at(entry.line(), () -> draft(entry)))
                .toList();
        double target = flags.solverTolerance().orElseGet(() -> target(drafts));
        Map<Item.Run, Map<Integer, Integer>> ranks = ranks(drafts);
        List<Item> items = new ArrayList<>();
        for (Item draft : drafts) {
            Item.Run run = draft.run();
            int rank = byOrder(draft)
                    ? ranks.getOrDefault(run, Map.of())
                            .getOrDefault(draft.entry().index(), -1)
                    : -1;
            Method method = run.method() instanceof Method.Spectral ? Method.spectral(target) : run.method();
            Item item =
                    new Item(draft.entry(), new Item.Run(run.model(), method), draft.term(), rank, draft.tolerance());
            items.add(table.source().at(item.entry().line(), () -> withinLimit(item)));
        }
        return items;
    }

    private Item draft(Entry entry) {
        Choices setup = entry.setup().over(outer);
        // A row of theory has a name where the cutoff would be, and does not depend on it.
        if (!entry.remark().isEmpty()) {
            setup = setup.over(Choices.NONE.with(Catalogue.CUTOFF, "1"));
        }
        for (Setting<?> needed : List.of(Catalogue.ALPHA, Catalogue.CUTOFF)) {
            if (!setup.has(needed)) {
                String missing = setup.has(Catalogue.ALPHA) || setup.has(Catalogue.CUTOFF)
                        ? "--" + needed
                        : "--alpha and --cutoff";
                throw new BadInputException("no " + needed + " is given; pass " + missing + ", or add a line '# "
                        + needed + ": ...' or a column of that name");
            }
        }
        Model model = setup.resolve().model();
        Method method = setup.resolve().method();
        if (flags.solverTolerance().isPresent() && method instanceof Method.Grid) {
            throw new BadInputException(
                    "--tolerance applies only to the spectral method; --table-tolerance sets that of the comparison");
        }
        if (entry.term() == null
                && !entry.quantity().isLevel()
                && entry.operands().isEmpty()) {
            throw new BadInputException(entry.quantity() + " needs a column of terms");
        }
        return new Item(entry, new Item.Run(model, method), entry.term(), -1, tolerance(entry, model));
    }

    /** The row's own error, else the table's tolerance, else half a unit of the last digit. */
    private double tolerance(Entry entry, Model model) {
        double own = entry.printed().error().orElse(0);
        double halfUnit = entry.printed().halfUnit();
        if (table.preamble().tolerance("error").isEmpty()) {
            if (own > 0) {
                return own;
            }
            if (entry.bindingError().orElse(0) > 0) {
                double scale = Level.perBinding(entry.quantity(), model.alpha());
                return Math.max(halfUnit, scale * entry.bindingError().getAsDouble());
            }
        }
        return Stream.of(
                        entry.tolerance(),
                        flags.tableTolerance(),
                        table.preamble().tolerance(entry.quantity().toString()),
                        table.preamble().tolerance(""))
                .flatMapToDouble(OptionalDouble::stream)
                .findFirst()
                .orElse(halfUnit);
    }

    /** A tenth of the tightest tolerance, so that the solver's error does not loosen the table's. */
    private static double target(List<Item> drafts) {
        double tightest = drafts.stream()
                .filter(Plan::needsSolver)
                .mapToDouble(item -> item.tolerance()
                        / Level.perBinding(
                                item.entry().quantity(), item.run().model().alpha()))
                .min()
                .orElse(1);
        return Math.max(FINEST_TARGET, Math.min(Method.DEFAULT_TOLERANCE, tightest / 10));
    }

    static boolean needsSolver(Item item) {
        Quantity quantity = item.entry().quantity();
        return item.entry().remark().isEmpty()
                && (quantity.isLevel() || quantity == Quantity.CHARGE_PARITY || quantity == Quantity.T_PARITY);
    }

    private static boolean byOrder(Item item) {
        return item.term() == null && item.entry().quantity().isMassOfRow() && needsSolver(item);
    }

    /** For each run, the place of each row in order of mass. A row with several measures of it goes by its first. */
    private static Map<Item.Run, Map<Integer, Integer>> ranks(List<Item> drafts) {
        Map<Item.Run, Map<Integer, Item>> rows = new LinkedHashMap<>();
        drafts.stream()
                .filter(Plan::byOrder)
                .forEach(item -> rows.computeIfAbsent(item.run(), run -> new LinkedHashMap<>())
                        .putIfAbsent(item.entry().index(), item));
        Map<Item.Run, Map<Integer, Integer>> ranks = new HashMap<>();
        rows.forEach((run, firsts) -> {
            Map<Integer, Integer> places = new HashMap<>();
            firsts.values().stream()
                    .sorted(Comparator.comparingDouble(Plan::massSquared))
                    .forEachOrdered(item -> places.put(item.entry().index(), places.size()));
            ranks.put(run, places);
        });
        return ranks;
    }

    private static double massSquared(Item item) {
        double value = item.entry().printed().value();
        double mass = item.entry().quantity() == Quantity.BINDING
                ? Binding.mass(value, item.run().model().alpha())
                : value;
        return item.entry().quantity() == Quantity.MASS_SQUARED ? value : mass * mass;
    }

    private static Item withinLimit(Item item) {
        boolean beyond = item.rank() >= Calculation.MAX_STATES
                || (needsSolver(item)
                        && Term.upToShell(item.shell(), item.run().model().jz()).size() > Calculation.MAX_STATES);
        if (beyond) {
            throw new BadInputException(
                    "this row lies beyond the limit of " + Calculation.MAX_STATES + " states in one sector");
        }
        return item;
    }
}
