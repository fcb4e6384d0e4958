package lightfront.spectrum;

import java.util.ArrayList;
import java.util.List;
import lightfront.model.BadInputException;
import org.jspecify.annotations.Nullable;

/** The spectroscopic term N ²ˢ⁺¹L_J: shell N, total spin S, orbital angular momentum L and total angular momentum J. */
public record Term(int shell, int spin, int orbital, int total) {
    /** 1¹S₀, parapositronium. */
    public static final Term SINGLET = new Term(1, 0, 0, 0);
    /** 1³S₁, orthopositronium. */
    public static final Term TRIPLET = new Term(1, 1, 0, 1);

    public Term {
        if (spin < 0 || spin > 1 || orbital < 0 || orbital >= shell) {
            throw new BadInputException("a term needs 2S+1 = 1 or 3, and L below the shell number");
        }
        if (total < Math.abs(orbital - spin) || total > orbital + spin) {
            throw new BadInputException("a term needs J between |L-S| and L+S");
        }
    }

    /** Reads {@code 1^3S_1}, {@code 1³S₁}, <code>$1^{3}S_{1}$</code>, {@code 13S1} or {@code 1 3S1}. */
    public static Term parse(String text) {
        return TermSyntax.parse(text, Term::new);
    }

    /** The terms of all shells up to the given one that occur in the sector J_z, by shell. */
    public static List<Term> upToShell(int lastShell, int jz) {
        List<Term> terms = new ArrayList<>();
        for (int shell = 1; shell <= lastShell; shell++) {
            for (Channel channel : Channel.upTo(shell - 1, jz)) {
                terms.add(channel.term(shell - channel.orbital() - 1));
            }
        }
        return terms;
    }

    /** The shell in which a hydrogen-like spectrum of the sector J_z reaches this many states. */
    public static int shellHolding(int states, int jz) {
        int shell = 1;
        while (upToShell(shell, jz).size() < states) {
            shell++;
        }
        return shell;
    }

    /** C = (−1)^(L+S). */
    public int chargeParity() {
        return (orbital + spin) % 2 == 0 ? 1 : -1;
    }

    /** H = (−1)^(J+L+1), a quantum number at J_z = 0. */
    public int tParity() {
        return (total + orbital) % 2 == 0 ? -1 : 1;
    }

    public boolean occursAt(int jz) {
        return total >= Math.abs(jz);
    }

    /** {@code 1³S₁}. */
    public String unicode() {
        return TermSyntax.unicode(shell, this);
    }

    /** <code>$1^{3}S_{1}$</code>. */
    public String latex() {
        return TermSyntax.latex(shell, this);
    }

    // Written out because linking the generated methods takes a twentieth of a short run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Term term
                && shell == term.shell
                && spin == term.spin
                && orbital == term.orbital
                && total == term.total;
    }

    @Override
    public int hashCode() {
        return ((shell * 31 + orbital) * 31 + total) * 2 + spin;
    }

    /** {@code 1^3S_1}. */
    @Override
    public String toString() {
        return TermSyntax.plain(shell, this);
    }
}
