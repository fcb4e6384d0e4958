package lightfront.observable;

import java.util.List;
import java.util.stream.IntStream;
import lightfront.spectrum.Term;

/**
 * The 2J + 1 states of one term. Those at negative J_z mirror the others.
 *
 * @param mass the one that stands in the widths: the members' mean, or the measured one
 * @param members at J_z = 0 … J
 */
public record Multiplet(Term term, Mass mass, List<Wave> members) {
    public Multiplet {
        members = List.copyOf(members);
    }

    Wave at(int jz) {
        return members.get(jz);
    }

    /** 2J + 1. */
    int size() {
        return 2 * term.total() + 1;
    }

    /** The mean over all members, of a number that is given at J_z = 0 … J. */
    static Estimate mean(List<Estimate> values) {
        return Bounds.sum(IntStream.range(0, values.size())
                        .mapToObj(jz -> values.get(jz).times(jz == 0 ? 1 : 2))
                        .toList())
                .times(1.0 / (2 * values.size() - 1));
    }
}
