package lightfront.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import lightfront.calculation.SpectrumCache;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.table.Entry;
import lightfront.table.Quantity;
import lightfront.table.Source;
import lightfront.table.Table;
import org.jspecify.annotations.Nullable;

/** Checks a table of levels, the thesis's or anyone's. Rows meet states one to one, by term. */
final class TableAudit implements Part {
    private final Table table;
    private final Errata errata;
    private final SpectrumCache spectra;
    private final Hints hints;
    private final Corrections corrections;
    private final List<Item> items;
    /** The highest shell that each run needs, so that it is computed once. */
    private final Map<Item.Run, Integer> shells = new LinkedHashMap<>();

    /** Which row first laid claim to a quantity of a state. */
    private final Map<Claim, Entry> claims = new HashMap<>();

    private record Claim(
            Item.Run run, Quantity quantity, @Nullable Term term) {}

    TableAudit(Source source, Flags flags, Errata errata, SpectrumCache spectra) {
        this.table = Table.read(source, flags.mapping());
        this.errata = errata;
        this.spectra = spectra;
        this.hints = new Hints(spectra);
        this.corrections = new Corrections(table.name(), errata, spectra);
        this.items =
                new Plan(table, flags).items().stream().map(corrections::apply).toList();
        items.stream().filter(Plan::needsSolver).forEach(item -> shells.merge(item.run(), item.shell(), Math::max));
    }

    String name() {
        return table.name();
    }

    @Override
    public Set<Item.Run> runs() {
        return shells.keySet();
    }

    @Override
    public Findings.Section check() {
        List<String> notes = new ArrayList<>(table.notes());
        shells.forEach((run, shell) -> spectra.upToShell(run.model(), run.method(), shell).warnings().stream()
                .filter(warning -> !notes.contains(warning))
                .forEach(notes::add));
        if (items.stream().anyMatch(item -> item.rank() >= 0)) {
            notes.add("the table has no terms, so its rows were matched to the states in order of mass");
        }
        List<Check> checks = new ArrayList<>();
        OptionalDouble errorTolerance = table.preamble().tolerance("error");
        corrections.caption(table.preamble().setup(), items).ifPresent(checks::add);
        for (Item item : items) {
            corrections.label(item).ifPresent(checks::add);
            checks.add(errata.judge(check(item)));
            // A table that gives its errors a tolerance wants them recomputed.
            if (errorTolerance.isPresent() && item.entry().printed().error().isPresent()) {
                Check.Place place = item.place(table.name(), "error");
                checks.add(
                        errata.judge(Estimates.check(place, item, shell(item), errorTolerance.getAsDouble(), spectra)));
            }
        }
        return Part.section(table.name(), table.preamble(), checks, notes);
    }

    private Check check(Item item) {
        Entry entry = item.entry();
        Check.Place place = item.place(table.name(), entry.quantity().toString());
        if (!entry.remark().isEmpty()) {
            return Formulas.namedRow(place, entry, item.run().model());
        }
        return switch (entry.quantity()) {
            case DIFFERENCE, PERCENT -> Formulas.arithmetic(place, entry);
            case PERTURBATIVE -> Formulas.perturbative(place, entry, item.run().model());
            case CHARGE_PARITY, T_PARITY -> Check.numeric(place, entry.printed(), parity(item), 0);
            default -> level(place, item);
        };
    }

    private int shell(Item item) {
        return shells.getOrDefault(item.run(), 1);
    }

    private double parity(Item item) {
        Optional<State> state = Optional.ofNullable(item.term())
                .flatMap(term -> spectra.find(item.run().model(), item.run().method(), term));
        return state.map(found -> item.entry().quantity() == Quantity.CHARGE_PARITY
                        ? found.c()
                        : found.h().stream().asDoubleStream().findFirst().orElse(Double.NaN))
                .orElse(Double.NaN);
    }

    private Check level(Check.Place place, Item item) {
        Entry entry = item.entry();
        Term term = Level.termOf(entry.quantity(), item.state(spectra));
        Level level = item.level(spectra);
        Check check = Check.numeric(place, entry.printed(), level.value(), item.allowed(level))
                .about(new Check.Subject(
                        item.run().model(),
                        item.run().method(),
                        entry.quantity(),
                        term,
                        entry.printed().error(),
                        item.blurredBy(level)));
        if (entry.quantity().isMassOfRow() && term != null && !term.equals(entry.term())) {
            check = check.noting("checked against " + term);
        }
        if (Double.isNaN(level.value())) {
            check = check.noting(whyMissing(item, term));
        }
        if (check.verdict() == Verdict.MISMATCH && errata.at(place).isEmpty()) {
            check = check.noting(hints.explain(item, shell(item)));
        }
        Entry first = claims.computeIfAbsent(new Claim(item.run(), entry.quantity(), term), claim -> entry);
        return first.index() == entry.index() || term == null
                ? check
                : check.judged(Verdict.MISMATCH, null)
                        .noting("a duplicate: line " + first.line() + " already gives this state");
    }

    private String whyMissing(Item item, @Nullable Term term) {
        int jz = item.run().model().jz();
        if (term != null && !term.occursAt(jz)) {
            return term + " does not exist at J_z = " + jz;
        }
        return term != null
                        && spectra.find(item.run().model(), item.run().method(), term)
                                .isPresent()
                ? "M^2 is negative, so this quantity does not exist"
                : "the state is not bound, or lies beyond what the grid resolves";
    }
}
