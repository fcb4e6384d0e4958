package lightfront.audit.claims;

import static lightfront.audit.claims.Argument.FROM;
import static lightfront.audit.claims.Argument.OTHER;
import static lightfront.audit.claims.Argument.RANK;
import static lightfront.audit.claims.Argument.SHELL;
import static lightfront.audit.claims.Argument.TERM;
import static lightfront.audit.claims.Argument.TO;

import java.util.List;
import lightfront.calculation.CriticalCoupling;
import lightfront.numerics.NumericalFailureException;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.theory.WeakCoupling;

/** Levels, and what follows from a few of them. */
final class SpectrumMeasurements {
    private SpectrumMeasurements() {}

    static List<Measurement> all() {
        return List.of(
                new Measurement("binding", List.of(TERM), "B of a state", (s, a) -> s.binding(a.get(TERM))),
                new Measurement(
                        "binding-of-level",
                        List.of(RANK),
                        "B of the state at this place in order of mass, from 1",
                        (s, a) -> bindingOfLevel(s, a.get(RANK))),
                new Measurement(
                        "binding-gap",
                        List.of(TERM, OTHER),
                        "B of TERM minus that of OTHER",
                        (s, a) -> gap(s, a.get(TERM), a.get(OTHER))),
                new Measurement(
                        "fine-structure",
                        List.of(TERM),
                        "(B − 1/n²)/α² of a state with the principal quantum number n",
                        (s, a) -> WeakCoupling.fineStructure(
                                a.get(TERM), s.binding(a.get(TERM)), s.model().alpha())),
                new Measurement("hyperfine", List.of(), "C_hf of the ground state", (s, a) -> s.hyperfine()),
                new Measurement(
                        "shell-size",
                        List.of(SHELL),
                        "the number of states in a shell, counted by energy alone",
                        (s, a) -> shellSize(s, a.get(SHELL))),
                new Measurement(
                        "splitting",
                        List.of(TERM),
                        "the splitting of a state: M² at J_z = 0 minus M² at J_z = 1",
                        (s, a) -> s.splitting(a.get(TERM))),
                new Measurement(
                        "mirror-gap",
                        List.of(SHELL),
                        "the largest difference in B between J_z and −J_z, up to a shell",
                        (s, a) -> s.largestGapTo(s.atJz(-s.model().jz()), a.get(SHELL), term -> true)),
                new Measurement(
                        "crossing",
                        List.of(TERM, OTHER, FROM, TO),
                        "the cutoff between FROM and TO at which two states cross",
                        (s, a) -> s.cutoffWhere(at -> gap(at, a.get(TERM), a.get(OTHER)), a.get(FROM), a.get(TO))),
                new Measurement(
                        "critical-coupling",
                        List.of(),
                        "the coupling at which the lowest M² reaches zero",
                        (s, a) -> CriticalCoupling.find(s.model(), s.method(), s.spectra())
                                .alpha()));
    }

    private static double bindingOfLevel(SolvedSector sector, int rank) {
        List<State> states =
                sector.spectrum(Term.shellHolding(rank, sector.model().jz())).states();
        if (rank > states.size()) {
            throw new NumericalFailureException("only " + states.size() + " states were found");
        }
        return states.get(rank - 1).binding().orElse(Double.NaN);
    }

    private static double gap(SolvedSector sector, Term term, Term other) {
        sector.spectrum(Math.max(term.shell(), other.shell()));
        return sector.binding(term) - sector.binding(other);
    }

    /**
     * Counted between the midpoints of neighbouring 1/n², so that the naming plays no part. A level beyond the shell must
     * be found too, or else a spectrum that ends early, or is empty, would pass for a short shell.
     */
    private static double shellSize(SolvedSector sector, int shell) {
        double above = shell == 1 ? Double.POSITIVE_INFINITY : midpoint(shell - 1);
        double below = midpoint(shell);
        List<Double> bindings = sector.spectrum(shell + 1).states().stream()
                .map(state -> state.binding().orElse(Double.NaN))
                .toList();
        if (bindings.stream().noneMatch(binding -> binding <= below)) {
            throw new NumericalFailureException(
                    "no level beyond shell " + shell + " was found, so its end is not known");
        }
        return bindings.stream()
                .filter(binding -> binding < above && binding > below)
                .count();
    }

    private static double midpoint(double shell) {
        return (1 / (shell * shell) + 1 / ((shell + 1) * (shell + 1))) / 2;
    }
}
