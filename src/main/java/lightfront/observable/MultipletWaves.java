package lightfront.observable;

import java.util.List;
import lightfront.spectrum.Term;

/**
 * What the widths need of the 2J + 1 states of one term. Those at negative J_z mirror the others.
 *
 * @param mass the one that stands in the widths: the members' mean, or the measured one
 * @param members at J_z = 0 … J
 */
public record MultipletWaves(Term term, Mass mass, List<Wave> members) {
    public MultipletWaves {
        members = List.copyOf(members);
    }

    Wave at(int jz) {
        return members.get(jz);
    }

    /** 2J + 1. */
    int size() {
        return 2 * term.total() + 1;
    }
}
