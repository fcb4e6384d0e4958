package lightfront.audit.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lightfront.audit.compare.Comparison;
import lightfront.audit.compare.ComparisonPlan;
import lightfront.audit.compare.Instructions;
import lightfront.numerics.Digits;
import lightfront.problem.SolutionCache;
import lightfront.settings.Axis;
import lightfront.settings.Choices;
import lightfront.settings.Configuration;
import lightfront.settings.MesonCatalogue;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.table.Table;

/** Looks for the one change that makes a failing table reproduce, the cheap kinds first, and stops at one that explains all. */
public final class Explainer {
    private final Table table;
    private final Instructions instructions;
    private final SolutionCache cache;
    private final GridSearch.Size largest;
    private final List<Comparison> values;
    private final List<String> tried = new ArrayList<>();
    private final List<Cause> found = new ArrayList<>();

    public Explainer(Table table, Instructions instructions, SolutionCache cache) {
        this(table, instructions, cache, GridSearch.LARGEST);
    }

    /** @param largest the largest grid to try */
    Explainer(Table table, Instructions instructions, SolutionCache cache, GridSearch.Size largest) {
        this.largest = largest;
        this.table = table;
        this.instructions = instructions;
        this.cache = cache;
        this.values = new ComparisonPlan(table, instructions, Choices.NONE).ofModel();
    }

    /** How many values of the table need the solver. */
    public int values() {
        return values.size();
    }

    /** The kinds of change that {@link #explain} has tried. */
    public List<String> tried() {
        return List.copyOf(tried);
    }

    /** The change that explains most. */
    public Cause explain() {
        Trial before = Trial.of(Choices.NONE, values, cache);
        if (before.fits() || values.isEmpty()) {
            tried.add("nothing, since the values that need the solver reproduce");
            return new Cause("", values.size(), "");
        }
        TestBench bench = new TestBench(table, instructions, values, cache);
        Search search = new Search(bench, before, bench.onProbe(Choices.NONE).orElseThrow());
        tried.add("other labels");
        new Relabelling(table, instructions, values, cache).cause().ifPresent(found::add);
        search.rules();
        search.otherChoices();
        // A wrong size is the likelier fault of a table that names a grid.
        if (bench.configuration().problem().hasFixedGrid()) {
            search.grids();
            search.numbers();
        } else {
            search.numbers();
            search.grids();
        }
        if (bench.exhausted()) {
            tried.add("as far as the limit on effort allowed");
        }
        NearMiss.of(table, instructions, values, cache)
                .filter(any -> !explainsAll())
                .ifPresent(near -> found.add(new Cause(
                        "a near miss, of at most " + near.size() + ",",
                        values.size(),
                        ShellCommand.of(table, instructions.withTableTolerance(near.tolerance())))));
        return found.stream()
                .max(Comparator.comparingInt(Cause::explained))
                .orElse(new Cause("", before.reproduced(), ""));
    }

    private boolean explainsAll() {
        return found.stream().anyMatch(cause -> cause.explained() == values.size());
    }

    /** The table's own method if it has a grid. The two grid methods differ only at J_z ≠ 0 or with annihilation. */
    static List<Choices> gridMethods(TestBench bench) {
        Configuration present = bench.configuration();
        if (!present.applies(PositroniumCatalogue.METHOD) || bench.varies(PositroniumCatalogue.GRID)) {
            return List.of();
        }
        if (present.problem().hasFixedGrid()) {
            return List.of(Choices.NONE);
        }
        boolean differ = present.problem().jz() != 0
                || present.value(PositroniumCatalogue.ANNIHILATION).equals(Optional.of(true));
        return (differ ? Stream.of("grid", "thesis") : Stream.of("grid"))
                .map(method -> Choices.NONE.with(PositroniumCatalogue.METHOD, method))
                .toList();
    }

    /** The stages that try changes, first on the probe and then on the whole table. */
    private final class Search {
        private final TestBench bench;
        private final Trial before;
        private final Trial probe;

        Search(TestBench bench, Trial before, Trial probe) {
            this.bench = bench;
            this.before = before;
            this.probe = probe;
        }

        private boolean goesOn() {
            return !explainsAll() && !bench.exhausted();
        }

        void rules() {
            if (goesOn()
                    && bench.configuration().applies(MesonCatalogue.X_POINTS)
                    && !bench.varies(Axis.of(MesonCatalogue.X_POINTS))) {
                tried.add(RuleSearch.description());
                consider(new RuleSearch(bench).search());
            }
        }

        /** The words all at once, since the first stage has solved them; then the whole numbers, the shortest list first. */
        void otherChoices() {
            List<OtherChoices.Alternatives> open = OtherChoices.of(bench.configuration()).stream()
                    .filter(other -> !bench.varies(other.axis())
                            && other.needed().settings().stream().map(Axis::of).noneMatch(bench::varies))
                    .toList();
            tryTogether(open.stream().filter(OtherChoices.Alternatives::isWord).toList());
            open.stream()
                    .filter(other -> !other.isWord())
                    .sorted(Comparator.comparingInt(other -> other.values().size()))
                    .forEachOrdered(other -> tryTogether(List.of(other)));
        }

        private void tryTogether(List<OtherChoices.Alternatives> alternatives) {
            if (goesOn()) {
                alternatives.forEach(other -> tried.add(other.toString()));
                List<Trial> trials = new ArrayList<>();
                for (OtherChoices.Alternatives other : alternatives) {
                    // Larger numbers cost more, so the first that fits will do.
                    other.changes().stream()
                            .takeWhile(next -> other.isWord() || trials.stream().noneMatch(Trial::fits))
                            .forEachOrdered(change -> bench.onProbe(change).ifPresent(trials::add));
                }
                consider(trials);
            }
        }

        void numbers() {
            for (Setting<?> setting : bench.configuration().catalogue().settings()) {
                if (goesOn() && setting.continuous() && !bench.varies(Axis.of(setting))) {
                    tried.add("other values of " + setting);
                    consider(new ValueSearch(bench, setting, probe)
                            .search().stream().toList());
                }
            }
        }

        void grids() {
            for (Choices base : gridMethods(bench)) {
                if (goesOn()) {
                    tried.add("grids up to " + largest.n1() + "x" + largest.n2()
                            + base.text(PositroniumCatalogue.METHOD)
                                    .map(method -> " with the method " + method)
                                    .orElse(""));
                    consider(new GridSearch(bench, base, trial -> trial.fits() || trial.isFarCloserThan(probe), largest)
                            .search());
                }
            }
        }

        private void consider(List<Trial> candidates) {
            for (Trial finalist : probe.bestOf(candidates)) {
                if (!explainsAll()) {
                    bench.onAll(finalist.change(), instructions).ifPresent(this::judge);
                }
            }
        }

        private void judge(Trial whole) {
            if (whole.reproduced() > before.reproduced()) {
                add(whole, instructions, "");
            }
            if (whole.isCloserThan(before) && !whole.fits()) {
                List<Comparison> changed = bench.planned(table, whole.change(), instructions);
                double tolerance =
                        whole.toleranceNeeded(changed.stream().map(Trial::near).toList());
                Instructions wider = instructions.withTableTolerance(tolerance);
                String condition = ", within " + Digits.exact(tolerance) + " (" + whole.reproduced()
                        + " to the table's own tolerance),";
                // A tolerance can be fitted to any one value.
                bench.onAll(whole.change(), wider)
                        .filter(loose -> loose.reproduced() > whole.reproduced() + 1)
                        .ifPresent(loose -> add(loose, wider, condition));
            }
        }
    }

    private void add(Trial trial, Instructions given, String condition) {
        Choices change = trial.change();
        // A flag yields to what a heading, column or sub-heading says.
        Optional<String> nearer = change.settings().stream()
                .flatMap(setting -> values.stream().flatMap(value -> value.entry().settings().get(setting).stream()))
                .map(value -> ", in place of what the " + value.origin().place() + " says,")
                .findFirst();
        found.add(new Cause(
                inWords(change) + (nearer.orElse("") + condition).replace(",,", ","),
                trial.reproduced(),
                nearer.isPresent()
                        ? ""
                        : ShellCommand.of(table, given.suiting(change).with(change))));
    }

    /** Such as "a 41x11 grid with method=thesis". */
    private static String inWords(Choices change) {
        List<String> parts = new ArrayList<>();
        change.text(PositroniumCatalogue.N1)
                .ifPresent(n1 -> parts.add(
                        "a " + n1 + "x" + change.text(PositroniumCatalogue.N2).orElseThrow() + " grid"));
        Choices rest = change.without(PositroniumCatalogue.N1).without(PositroniumCatalogue.N2);
        rest.settings()
                .forEach(setting -> parts.add(setting + "=" + rest.text(setting).orElseThrow()));
        return String.join(" with ", parts);
    }
}
