package lightfront.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lightfront.calculation.SpectrumCache;
import lightfront.numerics.Digits;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.Setting;
import lightfront.settings.Syntax;
import lightfront.solver.Method;
import lightfront.table.Table;

/** Looks for the one change that makes a failing table reproduce, the cheap kinds first, and stops at one that explains all. */
final class Explainer {
    private final Table table;
    private final AuditOptions options;
    private final SpectrumCache spectra;
    private final GridSearch.Size largest;
    private final List<Comparison> values;
    private final List<String> tried = new ArrayList<>();
    private final List<Explanation> found = new ArrayList<>();

    /** @param largest the largest grid to try */
    Explainer(Table table, AuditOptions options, SpectrumCache spectra, GridSearch.Size largest) {
        this.largest = largest;
        this.table = table;
        this.options = options;
        this.spectra = spectra;
        this.values = new ComparisonPlan(table, options, Choices.NONE)
                .all().stream().filter(Explainer::counts).toList();
    }

    /** Whether a change of the model could mend the value. */
    static boolean counts(Comparison value) {
        return value.needsSolver()
                && (value.quantity().isLevel() || value.quantity().isObservable());
    }

    Explanation explain() {
        Trial before = Trial.of(Choices.NONE, values, spectra);
        if (before.reproduced() == values.size()) {
            return new Explanation(
                    "",
                    values.size(),
                    values.size(),
                    "",
                    List.of("nothing, since the values that need the solver reproduce"));
        }
        TestBench trials = new TestBench(table, options, values, spectra);
        Trial probe = trials.onProbe(Choices.NONE).orElseThrow();
        tried.add("other labels");
        new Relabelling(table, options, values, spectra).explanation().ifPresent(found::add);
        if (!explainsAll()) {
            consider(
                    trials,
                    before,
                    probe,
                    OtherChoices.of(trials, tried).stream()
                            .flatMap(change -> trials.onProbe(change).stream())
                            .toList());
        }
        // A wrong size is the likelier fault of a table that names a grid.
        if (trials.configuration().method() instanceof Method.Grid) {
            searchGrids(trials, before, probe);
            searchValues(trials, before, probe);
        } else {
            searchValues(trials, before, probe);
            searchGrids(trials, before, probe);
        }
        if (trials.exhausted()) {
            tried.add("as far as the limit on effort allowed");
        }
        Explanation best = found.stream()
                .max(Comparator.comparingInt(Explanation::explained))
                .orElse(new Explanation("", before.reproduced(), values.size(), "", List.of()));
        return new Explanation(best.change(), best.explained(), values.size(), best.command(), List.copyOf(tried));
    }

    private void searchValues(TestBench trials, Trial before, Trial probe) {
        for (Setting<?> setting : Catalogue.ALL) {
            if (!explainsAll()
                    && !trials.exhausted()
                    && setting.sweepable()
                    && setting.syntax().kind() != Syntax.Kind.WHOLE_NUMBER
                    && !trials.varies(setting)) {
                tried.add("other values of " + setting);
                consider(
                        trials,
                        before,
                        probe,
                        new ValueSearch(trials, setting, probe)
                                .search().stream().toList());
            }
        }
    }

    private void searchGrids(TestBench trials, Trial before, Trial probe) {
        for (Choices base : gridMethods(trials)) {
            if (!explainsAll() && !trials.exhausted()) {
                tried.add("grids up to " + largest.n1() + "x" + largest.n2()
                        + base.text(Catalogue.METHOD)
                                .map(method -> " with the method " + method)
                                .orElse(""));
                consider(
                        trials,
                        before,
                        probe,
                        new GridSearch(trials, base, trial -> trial.fits() || trial.isFarCloserThan(probe), largest)
                                .search());
            }
        }
    }

    private boolean explainsAll() {
        return found.stream().anyMatch(explanation -> explanation.explained() == values.size());
    }

    /** The table's own method if it has a grid. The two grid methods differ only at J_z ≠ 0 or with annihilation. */
    static List<Choices> gridMethods(TestBench trials) {
        if (trials.varies(Catalogue.N1) || trials.varies(Catalogue.N2)) {
            return List.of();
        }
        if (trials.configuration().method() instanceof Method.Grid) {
            return List.of(Choices.NONE);
        }
        boolean differ = trials.configuration().model().jz() != 0
                || trials.configuration().model().annihilation();
        return (differ ? List.of("grid", "thesis") : List.of("grid"))
                .stream()
                        .map(method -> Choices.NONE.with(Catalogue.METHOD, method))
                        .toList();
    }

    private void consider(TestBench trials, Trial before, Trial probe, List<Trial> candidates) {
        for (Trial finalist : probe.bestOf(candidates)) {
            if (!explainsAll()) {
                trials.onAll(finalist.change(), options).ifPresent(whole -> judge(trials, whole, before));
            }
        }
    }

    private void judge(TestBench trials, Trial whole, Trial before) {
        if (whole.reproduced() > before.reproduced()) {
            add(whole, options, "");
        }
        if (whole.isCloserThan(before) && !whole.fits()) {
            List<Double> perBinding = trials.planned(table, whole.change(), options).stream()
                    .map(Comparison::perBinding)
                    .toList();
            double tolerance = whole.toleranceNeeded(perBinding);
            AuditOptions wider = options.withTableTolerance(tolerance);
            String condition = ", within " + Digits.exact(tolerance) + " (" + whole.reproduced()
                    + " to the table's own tolerance),";
            // A tolerance can be fitted to any one value.
            trials.onAll(whole.change(), wider)
                    .filter(loose -> loose.reproduced() > whole.reproduced() + 1)
                    .ifPresent(loose -> add(loose, wider, condition));
        }
    }

    private void add(Trial trial, AuditOptions given, String condition) {
        Choices change = trial.change();
        boolean grid = change.has(Catalogue.N1);
        String words = (grid
                        ? "a " + change.text(Catalogue.N1).orElseThrow() + "x"
                                + change.text(Catalogue.N2).orElseThrow() + " grid"
                        : "")
                + (grid && change.has(Catalogue.METHOD) ? " with " : "")
                + change.without(Catalogue.N1).without(Catalogue.N2).toString().replace("; ", " with ");
        // A flag yields to what a heading, column or sub-heading says.
        Optional<String> nearer = change.settings().stream()
                .flatMap(setting -> values.stream().flatMap(value -> value.entry().settings().get(setting).stream()))
                .map(value -> ", in place of what the " + value.origin().place() + " says,")
                .findFirst();
        found.add(new Explanation(
                words + (nearer.orElse("") + condition).replace(",,", ","),
                trial.reproduced(),
                values.size(),
                nearer.isPresent()
                        ? ""
                        : ShellCommand.of(table, given.suiting(change).withSettings(change)),
                List.of()));
    }
}
