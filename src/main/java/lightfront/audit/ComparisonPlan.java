package lightfront.audit;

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
import lightfront.observable.Observable;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.solver.Method;
import lightfront.spectrum.Term;
import lightfront.table.Entry;
import lightfront.table.Origin;
import lightfront.table.Printed;
import lightfront.table.Quantity;
import lightfront.table.Refusal;
import lightfront.table.Stated;
import lightfront.table.Table;

/** Decides, before anything is computed, which run, state and tolerance each entry of a table is held to. */
final class ComparisonPlan {
    private static final double FINEST_TARGET = 1e-10;
    /** A weight is printed to tell how pure a term is, and converges more slowly than B. */
    private static final double WEIGHT_TOLERANCE = 5e-3;
    /** A tolerance for the whole table that is more than this part of an observable was meant for the levels. */
    private static final double MEANT_FOR_LEVELS = 0.1;

    private final Table table;
    private final AuditOptions options;
    private final Stated forced;
    private final Stated outer;
    private final Map<Stated, ResolvedSettings> setups = new HashMap<>();

    /** @param forced settings that beat all that the table says, for trying out an explanation */
    ComparisonPlan(Table table, AuditOptions options, Choices forced) {
        this.table = table;
        this.options = options;
        this.forced = Stated.of(forced, options.wording().origin());
        this.outer = Stated.of(options.settings(), options.wording().origin())
                .over(table.settings())
                .over(Stated.of(options.defaults(), Origin.FIRST_RELEASE));
    }

    /** The entries that cannot be compared, because they are in a physical unit and no mass is given. */
    List<Entry> withoutMass() {
        return table.entries().stream()
                .filter(entry -> setup(entry).lacksMassFor(entry))
                .toList();
    }

    List<Comparison> all() {
        List<Comparison> drafts = table.entries().stream()
                .filter(entry -> !setup(entry).lacksMassFor(entry))
                .map(entry -> table.source().at(entry.line(), () -> draft(entry)))
                .toList();
        double target = options.solverTolerance().orElseGet(() -> target(drafts));
        return ranked(drafts).stream()
                .map(draft -> draft.run().method() instanceof Method.Spectral
                        ? draft.with(new SolverRun(
                                draft.run().model(),
                                draft.setup().choices().resolve(target).method()))
                        : draft)
                .map(comparison -> table.source().at(comparison.entry().line(), () -> withinLimit(comparison)))
                .toList();
    }

    private Stated stated(Entry entry) {
        if (!entry.operands().isEmpty()) {
            // Arithmetic on other columns needs no model.
            return Stated.of(Choices.parse("alpha=1; cutoff=1"), Origin.DEFAULT);
        }
        Stated stated = forced.over(entry.settings().over(outer)).over(impliedMethod(entry));
        if (stated.text(Catalogue.METHOD).orElse("spectral").equals("spectral")) {
            stated = stated.without(Origin.POINTS);
        }
        // A row of theory has a name where the cutoff would be, and does not depend on it.
        return entry.remark().isEmpty()
                ? stated
                : stated.with(Catalogue.CUTOFF, new Stated.Value("1", Origin.DEFAULT, ""));
    }

    /** A table that gives the size of its grid was computed on one. */
    private Stated impliedMethod(Entry entry) {
        return Catalogue.GRID_ONLY.stream()
                .filter(entry.settings()
                        .without(Origin.POINTS)
                        .over(table.settings())
                        .values()::containsKey)
                .findFirst()
                .map(setting -> Stated.NONE.with(
                        Catalogue.METHOD, new Stated.Value("grid", new Origin("implied by " + setting, 0), "")))
                .orElse(Stated.NONE);
    }

    private ResolvedSettings setup(Entry entry) {
        try {
            return setups.computeIfAbsent(
                    stated(entry),
                    stated -> table.source().at(entry.line(), () -> ResolvedSettings.of(stated, options.wording())));
        } catch (Refusal statement) {
            throw table.source().error(statement.line() > 0 ? statement.line() : entry.line(), statement.reason());
        }
    }

    private Comparison draft(Entry entry) {
        ResolvedSettings setup = setup(entry);
        SolverRun run = new SolverRun(
                setup.configuration().model(), setup.configuration().method());
        if (options.solverTolerance().isPresent() && run.method() instanceof Method.Grid) {
            throw new BadInputException(options.wording().option("tolerance") + " applies only to the spectral method; "
                    + options.wording().option("table-tolerance") + " sets that of the comparison");
        }
        Quantity quantity = entry.quantity();
        Term term = entry.label().term().orElse(null);
        if (term == null
                && quantity.needsState()
                && !quantity.isMassOfRow()
                && (!quantity.isObservable() || !hasState(entry))) {
            throw new BadInputException(quantity + " needs a column of terms");
        }
        if (quantity.isObservable() && Double.isInfinite(run.model().cutoff())) {
            throw new BadInputException(quantity + " is computed at a finite cutoff only");
        }
        if (quantity == Quantity.FORM_FACTOR && entry.transfer().isEmpty()) {
            throw new BadInputException("a form factor needs its Q^2, in a column or in a heading such as F(Q^2=0.5)");
        }
        Comparison bare = new Comparison(entry, setup, run, term, -1, new Printed.Bar(0, 0));
        return new Comparison(entry, setup, run, term, -1, allowed(bare));
    }

    private boolean hasState(Entry entry) {
        return !entry.label().isEmpty()
                || table.entries().stream()
                        .anyMatch(other -> other.index() == entry.index()
                                && other.quantity().isMassOfRow());
    }

    /** The row's own error, else the table's tolerance, else half a unit of the last digit. */
    private Printed.Bar allowed(Comparison comparison) {
        Entry entry = comparison.entry();
        Printed printed = entry.printed();
        double digits = printed.halfUnit();
        if (printed.dumped()) {
            digits = Math.max(
                    digits,
                    comparison.perBinding()
                            * (entry.quantity().isObservable() ? Observable.ACCURACY : Method.DEFAULT_TOLERANCE));
        }
        if (entry.quantity() == Quantity.WEIGHT) {
            return either(digits + WEIGHT_TOLERANCE);
        }
        if (table.directives().tolerance("error").isEmpty()) {
            if (printed.error().orElse(0) > 0) {
                Printed.Bar own = printed.bar().orElseThrow();
                return new Printed.Bar(own.above() > 0 ? own.above() : digits, own.below() > 0 ? own.below() : digits);
            }
            if (entry.bindingError().orElse(0) > 0) {
                return either(Math.max(
                        printed.halfUnit(),
                        comparison.perBinding() * entry.bindingError().getAsDouble()));
            }
        }
        double most = entry.quantity().isObservable()
                ? MEANT_FOR_LEVELS * Math.abs(printed.value())
                : Double.POSITIVE_INFINITY;
        return either(Stream.of(
                        entry.tolerance(),
                        options.tableTolerance(),
                        table.directives().tolerance(entry.quantity().toString()),
                        table.directives().tolerance(""))
                .flatMapToDouble(OptionalDouble::stream)
                .filter(tolerance -> tolerance <= most)
                .findFirst()
                .orElse(digits));
    }

    private static Printed.Bar either(double tolerance) {
        return new Printed.Bar(tolerance, tolerance);
    }

    /** A tenth of the tightest tolerance, so that the solver's error does not loosen the table's. */
    private static double target(List<Comparison> drafts) {
        double tightest = drafts.stream()
                .filter(draft -> draft.needsSolver()
                        && draft.quantity().isLevel()
                        && Double.isFinite(draft.entry().printed().value()))
                .mapToDouble(draft ->
                        Math.min(draft.allowed().above(), draft.allowed().below()) / draft.perBinding())
                .min()
                .orElse(1);

        return Math.max(FINEST_TARGET, Math.min(Method.DEFAULT_TOLERANCE, tightest / 10));
    }

    /** Rows without a whole term get their place by mass among those of their run and label. */
    private static List<Comparison> ranked(List<Comparison> drafts) {
        Map<List<Object>, Map<Integer, Comparison>> groups = new LinkedHashMap<>();
        drafts.stream()
                .filter(ComparisonPlan::goesByOrder)
                .sorted(Comparator.comparing(draft -> !draft.quantity().isMassOfRow()))
                .forEach(draft -> groups.computeIfAbsent(group(draft), key -> new LinkedHashMap<>())
                        .putIfAbsent(draft.entry().index(), draft));
        Map<List<Object>, List<Integer>> orders = new HashMap<>();
        groups.forEach((key, rows) -> orders.put(
                key,
                rows.values().stream()
                        .sorted(Comparator.comparingDouble(ComparisonPlan::massSquared))
                        .map(draft -> draft.entry().index())
                        .toList()));
        return drafts.stream()
                .map(draft -> goesByOrder(draft)
                        ? draft.ranked(orders.getOrDefault(group(draft), List.of())
                                .indexOf(draft.entry().index()))
                        : draft)
                .toList();
    }

    private static boolean goesByOrder(Comparison draft) {
        return draft.term() == null && draft.quantity().needsState() && draft.needsSolver();
    }

    private static List<Object> group(Comparison draft) {
        return List.of(draft.run(), draft.entry().label(), draft.entry().transfer());
    }

    /** Rows that give no mass keep their order. */
    private static double massSquared(Comparison draft) {
        double value = draft.entry().printed().value() / draft.factor();
        double mass = switch (draft.quantity()) {
            case BINDING -> Binding.mass(value, draft.run().model().alpha());
            case BINDING_ENERGY -> 2 - Math.abs(value);
            case MASS -> value;
            default -> 0;
        };
        return draft.quantity() == Quantity.MASS_SQUARED ? value : mass * mass;
    }

    private static Comparison withinLimit(Comparison comparison) {
        boolean beyond = comparison.rank() >= Calculation.MAX_STATES
                || (comparison.needsSolver()
                        && Term.upToShell(
                                                comparison.shell(),
                                                comparison.run().model().jz())
                                        .size()
                                > Calculation.MAX_STATES);
        if (beyond) {
            throw new BadInputException(
                    "this row lies beyond the limit of " + Calculation.MAX_STATES + " states in one sector");
        }
        return comparison;
    }
}
