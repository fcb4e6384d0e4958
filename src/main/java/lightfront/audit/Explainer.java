package lightfront.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
    /** A change that reproduces no value to its last digit still counts if it brings them this many times closer. */
    private static final double CLOSER = 30;
    /** Other programs' own errors reach about this size in B. */
    private static final double NEAR = 1e-5;

    /** So many of the changes that help the probe are tried on the whole table. */
    private static final int FINALISTS = 2;

    private final Table table;
    private final AuditOptions options;
    private final SpectrumCache spectra;
    private final List<Comparison> values;
    private final List<String> tried = new ArrayList<>();
    private final List<Explanation> found = new ArrayList<>();

    Explainer(Table table, AuditOptions options, SpectrumCache spectra) {
        this.table = table;
        this.options = options;
        this.spectra = spectra;
        this.values = new Comparisons(table, options, Choices.NONE)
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
        Trials trials = new Trials(table, options, values, spectra);
        Trial probe = trials.onProbe(Choices.NONE).orElseThrow();
        tried.add("other labels");
        new Relabelling(table, options, values, spectra)
                .explanation()
                .filter(labels -> labels.explained() > before.reproduced())
                .ifPresent(found::add);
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

    private void searchValues(Trials trials, Trial before, Trial probe) {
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

    private void searchGrids(Trials trials, Trial before, Trial probe) {
        for (Choices base : gridMethods(trials)) {
            if (!explainsAll() && !trials.exhausted()) {
                tried.add("grids up to " + GridSearch.LARGEST.n1() + "x" + GridSearch.LARGEST.n2()
                        + base.text(Catalogue.METHOD)
                                .map(method -> " with the method " + method)
                                .orElse(""));
                consider(
                        trials,
                        before,
                        probe,
                        new GridSearch(
                                        trials,
                                        base,
                                        trial -> trial.fits() || isCloser(trial, probe, 10 * CLOSER),
                                        GridSearch.LARGEST)
                                .search());
            }
        }
    }

    private boolean explainsAll() {
        return found.stream().anyMatch(explanation -> explanation.explained() == values.size());
    }

    /** The table's own method if it has a grid. The two grid methods differ only at J_z ≠ 0 or with annihilation. */
    private static List<Choices> gridMethods(Trials trials) {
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

    private static boolean isCloser(Trial trial, Trial before, double times) {
        return trial.typicalMiss() < Math.min(NEAR, before.typicalMiss() / times);
    }

    private void consider(Trials trials, Trial before, Trial probe, List<Trial> candidates) {
        List<Trial> finalists = candidates.stream()
                .filter(trial -> trial.reproduced() > probe.reproduced() || isCloser(trial, probe, CLOSER))
                .sorted(Comparator.comparingInt((Trial trial) -> -trial.reproduced())
                        .thenComparingDouble(trial -> trial.fits() ? 0 : trial.typicalMiss()))
                .limit(FINALISTS)
                .toList();
        for (Trial finalist : finalists) {
            Optional<Trial> whole = explainsAll() ? Optional.empty() : trials.onAll(finalist.change(), options);
            whole.filter(trial -> trial.reproduced() > before.reproduced()).ifPresent(trial -> add(trial, options, ""));
            whole.filter(trial -> !trial.fits() && isCloser(trial, before, CLOSER))
                    .ifPresent(trial -> {
                        List<Comparison> changed = trials.planned(table, trial.change(), options);
                        double widest = IntStream.range(0, changed.size())
                                .filter(i -> Math.abs(trial.misses().get(i)) <= NEAR)
                                .mapToDouble(i -> Math.abs(trial.misses().get(i))
                                        * changed.get(i).perBinding())
                                .max()
                                .orElseThrow();
                        double unit = Double.parseDouble(
                                "1e" + (int) Math.floor(StrictMath.log10(Math.max(widest, Double.MIN_NORMAL))));
                        String tolerance = Digits.significant(unit * Math.ceil(widest / unit), 1);
                        AuditOptions wider =
                                options.withTableTolerance(Math.max(Double.MIN_NORMAL, Double.parseDouble(tolerance)));
                        trials.onAll(trial.change(), wider)
                                .filter(loose ->
                                        loose.reproduced() > Math.max(trial.reproduced(), before.reproduced()) + 1)
                                .ifPresent(loose -> add(
                                        loose,
                                        wider,
                                        ", within " + tolerance + " (" + trial.reproduced()
                                                + " to the table's own tolerance),"));
                    });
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
        boolean onGrid = change.text(Catalogue.METHOD)
                .filter(method -> !method.equals("spectral"))
                .isPresent();
        found.add(new Explanation(
                words + (nearer.orElse("") + condition).replace(",,", ","),
                trial.reproduced(),
                values.size(),
                nearer.isPresent()
                        ? ""
                        : ShellCommand.of(
                                table, (onGrid ? given.withoutSolverTolerance() : given).withSettings(change)),
                List.of()));
    }
}
