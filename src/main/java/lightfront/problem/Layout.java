package lightfront.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lightfront.spectrum.Term;

/**
 * The columns of a problem's output.
 *
 * @param notes what was asked for in general and had to be left out, one sentence each
 */
public record Layout(Frame frame, List<Column> columns, List<String> notes) {

    public Layout {
        columns = List.copyOf(columns);
        notes = List.copyOf(notes);
    }

    /** Refuses a field that the problem cannot give. */
    public static Layout of(Problem problem, Selection selection) {
        return Picker.layout(problem, selection);
    }

    /** The column with one field of the program's own, which may be a level's weight or parity too. */
    public static Column column(Problem problem, String field) {
        return Picker.column(problem, field);
    }

    /** Those that follow a state's labels in every format. */
    public List<Column> main() {
        return columns.stream().filter(this::isMain).toList();
    }

    /** Those that follow everything else. */
    public List<Column> further() {
        return columns.stream().filter(column -> !isMain(column)).toList();
    }

    private boolean isMain(Column column) {
        return frame.first().contains(column.field());
    }

    /** Whether some of its rows are pairs of states. */
    public boolean hasPairs() {
        return columns.stream().anyMatch(column -> column.quantity().states() == 2);
    }

    /** The column of a quantity in the system's own unit. */
    public Optional<Column> find(Quantity quantity) {
        return columns.stream()
                .filter(column -> column.quantity().equals(quantity) && !column.converted())
                .findFirst();
    }

    /** What its columns need for the lowest so many states. */
    public Refinement refinement(Problem problem, int count) {
        List<Column> observables =
                columns.stream().filter(column -> !column.quantity().isLevel()).toList();
        if (observables.isEmpty()) {
            return Refinement.NONE;
        }
        TermScheme scheme = problem.scheme();
        int shell = scheme.shellHolding(Math.min(count, Problem.MAX_STATES), problem.jz());
        // A shell more, since shells may overlap.
        List<Term> terms = scheme.upToShell(shell + 1, problem.jz());
        return queries(observables, terms)
                .filter(query -> query.definition().appliesTo(problem, query))
                .map(query -> query.definition().refinement(problem, query))
                .reduce(Refinement.NONE, Refinement::and);
    }

    /** The values of the levels of a solution, and of the pairs among them that have any. */
    public Tabulation fill(States states, Solution solution) {
        List<Term> terms = solution.terms();
        states.prepare(queries(columns, terms).toList());
        List<Row> rows = terms.stream()
                .map(term -> Row.of(states, List.of(term), columns))
                .toList();
        List<Row> pairs = (hasPairs() ? pairs(terms) : Stream.<List<Term>>empty())
                .map(pair -> Row.of(states, pair, columns))
                .filter(row -> !row.byField().isEmpty())
                .toList();
        List<String> warnings = new ArrayList<>(states.warnings());
        if (states.problem().isOfMultiplets()) {
            warnings.addAll(states.doubtsAbout(terms));
        }
        return new Tabulation(this, states, solution.levels(), rows, pairs, states.converged(), warnings);
    }

    /** What a reader of its columns should know, one sentence each. */
    public List<String> caveats(Problem problem) {
        return columns.stream()
                .flatMap(column -> column.definition().caveatsIn(problem).stream())
                .distinct()
                .toList();
    }

    private static Stream<Query> queries(List<Column> columns, List<Term> terms) {
        return columns.stream()
                .flatMap(column -> (column.quantity().states() == 2
                                ? pairs(terms)
                                : terms.stream().map(List::of))
                        .map(column::query));
    }

    private static Stream<List<Term>> pairs(List<Term> terms) {
        return terms.stream()
                .flatMap(initial ->
                        terms.stream().filter(other -> !other.equals(initial)).map(other -> List.of(initial, other)));
    }
}
