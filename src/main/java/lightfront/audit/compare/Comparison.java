package lightfront.audit.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lightfront.document.Markup;
import lightfront.observable.Observable;
import lightfront.problem.Definition;
import lightfront.problem.Problem;
import lightfront.problem.Quantity;
import lightfront.problem.Query;
import lightfront.problem.SolutionCache;
import lightfront.problem.TermScheme;
import lightfront.settings.Configuration;
import lightfront.settings.Numbers;
import lightfront.settings.Setting;
import lightfront.spectrum.Term;
import lightfront.table.value.Entry;
import lightfront.table.value.Printed;
import lightfront.table.value.StateLabel;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a table with the calculation that should give it.
 *
 * @param run the problem to solve: that of the setup, after any erratum and at the tolerance that the table needs
 * @param term the state that the entry is checked against, after any erratum on its label
 * @param rank for a row without a whole term, its place by mass among the rows with its label, from 0; otherwise −1
 * @param factor the printed number that stands for 1 in the problem's own unit
 * @param allowed what the table allows above and below the printed value, without the solver's error
 */
public record Comparison(
        Entry entry,
        Definition definition,
        ResolvedSettings setup,
        Configuration run,
        @Nullable Term term,
        int rank,
        double factor,
        Printed.Bar allowed) {
    /** The relative error of an observable beyond which the solver has missed its goal; small values have absolute goals. */
    private static final double OBSERVABLE_SLACK = 1e-3;

    /** No sector's lowest states reach beyond this shell. */
    private static final int LAST_SHELL = 24;

    public Comparison with(Configuration other) {
        return new Comparison(entry, definition, setup, other, term, rank, factor, allowed);
    }

    public Comparison with(@Nullable Term other) {
        return new Comparison(entry, definition, setup, run, other, -1, factor, allowed);
    }

    Comparison ranked(int place) {
        return new Comparison(entry, definition, setup, run, term, place, factor, allowed);
    }

    Comparison allowing(Printed.Bar bar) {
        return new Comparison(entry, definition, setup, run, term, rank, factor, bar);
    }

    public Problem problem() {
        return run.problem();
    }

    public Quantity quantity() {
        return entry.quantity();
    }

    public double printed() {
        return entry.printed().value();
    }

    public int line() {
        return entry.line();
    }

    /** Whether the file or the caller gives a setting for it. */
    public boolean states(Setting<?> setting) {
        return setup.stated().has(setting);
    }

    /** What its row says of its state. */
    public StateLabel label() {
        return entry.label();
    }

    /** Whether it is a value of perturbation theory, by its column or by the name of its row. */
    public boolean isTheory() {
        return !entry.remark().isEmpty() || quantity().kind() == Quantity.Kind.THEORY;
    }

    public boolean needsSolver() {
        return !isTheory() && entry.operands().isEmpty();
    }

    /** Whether a change of the model could mend it. */
    public boolean dependsOnModel() {
        return needsSolver() && (quantity().isLevel() || quantity().isObservable());
    }

    /** How finely the solver usually tells the printed number. An observable is about as exact as a level, relatively. */
    public double resolution() {
        return quantity().isObservable()
                ? problem().usualTolerance() * Math.abs(printed())
                : Math.abs(factor) * definition.resolution(problem());
    }

    /** What the printed digits alone allow. A dumped double claims no more than the solver usually gives. */
    public double digits() {
        double usual = quantity().isObservable() ? Observable.ACCURACY * Math.abs(printed()) : resolution();
        return Math.max(entry.printed().halfUnit(), entry.printed().dumped() ? usual : 0);
    }

    /** The highest shell that it needs. */
    public int shell() {
        TermScheme scheme = problem().scheme();
        Term known = quantity().about().orElse(term);
        if (known != null) {
            return statesFrom(known).stream().mapToInt(scheme::shellOf).max().orElseThrow();
        }
        IntPredicate reachesRank = shell -> scheme.upToShell(shell, problem().jz()).stream()
                        .filter(label()::admits)
                        .count()
                > rank;
        return IntStream.rangeClosed(1, LAST_SHELL)
                .filter(reachesRank)
                .findFirst()
                .orElse(1);
    }

    /** Its term, or else that of the state at its rank; null if there is no such state. */
    public @Nullable Term state(SolutionCache cache) {
        if (rank < 0) {
            return quantity().about().orElse(term);
        }
        return cache.upToShell(problem(), shell()).terms().stream()
                .filter(label()::admits)
                .skip(rank)
                .findFirst()
                .orElse(null);
    }

    /** A state, followed by the row's final state if the quantity takes one. */
    public List<Term> statesFrom(Term state) {
        return quantity().states() == 1 || label().outcome().state().isEmpty()
                ? List.of(state)
                : List.of(
                        state,
                        label().outcome().state().flatMap(StateLabel::term).orElseThrow());
    }

    /** What its row asks for, if it is about this state. */
    public Query query(Term state) {
        OptionalDouble q2 = entry.transfer().stream()
                .mapToDouble(printed -> printed.value() / setup.factor(printed.unit()))
                .findFirst();
        return new Query(definition, statesFrom(state), q2);
    }

    /** In the unit of the printed number. */
    public Prediction predicted(SolutionCache cache) {
        return predicted(cache, state(cache));
    }

    private Prediction predicted(SolutionCache cache, @Nullable Term state) {
        return Prediction.of(Optional.ofNullable(state).flatMap(known -> cache.value(problem(), query(known))))
                .times(factor);
    }

    /** Perturbation theory for the printed term, whichever state the row's own value belongs to. */
    public Optional<Prediction> perturbative(int order) {
        Term printed = quantity().about().or(label()::term).orElse(null);
        // Where there is a formula, a row that names no state cannot meet it.
        return definition.perturbative(problem(), printed == null ? Term.SINGLET : printed, order).stream()
                .mapToObj(exact -> new Prediction(printed == null ? Double.NaN : exact, 0).times(factor))
                .findFirst();
    }

    /** What the table allows on the side of the prediction, with the solver's error. */
    public double tolerance(Prediction predicted) {
        return widened(predicted.value() > printed() ? allowed.above() : allowed.below(), predicted);
    }

    /** A fixed grid's value is exact but for its counterterms, whose error sets a floor. Any other error is added. */
    private double widened(double own, Prediction predicted) {
        return problem().hasFixedGrid() && needsSolver() ? Math.max(own, resolution()) : own + predicted.error();
    }

    /** Whether the solver missed its goal, by more than the table allows. */
    public boolean blurredBy(Prediction predicted) {
        return problem().tolerance().stream()
                .map(goal -> quantity().isObservable()
                        ? OBSERVABLE_SLACK * Math.abs(printed())
                        : goal / problem().usualTolerance() * resolution())
                .anyMatch(goal -> predicted.error() > Math.max(allowed.widest(), goal));
    }

    public boolean agreesWith(Prediction predicted) {
        return agree(printed(), predicted.value(), tolerance(predicted));
    }

    /** Whether it agrees without the help of an error or a tolerance of the table's. */
    public boolean meetsDigits(Prediction predicted) {
        return agree(printed(), predicted.value(), widened(digits(), predicted));
    }

    /** Nothing that is not finite agrees with anything, itself included. */
    public static boolean agree(double published, double computed, double tolerance) {
        // Decimal numbers that differ by exactly the tolerance must not fail on their rounding to binary.
        return Double.isFinite(published)
                && Double.isFinite(tolerance)
                && Math.abs(published - computed) <= tolerance + 4 * Math.ulp(published);
    }

    /** How far the model is from the printed number. */
    public double miss(SolutionCache cache) {
        return Math.abs(predicted(cache).value() - printed());
    }

    public boolean reproduced(SolutionCache cache) {
        return agreesWith(predicted(cache));
    }

    /** The states up to a shell whose mass the printed number could be, the nearest first. */
    public List<Term> fittingStates(SolutionCache cache, int shell) {
        if (!quantity().isMassOfRow() && !quantity().isBindingCoefficient()) {
            return List.of();
        }
        return cache.upToShell(problem(), shell).terms().stream()
                .filter(other -> agreesWith(predicted(cache, other)))
                .sorted(Comparator.comparingDouble(
                        other -> Math.abs(predicted(cache, other).value() - printed())))
                .toList();
    }

    /** Makes each run once, for the most states that any of the values needs. */
    public static void solveAll(List<Comparison> values, SolutionCache cache) {
        values.stream()
                .sorted(Comparator.comparingInt(value -> -value.shell()))
                .forEachOrdered(value -> cache.upToShell(value.problem(), value.shell()));
    }

    /** Equal for two values that would give the same number of a state. */
    public List<Object> claimOn(Term state) {
        return List.of(
                problem(),
                quantity(),
                factor,
                entry.transfer(),
                statesFrom(state),
                label().outcome().products());
    }

    /** What to say of a printed number such as 3,031 that may be in thousands. */
    public String commaInDoubt() {
        return "under " + Markup.quoted(setup.headingOf(entry)) + ", "
                + Numbers.ambiguity(entry.printed().text().replace('.', ','));
    }

    /** A term as the table's system writes it. */
    public String text(Term state) {
        return problem().scheme().text(state);
    }
}
