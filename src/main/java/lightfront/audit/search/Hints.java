package lightfront.audit.search;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.audit.compare.Comparison;
import lightfront.model.BadInputException;
import lightfront.numerics.NumericalFailureException;
import lightfront.problem.Problem;
import lightfront.problem.SolutionCache;
import lightfront.settings.Choices;
import lightfront.settings.Configuration;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.settings.Syntax;
import lightfront.table.Wording;

/**
 * The cheap first stage of the search, which every mismatch gets: it tries one value on the other states and sectors, and then on
 * the {@link OtherChoices} that are words. {@link Explainer} goes on from there.
 */
public final class Hints {
    /** Each costs several more runs, so a table that is wrong throughout gets hints for its first runs only. */
    private static final int MAX_RUNS = 6;

    /** After so many runs without any hint the fault lies elsewhere, as with a broken kernel. */
    private static final int MAX_FRUITLESS = 2;

    /** No hint is worth a run that costs more than this. */
    static final double MAX_COST = 15;

    private final SolutionCache cache;
    private final Wording wording;
    private final Set<Problem> tried = new HashSet<>();
    private final Set<Problem> fruitful = new HashSet<>();
    private boolean givenUp;

    public Hints(SolutionCache cache, Wording wording) {
        this.cache = cache;
        this.wording = wording;
    }

    public void giveUp() {
        givenUp = true;
    }

    /**
     * What a value that does not match would match; empty if nothing does.
     *
     * @param shell the highest that the table needs of the value's run
     */
    public String explain(Comparison value, int shell) {
        Problem problem = value.problem();
        boolean spent = tried.size() >= MAX_RUNS || tried.size() - fruitful.size() >= MAX_FRUITLESS;
        if (givenUp
                || (spent && !tried.contains(problem))
                || !cache.upToShell(problem, shell).converged()) {
            return "";
        }
        tried.add(problem);
        Optional<String> owner = value.fittingStates(cache, problem.cost() > MAX_COST ? shell : shell + 1).stream()
                .findFirst()
                .map(term -> "the value belongs to " + value.text(term));
        Optional<String> sector = otherSector(value, shell);
        Optional<String> change = sector.isPresent() ? sector : firstMatch(value, shell, owner.isPresent());
        if (owner.isPresent() || change.isPresent()) {
            fruitful.add(problem);
        }
        return Stream.concat(owner.stream(), change.stream()).collect(Collectors.joining("; "));
    }

    /** A sector costs about as much as the run that the table has asked for, so these are tried up to a higher cost. */
    private Optional<String> otherSector(Comparison value, int shell) {
        return Optional.ofNullable(value.state(cache))
                .filter(any -> value.problem().sector().cost() <= 2 * MAX_COST)
                .flatMap(term -> OtherSectors.hint(
                        value,
                        term,
                        change -> matches(value.with(term), change, shell, Double.POSITIVE_INFINITY),
                        wording));
    }

    /** With another state in hand, a slow and loose match by another method would only blur the hint. */
    private Optional<String> firstMatch(Comparison value, int shell, boolean termsOnly) {
        return OtherChoices.of(value.run()).stream()
                .filter(other -> other.isWord() && (other.isTerm() || !termsOnly))
                .sorted(Comparator.comparing(other -> !other.isTerm()))
                .flatMap(other -> other.changes().stream())
                .filter(change -> matches(value, change, shell, MAX_COST))
                .findFirst()
                .map(change -> "it would match " + inWords(change, value.run()));
    }

    private boolean matches(Comparison value, Choices change, int shell, double most) {
        try {
            Comparison changed = value.with(value.run().with(change));
            return changed.problem().cost() <= most
                    && cache.upToShell(changed.problem(), shell).converged()
                    && changed.reproduced(cache);
        } catch (BadInputException | NumericalFailureException outOfReach) {
            // A run that the user did not ask for must not end the audit.
            return false;
        }
    }

    /** Such as "with annihilation and --annihilation-strength doubled". A grid that the change brings in is named too. */
    private String inWords(Choices change, Configuration before) {
        Configuration after = before.with(change);
        String chosen = change.settings().stream()
                .map(setting -> setting.syntax().kind() == Syntax.Kind.SWITCH ? setting.name() : choice(setting, after))
                .collect(Collectors.joining(" and "));
        String grid = PositroniumCatalogue.GRID.settings().stream()
                .filter(setting -> change.has(PositroniumCatalogue.METHOD) && after.applies(setting))
                .map(setting -> " " + choice(setting, after))
                .collect(Collectors.joining());
        boolean switchedOff =
                change.values().values().stream().allMatch(value -> value.text().equals("false"));
        return (switchedOff ? "without " : "with ") + chosen + grid;
    }

    private String choice(Setting<?> setting, Configuration configuration) {
        return wording.choice(setting.name(), configuration.text(setting).orElseThrow());
    }
}
