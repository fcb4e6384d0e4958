package lightfront.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import lightfront.model.Binding;
import lightfront.model.Parameters;
import lightfront.model.Symmetry;
import lightfront.numerics.Assignment;
import lightfront.numerics.Vectors;

/**
 * Gives each level the term that its wavefunction has, and each term to one level, so that the total weight is largest.
 *
 * <p>A channel holds one unit of weight for each radial excitation, so the weight that lighter levels have already taken
 * from it says which excitation comes next. Where that agrees with the shells of a symmetry block coming in turn, the
 * terms of that shell are preferred, and the choice among them is by weight alone. Where it does not, as at low cutoffs,
 * the weight taken decides.
 */
public final class Naming {
    /** How fast the claim on a radial excitation fades once the weight taken points at a neighbouring one. */
    private static final double FADING = 4;

    /** How far the weight taken may point away from a shell that is still taken to come in its turn. */
    private static final double PLAUSIBLE = 0.3;

    private Naming() {}

    /** An eigenvalue M² − 4 with its wavefunction, as a solver finds it. */
    public record Eigenstate(double eigenvalue, OptionalDouble error, Wavefunction wavefunction) {}

    /**
     * Names levels that share a mesh. They must ascend and leave no gap within a symmetry block.
     *
     * @param lastOrbital the highest L to consider
     */
    public static List<State> name(List<Eigenstate> levels, int lastOrbital) {
        Wavefunction first = levels.get(0).wavefunction();
        Projector projector = new Projector(first.mesh(), first.parameters().jz(), lastOrbital);
        List<Channel> channels = projector.channels();
        List<double[][]> amplitudes = levels.parallelStream()
                .map(level -> projector.project(level.wavefunction()::weightedRing))
                .toList();

        int excitations = Math.max(Math.min(levels.size(), first.mesh().rings()), levels.size() / channels.size() + 1);
        double[] taken = new double[channels.size()];
        List<Parities> blocks =
                levels.stream().map(level -> Parities.of(level.wavefunction())).toList();
        Map<Integer, Integer> seen = new HashMap<>();
        double[][] score = new double[levels.size()][channels.size() * excitations];
        for (int s = 0; s < levels.size(); s++) {
            Arrays.fill(score[s], -1);
            Parities parities = blocks.get(s);
            int inTurn = parities.shellReaching(
                    seen.merge(3 * parities.c() + parities.h().orElse(0), 1, Integer::sum), channels);
            for (int i = 0; i < channels.size(); i++) {
                double weight = weight(amplitudes.get(s)[i]);
                Term lowest = channels.get(i).term(0);
                if (parities.allow(lowest)) {
                    double[] claims = claims(weight, taken[i], inTurn - lowest.shell(), excitations);
                    System.arraycopy(claims, 0, score[s], i * excitations, excitations);
                }
                taken[i] += weight;
            }
        }

        int[] choice = Assignment.maximise(score);
        int[] named = new int[channels.size()];
        List<State> states = new ArrayList<>();
        for (int s = 0; s < levels.size(); s++) {
            int channel = choice[s] / excitations;
            // Counting afresh leaves no gap where strong mixing has made a channel skip an excitation.
            Term term = channels.get(channel).term(named[channel]++);
            states.add(state(levels.get(s), blocks.get(s), term, amplitudes.get(s)[channel]));
        }
        return states;
    }

    /** A level's claim on each radial excitation of a channel, of which one may be in turn. */
    private static double[] claims(double weight, double taken, int inTurn, int excitations) {
        double[] claims = new double[excitations];
        for (int nodes = 0; nodes < excitations; nodes++) {
            double miss = Math.max(0, Math.abs(taken + weight / 2 - (nodes + 0.5)) - 0.5);
            claims[nodes] = weight * (nodes == inTurn && miss < PLAUSIBLE ? 2 : 1 / (1 + FADING * miss * (1 + miss)));
        }
        return claims;
    }

    private static State state(Eigenstate level, Parities parities, Term term, double[] radial) {
        Wavefunction psi = level.wavefunction();
        double massSquared = 4 + level.eigenvalue();
        return new State(
                term,
                Math.min(1, weight(radial)),
                parities.c(),
                parities.h(),
                level.eigenvalue(),
                level.error(),
                level.error().stream()
                        .filter(error -> massSquared >= 0)
                        .map(error -> Binding.errorFrom(
                                error, massSquared, psi.parameters().alpha()))
                        .findAny(),
                Projector.innermostSign(radial, term.shell() - term.orbital()) < 0 ? psi.negated() : psi);
    }

    private static double weight(double[] radial) {
        return Vectors.dot(radial, radial);
    }

    /** The symmetry block of a level. */
    private record Parities(int c, OptionalInt h) {
        static Parities of(Wavefunction psi) {
            return new Parities(
                    psi.expectation(Symmetry.CHARGE_CONJUGATION) < 0 ? -1 : 1,
                    psi.parameters().jz() != 0
                            ? OptionalInt.empty()
                            : OptionalInt.of(psi.expectation(Symmetry.T_PARITY) < 0 ? -1 : 1));
        }

        boolean allow(Term term) {
            return c == term.chargeParity() && h.orElse(term.tParity()) == term.tParity();
        }

        /** The shell in which this block has its so-many-th level, if the shells do not overlap. */
        int shellReaching(int count, List<Channel> channels) {
            int shell = 0;
            int levels = 0;
            while (levels < count && shell <= count + channels.size() + Parameters.MAX_JZ) {
                shell++;
                for (Channel channel : channels) {
                    levels += channel.orbital() < shell && allow(channel.term(0)) ? 1 : 0;
                }
            }
            return shell;
        }
    }
}
