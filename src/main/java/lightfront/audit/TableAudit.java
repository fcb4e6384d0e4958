package lightfront.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import lightfront.audit.compare.Comparison;
import lightfront.audit.compare.ComparisonPlan;
import lightfront.audit.compare.Mentions;
import lightfront.audit.search.Cause;
import lightfront.audit.search.CommonShift;
import lightfront.audit.search.Explainer;
import lightfront.audit.search.Hints;
import lightfront.audit.search.NearMiss;
import lightfront.problem.Problem;
import lightfront.problem.Quantity;
import lightfront.problem.Solution;
import lightfront.problem.SolutionCache;
import lightfront.settings.Choices;
import lightfront.table.Table;
import lightfront.table.value.Unchecked;

/** Checks one table, and gives each of its numbers a verdict. */
public final class TableAudit implements Auditable {
    /** After so many runs that neither converge nor match, the rest of a table is not worth the solver's time. */
    private static final int MAX_HOPELESS = 2;

    private final String name;
    private final Table table;
    private final AuditOptions options;
    private final Errata errata;
    private final SolutionCache cache;
    private final Hints hints;
    private final Corrections corrections;
    private final List<Comparison> values;
    private final List<ComparisonPlan.Omission> omissions;
    private final StateChecks states;

    /** The highest shell that each run needs, so that it is computed once. */
    private final Map<Problem, Integer> shells = new LinkedHashMap<>();

    TableAudit(String name, Table table, AuditOptions options, Errata errata, SolutionCache cache) {
        this.name = name;
        this.table = table;
        this.options = options;
        this.errata = errata;
        this.cache = cache;
        this.hints = new Hints(cache, options.instructions().wording());
        this.corrections = new Corrections(name, errata, cache);
        this.states = new StateChecks(table, errata, hints, cache);
        ComparisonPlan plan = new ComparisonPlan(table, options.instructions(), Choices.NONE);
        this.omissions = plan.omissions();
        this.values = plan.all().stream().map(corrections::apply).toList();
        if (values.isEmpty()) {
            throw table.source()
                    .error(omissions.get(0).entry().line(), omissions.get(0).reason());
        }
        Mentions.requireSettled(table, values, List.of());
        values.stream()
                .filter(Comparison::needsSolver)
                .forEach(value -> shells.merge(value.problem(), value.shell(), Math::max));
    }

    List<Comparison> values() {
        return values;
    }

    List<Unchecked> valueless() {
        return table.valueless();
    }

    public String name() {
        return name;
    }

    @Override
    public Set<Problem> runs() {
        return shells.keySet();
    }

    @Override
    public void withoutHints() {
        hints.giveUp();
    }

    @Override
    public Findings.Section check() {
        TableNotes remarks = new TableNotes(table, options.instructions(), values);
        List<String> notes = remarks.all();
        Set<Problem> solved = solve(notes);
        List<Check> checks = new ArrayList<>();
        int labels = table.labelCount();
        corrections.caption(table.settings(), values).ifPresent(checks::add);
        for (Comparison value : values) {
            Check.Place place =
                    Check.Place.of(name, value.entry(), value.setup().headingOf(value.entry()));
            Check.Value printed = Check.Value.of(value.entry().printed());
            if (value.needsSolver() && !solved.contains(value.problem())) {
                checks.add(
                        Check.unchecked(place, printed, "not run, because cheaper rows neither converged nor matched"));
            } else if (value.quantity().kind() != Quantity.Kind.WEIGHT) {
                checks.addAll(checks(place, value));
            } else if (value.reproduced(cache)) {
                labels++;
            } else {
                checks.add(Check.unchecked(place, printed, "the weight of the term is not the model's"));
            }
        }
        if (checks.stream().allMatch(check -> check.subject() == null)) {
            Auditable.requireSomeChecked(name, checks);
        }
        checks.addAll(new Leftovers(name, table, values, omissions)
                .checks(options.instructions().wording()));
        boolean fails = checks.stream().anyMatch(check -> check.verdict() == Verdict.MISMATCH);
        if (fails && solved.size() == shells.size()) {
            requireDecimalCommas();
            CommonShift.of(values, cache, options.instructions().wording()).ifPresent(notes::add);
            notes.addAll(0, remarks.onFittedDefaults(value -> !value.reproduced(cache)));
        }
        if (!states.unexplained().isEmpty() && solved.size() == shells.size()) {
            NearMiss.of(table, options.instructions(), values, cache)
                    .map(NearMiss::toString)
                    .ifPresent(notes::add);
        }
        return new Findings.Section(
                name,
                table.directives().text("caption").orElse(table.caption()),
                List.copyOf(Misprint.pointedOut(checks, states.unexplained())),
                List.copyOf(notes),
                table.directives().text("figure"),
                labels,
                states.warnings(),
                fails && options.explains() ? Optional.of(explanation()) : Optional.empty());
    }

    /** A value that is about a thousand times too small, and has a comma that may part thousands, is no mismatch. */
    private void requireDecimalCommas() {
        for (Comparison value : values) {
            if (value.dependsOnModel()
                    && value.entry().printed().commaInDoubt()
                    && Math.abs(value.predicted(cache).value() / value.printed() / 1000 - 1) < 0.5) {
                throw table.source().error(value.line(), value.commaInDoubt());
            }
        }
    }

    private Explanation explanation() {
        Explainer explainer = new Explainer(table, options.instructions(), cache);
        Cause cause = explainer.explain();
        return new Explanation(
                cause.change(), cause.explained(), explainer.values(), cause.command(), explainer.tried());
    }

    /** The cheap runs first. Returns those that were made, and notes their warnings once. */
    private Set<Problem> solve(List<String> notes) {
        List<Problem> runs = new ArrayList<>(runs());
        runs.sort(Comparator.comparingDouble(Problem::cost));
        Set<Problem> solved = new HashSet<>();
        int hopeless = 0;
        for (int i = 0; i < runs.size() && hopeless < MAX_HOPELESS; i++) {
            Problem run = runs.get(i);
            Solution solution = cache.upToShell(run, shell(run));
            solution.warnings().stream()
                    .filter(warning -> !notes.contains(warning))
                    .forEach(notes::add);
            solved.add(run);
            hopeless += solution.converged() || givesSomeValue(run) ? 0 : 1;
        }
        return solved;
    }

    private boolean givesSomeValue(Problem run) {
        return values.stream()
                .anyMatch(value -> value.needsSolver() && value.problem().equals(run) && value.reproduced(cache));
    }

    private List<Check> checks(Check.Place place, Comparison value) {
        List<Check> checks = new ArrayList<>();
        corrections.label(value).ifPresent(checks::add);
        checks.add(errata.judge(check(place, value)));
        OptionalDouble errorTolerance = table.directives().tolerance("error");
        if (errorTolerance.isPresent() && value.entry().printed().error().isPresent()) {
            Check.Place ofError = Check.Place.of(name, value.entry(), "error");
            int shell = shell(value.problem());
            checks.add(errata.judge(GridErrorCheck.check(ofError, value, shell, errorTolerance.getAsDouble(), cache)));
        }
        List<Check.Parameter> parameters =
                value.entry().operands().isEmpty() ? Check.Parameter.allOf(value) : List.of();
        return checks.stream().map(check -> check.restingOn(parameters)).toList();
    }

    private Check check(Check.Place place, Comparison value) {
        if (value.isTheory()) {
            return Formulas.theory(place, value);
        }
        return switch (value.quantity().kind()) {
            case ARITHMETIC -> corrections.arithmetic(place, value.entry());
            case SIGN ->
                Check.numeric(
                        place, value.entry().printed(), value.predicted(cache).value(), 0);
            default -> states.check(place, value, shell(value.problem()));
        };
    }

    private int shell(Problem run) {
        return shells.getOrDefault(run, 1);
    }
}
