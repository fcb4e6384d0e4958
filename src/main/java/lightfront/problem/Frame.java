package lightfront.problem;

import java.util.List;
import java.util.Set;
import lightfront.observable.Unit;

/**
 * What a system's output looks like whichever quantities it holds. Scripts rely on the places of released fields, so
 * those are listed. Masses among them are always given, and any field that is not listed comes last.
 *
 * @param unit the symbol of the system's unit of mass
 * @param namesParticles whether a state is known by its usual name and J^PC, and not by C and H
 * @param first the fields that follow a state's labels
 * @param then those that follow the parameters
 * @param reserved those that a saved spectrum has even if they are not computed
 * @param unswept those that a sweep leaves out
 */
public record Frame(
        String unit,
        boolean namesParticles,
        List<String> first,
        List<String> then,
        List<String> reserved,
        Set<String> unswept) {

    /** Whether its unit of mass is one such as GeV, and not the fermion's mass. */
    public boolean hasPhysicalUnit() {
        return Unit.named(unit).isPresent();
    }

    /** The unit of a quantity in the system's own terms, such as GeV^2; empty for a pure number. */
    public String unitOf(Quantity quantity) {
        return switch (quantity.dimension()) {
            case 0 -> "";
            case 1 -> unit;
            default -> unit + "^" + quantity.dimension();
        };
    }

    /** Where a field stands among all. */
    int place(String field) {
        if (first.contains(field)) {
            return first.indexOf(field);
        }
        return first.size() + (then.contains(field) ? then.indexOf(field) : then.size());
    }

    boolean lists(String field) {
        return first.contains(field) || then.contains(field);
    }
}
