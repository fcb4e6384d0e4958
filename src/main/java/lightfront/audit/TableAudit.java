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
import lightfront.calculation.SpectrumCache;
import lightfront.document.Source;
import lightfront.settings.Choices;
import lightfront.settings.Setting;
import lightfront.solver.Method;
import lightfront.spectrum.Spectrum;
import lightfront.table.Entry;
import lightfront.table.Quantity;
import lightfront.table.Table;
import lightfront.table.Unchecked;

/** Checks one table, and gives each of its numbers a verdict. */
public final class TableAudit implements Auditable {
    /** After so many runs that neither converge nor match, the rest of a table is not worth the solver's time. */
    private static final int MAX_HOPELESS = 2;

    private final String name;
    private final Table table;
    private final AuditOptions options;
    private final Errata errata;
    private final SpectrumCache spectra;
    private final Hints hints;
    private final Corrections corrections;
    private final List<Comparison> values;
    private final List<Entry> withoutMass;
    private final StateChecks states;
    /** The highest shell that each run needs, so that it is computed once. */
    private final Map<SolverRun, Integer> shells = new LinkedHashMap<>();

    TableAudit(String name, Table table, AuditOptions options, Errata errata, SpectrumCache spectra) {
        this.name = name;
        this.table = table;
        this.options = options;
        this.errata = errata;
        this.spectra = spectra;
        this.hints = new Hints(spectra, options.wording());
        this.corrections = new Corrections(name, errata, spectra);
        ComparisonPlan plan = new ComparisonPlan(table, options, Choices.NONE);
        this.states = new StateChecks(table, errata, hints, spectra);
        this.withoutMass = plan.withoutMass();
        this.values = plan.all().stream().map(corrections::apply).toList();
        if (values.isEmpty()) {
            throw table.source().error(withoutMass.get(0).line(), needsMass(withoutMass.get(0)));
        }
        values.stream()
                .filter(Comparison::needsSolver)
                .forEach(value -> shells.merge(value.run(), value.shell(), Math::max));
    }

    /** For a file that must hold just one table. */
    public static TableAudit ofOnlyTable(Source source, Choices defaults, Errata errata, SpectrumCache spectra) {
        List<TableAudit> tables =
                new FileAudit(source, AuditOptions.NONE.withDefaults(defaults), errata, spectra).tables();
        if (tables.size() > 1) {
            throw source.error("a golden file holds one table, and this has " + tables.size());
        }
        return tables.get(0);
    }

    /** Whether the effort of one of its runs has no bound that is known beforehand. */
    public boolean costly() {
        return runs().stream().anyMatch(run -> run.method() instanceof Method.Spectral);
    }

    private String needsMass(Entry entry) {
        return (entry.transfer().isPresent()
                        ? "Q^2 in physical units"
                        : entry.quantity() + " in "
                                + (entry.measure().isPhysical()
                                        ? entry.measure().unit()
                                        : entry.quantity() == Quantity.LIFETIME ? "seconds" : "a physical unit"))
                + " needs the fermion's mass; give it with " + options.wording().option("mass");
    }

    public String name() {
        return name;
    }

    @Override
    public Set<SolverRun> runs() {
        return shells.keySet();
    }

    @Override
    public void withoutHints() {
        hints.giveUp();
    }

    @Override
    public Findings.Section check() {
        List<String> notes = new ArrayList<>(TableNotes.of(table, options, values));
        Set<SolverRun> solved = solve(notes);
        List<Check> checks = new ArrayList<>();
        List<String> wide = new ArrayList<>();
        int labels = table.labelCount();
        corrections.caption(table.settings(), values).ifPresent(checks::add);
        for (Comparison value : values) {
            Check.Place place = value.place(name, value.setup().headingOf(value.entry()));
            if (value.needsSolver() && !solved.contains(value.run())) {
                checks.add(Check.unchecked(
                        place,
                        Check.Value.of(value.entry().printed()),
                        "not run, because cheaper rows neither converged nor matched"));
            } else if (value.quantity() != Quantity.WEIGHT) {
                List<Check> own = checks(place, value);
                checks.addAll(own);
                if (value.needsSolver() && own.stream().allMatch(check -> check.verdict() == Verdict.REPRODUCED)) {
                    Neighbours.of(value, shell(value), spectra).ifPresent(wide::add);
                }
            } else if (value.reproduced(spectra)) {
                labels++;
            } else {
                checks.add(Check.unchecked(
                        place, Check.Value.of(value.entry().printed()), "the weight of the term is not the model's"));
            }
        }
        Auditable.requireSomeChecked(name, checks);
        table.contradictions()
                .forEach(found -> checks.add(Check.decided(
                                new Check.Place(name, found.state(), "label", found.line()),
                                Check.Value.ofText(found.label()),
                                Check.Value.ofText(found.state()),
                                Double.NaN,
                                false)
                        .noting("the label does not fit the state")));
        withoutMass.forEach(entry -> checks.add(Check.unchecked(
                new Check.Place(name, entry.row(), entry.heading(), entry.line()),
                Check.Value.of(entry.printed()),
                needsMass(entry))));
        values.stream()
                .filter(Comparison::lacksGridForItsPoints)
                .map(Comparison::entry)
                .map(entry -> new Check.Place(name, entry.row(), "N", entry.line()))
                .distinct()
                .forEach(place -> checks.add(Check.unchecked(
                        place,
                        Check.Value.NONE,
                        "N counts the points of a grid only with "
                                + options.wording().choice("method", "grid"))));
        table.unchecked().stream()
                .filter(number -> number.mention().filter(this::isStated).isEmpty())
                .forEach(number -> checks.add(unchecked(name, number)));
        boolean explained =
                options.explains() && checks.stream().anyMatch(check -> check.verdict() == Verdict.MISMATCH);
        return new Findings.Section(
                name,
                table.directives().text("caption").orElse(table.caption()),
                List.copyOf(checks),
                List.copyOf(notes),
                table.directives().text("figure"),
                labels,
                Neighbours.warning(wide),
                explained
                        ? Optional.of(new Explainer(table, options, spectra, GridSearch.LARGEST).explain())
                        : Optional.empty());
    }

    private boolean isStated(Setting<?> setting) {
        return values.stream()
                .anyMatch(value -> value.setup().stated().get(setting).isPresent());
    }

    static Check unchecked(String table, Unchecked number) {
        return Check.unchecked(
                new Check.Place(table, number.row(), number.column(), number.line()),
                Check.Value.ofText(number.text()),
                number.reason());
    }

    /** The cheap runs first. Returns those that were made, and notes their warnings once. */
    private Set<SolverRun> solve(List<String> notes) {
        Set<SolverRun> solved = new HashSet<>();
        int hopeless = 0;
        for (SolverRun run : shells.keySet().stream()
                .sorted(Comparator.comparingDouble(SolverRun::cost))
                .toList()) {
            if (hopeless == MAX_HOPELESS) {
                break;
            }
            Spectrum spectrum = run.upToShell(spectra, shells.getOrDefault(run, 1));
            spectrum.warnings().stream()
                    .filter(warning -> !notes.contains(warning))
                    .forEach(notes::add);
            solved.add(run);
            boolean fails = !spectrum.converged()
                    && values.stream()
                            .noneMatch(value ->
                                    value.needsSolver() && value.run().equals(run) && value.reproduced(spectra));
            hopeless += fails ? 1 : 0;
        }
        return solved;
    }

    private List<Check> checks(Check.Place place, Comparison value) {
        List<Check> checks = new ArrayList<>();
        corrections.label(value).ifPresent(checks::add);
        checks.add(errata.judge(check(place, value)));
        // A table that gives its errors a tolerance wants them recomputed.
        OptionalDouble errorTolerance = table.directives().tolerance("error");
        if (errorTolerance.isPresent() && value.entry().printed().error().isPresent()) {
            checks.add(errata.judge(GridErrorCheck.check(
                    value.place(name, "error"), value, shell(value), errorTolerance.getAsDouble(), spectra)));
        }
        List<Check.Parameter> parameters =
                value.entry().operands().isEmpty() ? value.setup().parameters(value.entry()) : List.of();
        return checks.stream().map(check -> check.restingOn(parameters)).toList();
    }

    private Check check(Check.Place place, Comparison value) {
        Entry entry = value.entry();
        if (!entry.remark().isEmpty()) {
            return Formulas.namedRow(place, entry, value.run().model());
        }
        return switch (entry.quantity()) {
            case DIFFERENCE, PERCENT -> corrections.arithmetic(place, entry);
            case PERTURBATIVE -> Formulas.perturbative(place, entry, value.run().model());
            case CHARGE_PARITY, T_PARITY ->
                Check.numeric(place, entry.printed(), value.predicted(spectra).value(), 0);
            default -> states.check(place, value, shell(value));
        };
    }

    private int shell(Comparison value) {
        return shells.getOrDefault(value.run(), 1);
    }
}
