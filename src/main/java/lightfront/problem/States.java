package lightfront.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import lightfront.observable.Estimate;
import lightfront.spectrum.Term;

/**
 * The levels of a problem in every sector of J_z, solved when they are first asked for. No tool solves for
 * more states until a term appears, since this does. For one thread at a time.
 */
public final class States {
    private final Problem problem;
    private final Refinement refinement;
    private final Optional<SolutionCache> cache;
    private final SortedMap<Integer, SectorRun> sectors;

    States(Problem problem, Refinement refinement, Optional<SolutionCache> cache) {
        this(problem, refinement, cache, new TreeMap<>());
    }

    private States(
            Problem problem,
            Refinement refinement,
            Optional<SolutionCache> cache,
            SortedMap<Integer, SectorRun> sectors) {
        this.sectors = sectors;
        this.problem = problem;
        this.refinement = refinement;
        this.cache = cache;
    }

    /** With runs of their own, and all errors. */
    public static States of(Problem problem, Refinement refinement) {
        return new States(problem, refinement, Optional.empty());
    }

    public Problem problem() {
        return problem;
    }

    /** Those of another sector of the same model, or of its multiplets, from the same runs. */
    public States as(Problem view) {
        return new States(view, refinement, cache, sectors);
    }

    /** For a formula, which knows its system. */
    public <P extends Problem> P problem(Class<P> system) {
        return system.cast(problem.sector());
    }

    /** At least so many levels, if there are as many. Multiplets are those of the lowest states at J_z = 0. */
    public Solution lowest(int count) {
        solve(wanted(problem.isOfMultiplets() ? expected(count) : List.of(), count));
        Solution own = sector(problem.jz()).solution();
        if (!problem.isOfMultiplets()) {
            return own;
        }
        Stream<Multiplet> multiplets = multiplets(own.terms()).stream().sorted(Multiplet.byMass());
        return solution(multiplets.map(Level.class::cast).toList());
    }

    /** At least as many levels as the shells up to the given one hold. */
    public Solution upToShell(int shell) {
        return lowest(problem.statesUpTo(shell));
    }

    /** The levels with these terms, in their order and as far as they exist, wherever they lie in the spectrum. */
    public Solution following(List<Term> terms) {
        solve(wanted(problem.isOfMultiplets() ? terms : List.of(), terms.size()));
        search(sector(problem.jz()), terms);
        return solution(terms.stream().flatMap(term -> level(term).stream()).toList());
    }

    /** A row of its spectrum: the state in its sector, or the whole multiplet. */
    public Optional<Level> level(Term term) {
        return problem.isOfMultiplets()
                ? multiplet(term).map(Level.class::cast)
                : eigenstate(term).map(Level.class::cast);
    }

    /** The state whose mass that row has. For a multiplet, it is the member at J_z = 0 with the mean mass. */
    public Optional<Eigenstate> withMassOfRow(Term term) {
        return problem.isOfMultiplets() ? multiplet(term).flatMap(Multiplet::mean) : eigenstate(term);
    }

    /** In the problem's own sector, which for multiplets is J_z = 0. */
    public Optional<Eigenstate> eigenstate(Term term) {
        return eigenstate(term, problem.jz());
    }

    /** Empty if the term does not occur in the sector, is not bound, or lies beyond what the method resolves. */
    public Optional<Eigenstate> eigenstate(Term term, int jz) {
        if (!term.occursAt(jz) || Math.abs(jz) > problem.lastSector()) {
            return Optional.empty();
        }
        SectorRun run = sector(jz);
        if (run.find(term).isEmpty() && run.problem().reaches(term)) {
            solve(Map.of(jz, run.problem().statesUpTo(problem.scheme().shellOf(term))));
            search(run, List.of(term));
        }
        LevelChoice choice = cache.map(SolutionCache::choice).orElse(LevelChoice.BY_NAME);
        return run.find(term)
                .map(named -> choice.of(named, jz, count -> {
                    solve(Map.of(jz, Math.min(count, run.problem().mostStates())));
                    return run.solution();
                }));
    }

    /** The states of a term in all sectors, whichever the problem has. Empty without one at J_z = 0. */
    public Optional<Multiplet> multiplet(Term term) {
        return multiplets(List.of(term)).stream().findFirst();
    }

    /** The same for several terms, whose sectors are then solved together. */
    public List<Multiplet> multiplets(List<Term> terms) {
        solve(wanted(terms, 0));
        List<Multiplet> multiplets = new ArrayList<>();
        for (Term term : terms) {
            Map<Integer, Eigenstate> members = new HashMap<>();
            for (int jz = 0; jz <= term.total() && (jz == 0 || !members.isEmpty()); jz++) {
                int sector = jz;
                eigenstate(term, jz).ifPresent(member -> members.put(sector, member));
            }
            if (!members.isEmpty()) {
                multiplets.add(new Multiplet(term, members));
            }
        }
        return multiplets;
    }

    /** Why the means of some multiplets are missing or in doubt, one sentence each. */
    public List<String> doubtsAbout(List<Term> terms) {
        return Multiplet.warnings(multiplets(terms), problem);
    }

    /** In the problem's own unit. Empty if the model has no such number. */
    public Optional<Estimate> value(Query query) {
        prepare(List.of(query));
        return query.definition().appliesTo(problem, query) ? query.definition().value(this, query) : Optional.empty();
    }

    /** Solves the sectors that some queries need side by side, and each once. Without this they come one by one. */
    public void prepare(List<Query> queries) {
        List<Term> terms = queries.stream()
                .filter(query -> query.definition().needsMultiplets())
                .filter(query -> query.definition().appliesTo(problem, query))
                .flatMap(query -> query.states().stream())
                .distinct()
                .toList();
        solve(wanted(terms, 0));
    }

    /** False if a run so far fell short of its tolerance; the errors of its levels still hold. */
    public boolean converged() {
        return sectors.values().stream().allMatch(run -> run.solution().converged());
    }

    /** Those of the problem's own sector, and of any other that fell short. */
    public List<String> warnings() {
        return sectors.values().stream()
                .filter(run ->
                        run.problem().jz() == problem.jz() || !run.solution().converged())
                .flatMap(run -> run.solution().warnings().stream())
                .distinct()
                .toList();
    }

    private Solution solution(List<Level> levels) {
        return new Solution(levels, converged(), warnings());
    }

    /** The terms that the lowest states usually have, so that all sectors can start at once. */
    private List<Term> expected(int count) {
        TermScheme scheme = problem.scheme();
        return scheme.upToShell(scheme.shellHolding(count, 0), 0).stream()
                .sorted(Comparator.comparingInt(scheme::shellOf)
                        .thenComparingInt(Term::orbital)
                        .thenComparingInt(Term::total))
                .limit(count)
                .toList();
    }

    /**
     * How many states each sector needs for the members of some multiplets that it does not have yet.
     *
     * @param own how many the problem's own sector needs instead, if above 0
     */
    private Map<Integer, Integer> wanted(List<Term> multiplets, int own) {
        Map<Integer, Integer> states = new HashMap<>();
        for (Term term : multiplets) {
            for (int jz = 0; jz <= Math.min(term.total(), problem.lastSector()); jz++) {
                SectorRun run = sector(jz);
                if (run.find(term).isEmpty() && run.problem().reaches(term)) {
                    states.merge(jz, run.problem().statesUpTo(problem.scheme().shellOf(term)), Math::max);
                }
            }
        }
        if (own > 0) {
            states.put(problem.jz(), own);
        }
        return states;
    }

    /**
     * Shells may overlap, so a term's rank is not known beforehand. An audit does not repeat a run that fell short,
     * since such runs take longest.
     */
    private void search(SectorRun run, List<Term> terms) {
        while (!run.solution().terms().containsAll(terms)
                && run.more() > run.asked()
                && (run.solution().converged() || cache.isEmpty())) {
            solve(Map.of(run.problem().jz(), run.more()));
        }
    }

    /** @param states how many each sector should have at least, by J_z */
    private void solve(Map<Integer, Integer> states) {
        SortedMap<Integer, Integer> open = new TreeMap<>(states);
        open.entrySet().removeIf(wish -> sector(wish.getKey()).asked() >= wish.getValue());
        if (open.isEmpty()) {
            return;
        }
        Iterator<Solution> solutions = cache.map(shared -> shared.solve(problem, open, refinement))
                .orElseGet(() -> problem.solve(open, refinement))
                .iterator();
        open.forEach((jz, count) -> sector(jz).keep(count, solutions.next()));
    }

    private SectorRun sector(int jz) {
        return sectors.computeIfAbsent(jz, first -> {
            Problem sector = problem.inSector(jz);
            return cache.map(shared -> shared.run(sector, refinement)).orElseGet(() -> new SectorRun(sector));
        });
    }
}
