package lightfront.audit.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import lightfront.model.BadInputException;
import lightfront.problem.Problem;
import lightfront.problem.Quantity;
import lightfront.problem.Refinement;
import lightfront.settings.Choices;
import lightfront.settings.Numbers;
import lightfront.settings.Origin;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.table.Table;
import lightfront.table.Wording;
import lightfront.table.remark.Directives;
import lightfront.table.value.Entry;
import lightfront.table.value.Particle.Family;
import lightfront.table.value.Printed;
import lightfront.table.value.StateLabel;
import lightfront.table.value.Unchecked;

/** Decides, before anything is computed, which run, state and tolerance each entry of a table is held to. */
public final class ComparisonPlan {
    /** The solver is asked for no less than this part of its usual tolerance. */
    private static final double FINEST = 0.01;

    /** Up to so many thousands of MeV are as likely a meson's as a number with three decimals. */
    private static final double MOST_THOUSANDS = 100;

    /** An entry that cannot be compared, and why. */
    public record Omission(Entry entry, String reason) {}

    private final Table table;
    private final Instructions instructions;
    private final Choices forced;
    private final Choices flags;
    private final Choices outer;
    private final boolean hasBinding;
    private final Map<List<Object>, ResolvedSettings> setups = new HashMap<>();
    private final Map<Entry, SystemOfRow> systems = new HashMap<>();
    private final boolean negativeBinding;

    /** @param forced settings that beat all that the table says, for trying out a change */
    public ComparisonPlan(Table table, Instructions instructions, Choices forced) {
        this.table = table;
        this.instructions = instructions;
        Origin outside = instructions.wording().origin();
        this.forced = forced.from(outside);
        this.flags = instructions.settings().from(outside);
        this.hasBinding =
                table.entries().stream().anyMatch(entry -> entry.quantity().isBindingCoefficient());
        this.outer = flags.over(table.settings()).over(instructions.defaults().from(Origin.FIRST_RELEASE));
        // A bound state's binding energy has one sign, so a column of negative ones follows the other convention.
        this.negativeBinding = table.entries().stream()
                .filter(entry -> entry.quantity().is(Quantity.Trait.EITHER_SIGN))
                .noneMatch(entry -> entry.printed().value() >= 0);
    }

    public List<Omission> omissions() {
        return table.entries().stream()
                .flatMap(entry -> obstacleTo(entry).map(reason -> new Omission(entry, reason)).stream())
                .toList();
    }

    /** One for each entry that is not omitted. */
    public List<Comparison> all() {
        List<Comparison> drafts = table.entries().stream()
                .filter(entry -> obstacleTo(entry).isEmpty())
                .map(entry -> table.source().at(entry.line(), () -> draft(entry)))
                .toList();
        requireMentionsSettled(drafts);
        Families.requireApart(table.source(), drafts);
        double share = shareOfUsualTolerance(drafts);
        return Ranks.given(drafts).stream()
                .map(draft ->
                        draft.with(draft.run().aimingAt(goal(draft.problem().usualTolerance(), share))))
                .map(this::withinLimit)
                .toList();
    }

    /** Those that a change of the model could mend. */
    public List<Comparison> ofModel() {
        return all().stream().filter(Comparison::dependsOnModel).toList();
    }

    private Optional<String> obstacleTo(Entry entry) {
        return system(entry)
                .obstacle()
                .or(() -> setup(entry).obstacleTo(entry, instructions.quantities()))
                .or(() -> quarksAgainst(entry));
    }

    /** What we saved has the names of its system whatever its quarks weigh. */
    private Optional<String> quarksAgainst(Entry entry) {
        boolean saved = table.directives().text(Directives.SAVED_TOLERANCE).isPresent();
        return saved ? Optional.empty() : Families.obstacle(system(entry).namedFamily(), setup(entry));
    }

    /** A setting that the text names without a value must get one from somewhere, since its default may not be meant. */
    private void requireMentionsSettled(List<Comparison> values) {
        Predicate<Setting<?>> isOpen = setting -> values.stream().noneMatch(value -> value.states(setting))
                && values.stream()
                        .anyMatch(value -> value.run().catalogue().own(setting).isPresent());
        for (Unchecked doubt : table.unchecked()) {
            Optional<Setting<?>> open = doubt.reason().equals(Unchecked.NOT_UNDERSTOOD)
                    ? doubt.mention().filter(isOpen)
                    : Optional.empty();
            if (open.isPresent()) {
                String complaint =
                        "the " + doubt.column() + " mentions " + open.get() + " and does not say plainly which holds; ";
                throw table.source()
                        .error(doubt.line(), complaint + instructions.wording().remedy(open.get()));
            }
        }
    }

    private SystemOfRow system(Entry entry) {
        return systems.computeIfAbsent(entry, first -> {
            Choices stated = stated(entry).over(table.standing().of(Family.UNKNOWN));
            SystemOfRow system = new SystemOfRow(entry.label(), stated, hasBinding, instructions.wording());
            return entry.operands().isEmpty() ? table.source().at(entry.line(), system::required) : system;
        });
    }

    private Choices stated(Entry entry) {
        if (!entry.operands().isEmpty()) {
            // Arithmetic on other columns needs no model.
            return Choices.parse("alpha=1; cutoff=1");
        }
        Choices stated = forced.over(entry.settings().over(outer)).over(impliedMethod(entry));
        if (stated.text(PositroniumCatalogue.METHOD).orElse("spectral").equals("spectral")) {
            stated = stated.without(Origin.POINTS);
        }
        // A row of theory has a name where the cutoff would be, and does not depend on it.
        return entry.remark().isEmpty() ? stated : stated.with(PositroniumCatalogue.CUTOFF, "1");
    }

    /** A table that gives the size of its grid was computed on one. */
    private Choices impliedMethod(Entry entry) {
        return PositroniumCatalogue.GRID_ONLY.stream()
                .filter(entry.settings().without(Origin.POINTS).over(table.settings())::has)
                .findFirst()
                .map(setting -> Choices.NONE
                        .with(PositroniumCatalogue.METHOD, "grid")
                        .from(new Origin("implied by " + setting, 0)))
                .orElse(Choices.NONE);
    }

    private ResolvedSettings setup(Entry entry) {
        SystemOfRow system = system(entry);
        Family family = system.isMeson() ? system.family() : Family.UNKNOWN;
        Choices stated = system.isMeson() ? ofMeson(entry, family) : system.stated();
        return setups.computeIfAbsent(
                List.of(stated, family),
                first -> ResolvedSettings.of(stated, family, instructions.wording(), table.source(), entry.line()));
    }

    /** With the parameters of its family, and with its quarks and its basis in one form. */
    private Choices ofMeson(Entry entry, Family family) {
        Choices standing = table.standing().of(family);
        List<Choices> places = List.of(forced, entry.settings(), flags, table.settings(), standing);
        QuarkMasses masses = new QuarkMasses(family, instructions.wording().origin());
        return BasisSizes.in(masses.in(stated(entry).over(standing), places), places);
    }

    private Comparison draft(Entry entry) {
        ResolvedSettings setup = setup(entry);
        Problem problem = setup.configuration().problem();
        Wording wording = instructions.wording();
        Quantity quantity = entry.quantity();
        if (instructions.solverTolerance().isPresent() && problem.hasFixedGrid()) {
            throw new BadInputException(wording.option("tolerance") + " applies only to the spectral method; "
                    + wording.option("table-tolerance") + " sets that of the comparison");
        }
        double sign = quantity.is(Quantity.Trait.EITHER_SIGN) && negativeBinding ? -1 : 1;
        Comparison bare = new Comparison(
                entry.in(problem.scheme()),
                instructions.quantities().find(quantity, problem).orElseThrow(),
                setup,
                setup.configuration(),
                null,
                -1,
                sign * setup.factor(setup.unitOf(entry)) * setup.roundingOf(entry),
                new Printed.Bar(0, 0));
        Comparison draft = bare.with(bare.label().term().orElse(null));
        boolean goesByOrder =
                quantity.isMassOfRow() || ((quantity.isObservable() || quantity.isLevel()) && hasState(entry));
        if (draft.term() == null && quantity.needsState() && !goesByOrder) {
            throw new BadInputException(quantity + " needs a column of terms");
        }
        if (entry.printed().commaInDoubt()
                && problem.frame().hasPhysicalUnit()
                && bare.factor() > 1
                && Math.abs(bare.printed()) < MOST_THOUSANDS) {
            throw new BadInputException(bare.commaInDoubt());
        }
        if (quantity.isObservable()) {
            problem.require(1, Refinement.WAVEFUNCTIONS);
        }
        if (quantity.is(Quantity.Trait.AT_TRANSFER) && entry.transfer().isEmpty()) {
            throw new BadInputException("a " + quantity.title() + " needs its Q^2, in a column or in a heading such as "
                    + quantity + "(Q^2=0.5)");
        }
        if (draft.label().outcome().state().isPresent()
                && quantity.states() == 2
                && draft.label().outcome().state().flatMap(StateLabel::term).isEmpty()) {
            throw new BadInputException("the final state of " + draft.label() + " does not exist in this system");
        }
        return draft.allowing(Allowance.of(draft, table.directives(), instructions.tableTolerance()));
    }

    private boolean hasState(Entry entry) {
        return !entry.label().isEmpty()
                || table.entries().stream()
                        .anyMatch(other -> other.index() == entry.index()
                                && other.quantity().isMassOfRow());
    }

    /** What we saved at a loose tolerance is recomputed at the same, since its last digits are those of that run. */
    private double goal(double usual, double share) {
        Optional<Double> saved =
                table.directives().text(Directives.SAVED_TOLERANCE).flatMap(Numbers::read);
        return instructions
                .solverTolerance()
                .orElse(saved.filter(loose -> loose > usual && loose <= 1).orElse(share * usual));
    }

    /** A tenth of the tightest tolerance, so that the solver's error does not loosen the table's. */
    private static double shareOfUsualTolerance(List<Comparison> drafts) {
        double tightest = drafts.stream()
                .filter(draft -> draft.needsSolver() && draft.quantity().isLevel() && Double.isFinite(draft.printed()))
                .mapToDouble(draft ->
                        Math.min(draft.allowed().above(), draft.allowed().below()) / draft.resolution())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return Math.max(FINEST, Math.min(1, tightest / 10));
    }

    private Comparison withinLimit(Comparison value) {
        Problem problem = value.problem();
        // A basis may hold only a few states of each shell, and so reach terms far beyond the whole shells.
        boolean beyondShells = value.needsSolver()
                && problem.statesWithin(value.shell()) > Problem.MAX_STATES
                && (value.term() == null || !problem.reaches(value.term()));
        if (value.rank() >= Problem.MAX_STATES || beyondShells) {
            throw table.source()
                    .error(
                            value.line(),
                            "this row lies beyond the limit of " + Problem.MAX_STATES + " states in one sector");
        }
        return value;
    }
}
