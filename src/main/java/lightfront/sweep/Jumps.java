package lightfront.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lightfront.problem.Eigenstate;
import lightfront.problem.Level;
import lightfront.problem.Problem;
import lightfront.problem.States;
import lightfront.spectrum.Term;

/**
 * Finds the terms that pass from one level to another between two points of a sweep. Levels of the same symmetries never
 * cross, so a term whose rank among them changes has changed levels. If the two hardly mix, they come so close that
 * its mass goes on smoothly. If they mix, it jumps by the gap between them.
 */
record Jumps(States before, States after) {
    /** Two levels mix if one has more than this part of the other's state at the neighbouring point. */
    private static final double MIXING = 0.1;

    /** What happens to some terms, as part of a sentence. */
    Optional<String> among(List<Term> terms) {
        Problem problem = after.problem();
        List<String> jumps = new ArrayList<>();
        for (Term term : terms) {
            int last = problem.isOfMultiplets() ? term.total() : problem.jz();
            for (int jz = problem.jz(); jz <= last; jz++) {
                if (jumps(term, jz)) {
                    jumps.add(problem.scheme().text(term) + (problem.isOfMultiplets() ? " at J_z = " + jz : ""));
                }
            }
        }
        return Optional.of(jumps)
                .filter(any -> !any.isEmpty())
                .map(all -> String.join(", ", all)
                        + (all.size() == 1
                                ? " jumps to another level, with which it mixes"
                                : " jump to other levels, with which they mix")
                        + "; the rows follow the term, and give its weight");
    }

    private boolean jumps(Term term, int jz) {
        Optional<Eigenstate> first = before.eigenstate(term, jz);
        Optional<Eigenstate> second = after.eigenstate(term, jz);
        // Where the term is plain at both points, its rows show the same state, whatever lies between them.
        if (first.isEmpty()
                || second.isEmpty()
                || Math.min(first.get().weight(), second.get().weight()) >= Level.SAFE) {
            return false;
        }
        List<Eigenstate> belowFirst = below(first.get(), second.get(), before, jz);
        List<Eigenstate> belowSecond = below(second.get(), first.get(), after, jz);
        return passed(belowFirst, belowSecond.size(), second.get())
                || passed(belowSecond, belowFirst.size(), first.get());
    }

    /** Whether a level that lies below the term at one point only is much like the term's state at the other. */
    private static boolean passed(List<Eigenstate> below, int rankAtOther, Eigenstate atOther) {
        return below.stream().skip(rankAtOther).anyMatch(level -> level.likeness(atOther) > MIXING);
    }

    /** The levels below one that have its symmetries, as far as those hold at the other point too. */
    private static List<Eigenstate> below(Eigenstate level, Eigenstate atOther, States states, int jz) {
        return states.as(states.problem().inSector(jz)).lowest(1).levels().stream()
                .takeWhile(each -> !each.term().equals(level.term()))
                .filter(each -> atOther.c().isEmpty() || each.c().equals(level.c()))
                .filter(each -> each.h().equals(level.h()))
                .map(Eigenstate.class::cast)
                .toList();
    }
}
