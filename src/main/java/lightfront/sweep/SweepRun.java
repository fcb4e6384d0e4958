package lightfront.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import lightfront.model.BadInputException;
import lightfront.numerics.NumericalFailureException;
import lightfront.problem.Column;
import lightfront.problem.Layout;
import lightfront.problem.Level;
import lightfront.problem.Problem;
import lightfront.problem.Refinement;
import lightfront.problem.Solution;
import lightfront.problem.States;
import lightfront.problem.Tabulation;
import lightfront.spectrum.Term;

/** Computes the points that a sweep lacks. No point's numbers depend on the one before it. */
final class SweepRun {
    private final Sweep sweep;
    private final Sweep.Listener listener;
    private final Column weight;
    /** By their place among the values. */
    private final SortedMap<Integer, Point> points = new TreeMap<>();

    /** A point with its levels, which one from a stored file lacks. */
    private record Visited(Point point, Optional<States> states) {}

    SweepRun(Sweep sweep, List<Point> finished, Sweep.Listener listener) {
        this.sweep = sweep;
        this.listener = listener;
        this.weight = sweep.weight();
        finished.forEach(point -> points.put(sweep.values().indexOf(point.value()), point));
    }

    List<Point> all() {
        Optional<Visited> last = Optional.empty();
        for (int place = 0; place < sweep.values().size(); place++) {
            Point stored = points.get(place);
            Optional<Visited> here =
                    stored != null ? Optional.of(new Visited(stored, Optional.empty())) : compute(place);
            if (here.isPresent()) {
                last.ifPresent(before -> compare(before, here.get()));
                last = here;
            }
        }
        return List.copyOf(points.values());
    }

    private Optional<Visited> compute(int place) {
        double value = sweep.values().get(place);
        List<String> warnings = new ArrayList<>();
        Visited visited;
        try {
            visited = solve(value, followed(), warnings);
        } catch (BadInputException | NumericalFailureException failure) {
            listener.failed(value, failure);
            return Optional.empty();
        }
        points.put(place, visited.point);
        listener.finished(value, List.copyOf(points.values()), warnings);
        return Optional.of(visited);
    }

    /** The terms of the first point that had all the states asked for. */
    private List<Term> followed() {
        return points.values().stream()
                .filter(point -> !sweep.crossesSectors() && point.rows().size() == sweep.states())
                .findFirst()
                .map(Point::terms)
                .orElse(List.of());
    }

    private Visited solve(double value, List<Term> followed, List<String> warnings) {
        Problem problem = sweep.at(value).problem();
        Layout layout = Layout.of(problem, sweep.selection());
        States solved = States.of(problem, layout.refinement(problem, sweep.states()));
        Solution solution = followed.isEmpty() ? solved.lowest(sweep.states()) : solved.following(followed);
        List<Column> columns =
                Stream.concat(layout.columns().stream(), Stream.of(weight)).toList();
        Tabulation table = new Layout(layout.frame(), columns, layout.notes()).fill(solved, solution);
        warnings.addAll(table.warnings());
        followed.stream()
                .filter(term -> solution.find(term).isEmpty())
                .forEach(term -> warnings.add(problem.scheme().text(term) + " is not among the bound states found"));
        return new Visited(Point.of(value, table), Optional.of(solved));
    }

    /** Two stored points were compared when they were made. One is solved again only where a mixture is in sight. */
    private void compare(Visited before, Visited after) {
        boolean bothSolved = before.states.isPresent() && after.states.isPresent();
        boolean oneSolved = before.states.isPresent() || after.states.isPresent();
        if (sweep.crossesSectors() || !(bothSolved || (oneSolved && (hasMixture(before) || hasMixture(after))))) {
            return;
        }
        List<Term> terms = after.point.terms().stream()
                .filter(before.point.terms()::contains)
                .toList();
        try {
            new Jumps(levels(before), levels(after))
                    .among(terms)
                    .ifPresent(what -> listener.jumped(before.point.value(), after.point.value(), what));
        } catch (BadInputException | NumericalFailureException failure) {
            listener.jumped(
                    before.point.value(),
                    after.point.value(),
                    "the levels could not be compared: " + failure.getMessage());
        }
    }

    private boolean hasMixture(Visited visited) {
        return visited.point.rows().stream().anyMatch(row -> row.valueIn(weight) < Level.SAFE);
    }

    private States levels(Visited visited) {
        return visited.states.orElseGet(() -> {
            States again = States.of(sweep.at(visited.point.value()).problem(), Refinement.NONE);
            again.following(visited.point.terms());
            return again;
        });
    }
}
