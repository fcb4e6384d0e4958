package lightfront.problem;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The columns of a problem's output.
 *
 * @param unit the symbol of the problem's unit of mass
 * @param namesParticles whether a state is known by its usual name and J^PC, and not by C and H
 * @param main those that follow a state's labels in every format
 * @param further those that follow everything else
 * @param unswept the fields that a sweep leaves out
 */
public record Layout(
        String unit, boolean namesParticles, List<Column> main, List<Column> further, Set<String> unswept) {
    /** Without the observables, unless they were computed. */
    public Layout computedWith(Refinement refinement) {
        Predicate<Column> computed =
                column -> refinement.observables() || !column.quantity().isObservable();
        return new Layout(unit, namesParticles, main.stream().filter(computed).toList(), further, unswept);
    }

    public List<Column> columns() {
        return Stream.concat(main.stream(), further.stream()).toList();
    }

    /** The main column of a quantity. */
    public Optional<Column> find(Quantity quantity) {
        return main.stream().filter(column -> column.quantity() == quantity).findFirst();
    }
}
