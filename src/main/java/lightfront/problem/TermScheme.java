package lightfront.problem;

import java.util.List;
import lightfront.meson.MesonTerm;
import lightfront.spectrum.Term;
import lightfront.spectrum.TermSyntax;

/**
 * How a system groups its states into shells, and which number it writes before a term. A {@link Term} always holds the
 * number of nodes plus L + 1.
 */
public enum TermScheme {
    /** As in hydrogen, whose shell is that number: the lowest ³P₀ state is 2³P₀. */
    ATOMIC,
    /** As for mesons: each wave counts from 1, so the lowest ³P₀ state is 1³P₀. The shells are an oscillator's. */
    OSCILLATOR;

    /** The number before the term. */
    public int number(Term term) {
        return this == ATOMIC ? term.shell() : term.shell() - term.orbital();
    }

    /** Counted from 1. The states of one shell have about the same mass. */
    public int shellOf(Term term) {
        return this == ATOMIC ? term.shell() : 2 * number(term) + term.orbital() - 1;
    }

    /** The terms of all shells up to the given one that occur in the sector J_z. */
    public List<Term> upToShell(int shell, int jz) {
        return Term.upToShell(shell, jz).stream()
                .filter(term -> shellOf(term) <= shell)
                .toList();
    }

    /** The shell in which the sector J_z reaches this many states. */
    public int shellHolding(int states, int jz) {
        int shell = 1;
        while (upToShell(shell, jz).size() < states) {
            shell++;
        }
        return shell;
    }

    /** {@code 1^3S_1}. */
    public String text(Term term) {
        return TermSyntax.plain(number(term), term);
    }

    /** {@code 1³S₁}. */
    public String unicode(Term term) {
        return TermSyntax.unicode(number(term), term);
    }

    /** <code>$1^{3}S_{1}$</code>. */
    public String latex(Term term) {
        return TermSyntax.latex(number(term), term);
    }

    /** Reads a term in any of those forms. */
    public Term parse(String text) {
        return this == ATOMIC ? Term.parse(text) : MesonTerm.parse(text).toTerm();
    }
}
