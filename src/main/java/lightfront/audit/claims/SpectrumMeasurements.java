package lightfront.audit.claims;

import static lightfront.audit.claims.Argument.FROM;
import static lightfront.audit.claims.Argument.OTHER;
import static lightfront.audit.claims.Argument.RANK;
import static lightfront.audit.claims.Argument.SHELL;
import static lightfront.audit.claims.Argument.TERM;
import static lightfront.audit.claims.Argument.TO;
import static lightfront.audit.claims.Measurement.named;

import java.util.List;
import lightfront.calculation.CriticalCoupling;
import lightfront.numerics.NumericalFailureException;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import lightfront.theory.WeakCoupling;

/** Levels, and what follows from a few of them. */
final class SpectrumMeasurements {
    static final List<Measurement> ALL = List.of(
            named("binding", TERM).is("B of a state").by((s, a) -> s.binding(a.get(TERM))),
            named("binding-of-level", RANK)
                    .is("B of the state at this place in order of mass, from 1")
                    .by((s, a) -> bindingOfLevel(s, a.get(RANK))),
            named("binding-gap", TERM, OTHER)
                    .is("B of TERM minus that of OTHER")
                    .by((s, a) -> gap(s, a.get(TERM), a.get(OTHER))),
            named("fine-structure", TERM)
                    .is("(B − 1/n²)/α² of a state with the principal quantum number n")
                    .by((s, a) -> WeakCoupling.fineStructure(
                            a.get(TERM), s.binding(a.get(TERM)), s.model().alpha())),
            named("hyperfine").is("C_hf of the ground state").by((s, a) -> s.hyperfine()),
            named("shell-size", SHELL)
                    .is("the number of states in a shell, counted by energy alone")
                    .by((s, a) -> shellSize(s, a.get(SHELL))),
            named("splitting", TERM)
                    .is("the splitting of a state: M² at J_z = 0 minus M² at J_z = 1")
                    .by((s, a) -> s.splitting(a.get(TERM))),
            named("mirror-gap", SHELL)
                    .is("the largest difference in B between J_z and −J_z, up to a shell")
                    .by((s, a) -> s.largestGapTo(s.atJz(-s.model().jz()), a.get(SHELL), term -> true)),
            named("crossing", TERM, OTHER, FROM, TO)
                    .is("the cutoff between FROM and TO at which two states cross")
                    .by((s, a) -> s.cutoffWhere(at -> gap(at, a.get(TERM), a.get(OTHER)), a.get(FROM), a.get(TO))),
            named("critical-coupling")
                    .is("the coupling at which the lowest M² reaches zero")
                    .by((s, a) -> CriticalCoupling.find(s.model(), s.method()).alpha()));

    private SpectrumMeasurements() {}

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
