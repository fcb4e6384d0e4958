package lightfront.problem;

import java.util.List;

/**
 * Levels with their values in the columns of a layout.
 *
 * @param rows one for each level
 * @param pairs one for each initial and final state among them that has a quantity of two states
 * @param converged false if the solver fell short of its tolerance; the errors still hold
 * @param warnings what a user should know before quoting the levels, one sentence each
 */
public record Tabulation(
        Layout layout,
        States states,
        List<Level> levels,
        List<Row> rows,
        List<Row> pairs,
        boolean converged,
        List<String> warnings) {

    /** Solves a problem for its lowest levels, refined as far as the columns need. */
    public static Tabulation of(Problem problem, Layout layout, int count) {
        States states = States.of(problem, layout.refinement(problem, count));
        return layout.fill(states, states.lowest(count));
    }

    /** The masses of one member of a multiplet. */
    public Row member(Multiplet multiplet, int jz) {
        return Row.of(states.as(states.problem().inSector(Math.abs(jz))), List.of(multiplet.term()), masses());
    }

    public List<Column> masses() {
        return layout.columns().stream()
                .filter(column -> column.quantity().isMassOfRow())
                .toList();
    }
}
