package lightfront.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import lightfront.model.Symmetry;
import lightfront.numerics.Assignment;
import lightfront.numerics.Vectors;

/**
 * Gives each level the term that its wavefunction has, and each term to one level, so that the total weight is largest.
 *
 * <p>The shell comes from the wavefunctions too. A channel holds one unit of weight for each radial excitation, so the
 * weight that lighter levels have already taken from it says which excitation comes next. That stays true at low
 * cutoffs, where the shells overlap.
 */
public final class Naming {
    /** How fast the claim on a radial excitation fades once the weight taken points at a neighbouring one. */
    private static final double FADING = 4;

    private Naming() {}

    /** An eigenvalue M² − 4 with its wavefunction, as a solver finds it. */
    public record Level(double eigenvalue, OptionalDouble error, Wavefunction wavefunction) {}

    /**
     * Names levels that share a mesh. They must ascend and leave no gap within a symmetry block.
     *
     * @param lastOrbital the highest L to consider
     */
    public static List<State> name(List<Level> levels, int lastOrbital) {
        Wavefunction first = levels.get(0).wavefunction();
        Projector projector = new Projector(first.mesh(), first.parameters().jz(), lastOrbital);
        List<Channel> channels = projector.channels();
        List<double[][]> amplitudes = levels.parallelStream()
                .map(level -> projector.project(level.wavefunction()))
                .toList();

        int excitations = Math.min(levels.size(), first.mesh().rings());
        excitations = Math.max(excitations, levels.size() / channels.size() + 1);
        double[] taken = new double[channels.size()];
        double[][] score = new double[levels.size()][channels.size() * excitations];
        for (int s = 0; s < levels.size(); s++) {
            Wavefunction psi = levels.get(s).wavefunction();
            int c = chargeParity(psi);
            OptionalInt h = tParity(psi);
            for (int i = 0; i < channels.size(); i++) {
                Term lowest = channels.get(i).term(0);
                boolean allowed = c == lowest.chargeParity() && h.orElse(lowest.tParity()) == lowest.tParity();
                double weight = weight(amplitudes.get(s)[i]);
                for (int nodes = 0; nodes < excitations; nodes++) {
                    double miss = Math.max(0, Math.abs(taken[i] + weight / 2 - (nodes + 0.5)) - 0.5);
                    score[s][i * excitations + nodes] = allowed ? weight / (1 + FADING * miss * (1 + miss)) : -1;
                }
                taken[i] += weight;
            }
        }

        int[] choice = Assignment.maximise(score);
        List<State> states = new ArrayList<>();
        for (int s = 0; s < levels.size(); s++) {
            int channel = choice[s] / excitations;
            Term term = channels.get(channel).term(choice[s] % excitations);
            states.add(state(levels.get(s), term, amplitudes.get(s)[channel]));
        }
        return states;
    }

    private static State state(Level level, Term term, double[] radial) {
        Wavefunction psi = level.wavefunction();
        return new State(
                term,
                Math.min(1, weight(radial)),
                chargeParity(psi),
                tParity(psi),
                level.eigenvalue(),
                level.error(),
                innermostLobe(radial, term.shell() - term.orbital()) < 0 ? psi.negated() : psi);
    }

    /** A value inside the first lobe, which holds more than its even share of the weight. */
    private static double innermostLobe(double[] radial, int lobes) {
        double remaining = weight(radial) / (4 * lobes);
        int ring = 0;
        while (ring < radial.length - 1 && remaining > radial[ring] * radial[ring]) {
            remaining -= radial[ring] * radial[ring];
            ring++;
        }
        return radial[ring];
    }

    private static double weight(double[] radial) {
        return Vectors.dot(radial, radial);
    }

    private static int chargeParity(Wavefunction psi) {
        return psi.expectation(Symmetry.CHARGE_CONJUGATION) < 0 ? -1 : 1;
    }

    private static OptionalInt tParity(Wavefunction psi) {
        return psi.parameters().jz() != 0
                ? OptionalInt.empty()
                : OptionalInt.of(psi.expectation(Symmetry.T_PARITY) < 0 ? -1 : 1);
    }
}
