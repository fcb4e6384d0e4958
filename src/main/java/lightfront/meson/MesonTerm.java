package lightfront.meson;

import lightfront.model.BadInputException;
import lightfront.spectrum.Term;
import lightfront.spectrum.TermSyntax;
import org.jspecify.annotations.Nullable;

/** The term n ²ˢ⁺¹L_J of a meson. The radial level n counts from 1 in each wave, so χ_c0 is 1³P₀. */
public record MesonTerm(int radial, int spin, int orbital, int total) {
    public MesonTerm {
        if (radial < 1) {
            throw new BadInputException("a meson's term needs a radial level of at least 1");
        }
        // Refuses what is no term.
        var unused = new Term(radial + orbital, spin, orbital, total);
    }

    /** Reads {@code 1^3P_0}, {@code 1³P₀}, <code>$1^{3}P_{0}$</code>, {@code 13P0} or {@code 1 3P0}. */
    public static MesonTerm parse(String text) {
        return TermSyntax.parse(text, MesonTerm::new);
    }

    /** The same state as positronium counts it, by the shell n + L. */
    public static MesonTerm of(Term term) {
        return new MesonTerm(term.shell() - term.orbital(), term.spin(), term.orbital(), term.total());
    }

    /** The inverse of {@link #of}. */
    public Term toTerm() {
        return new Term(radial + orbital, spin, orbital, total);
    }

    /** P = (−1)^(L+1). */
    public int parity() {
        return orbital % 2 == 0 ? -1 : 1;
    }

    /** C = (−1)^(L+S), for equal masses. */
    public int chargeParity() {
        return toTerm().chargeParity();
    }

    public boolean occursAt(int jz) {
        return toTerm().occursAt(jz);
    }

    /** J^PC as in {@code 0-+}, or J^P as in {@code 0-} where the masses differ. */
    public String jpc(boolean equalMasses) {
        return total + (parity() > 0 ? "+" : "-") + (!equalMasses ? "" : chargeParity() > 0 ? "+" : "-");
    }

    /** {@code 1³P₀}. */
    public String unicode() {
        return TermSyntax.unicode(radial, toTerm());
    }

    /** <code>$1^{3}P_{0}$</code>. */
    public String latex() {
        return TermSyntax.latex(radial, toTerm());
    }

    // Written out for the same reason as in Term.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MesonTerm term && toTerm().equals(term.toTerm());
    }

    @Override
    public int hashCode() {
        return toTerm().hashCode();
    }

    /** {@code 1^3P_0}. */
    @Override
    public String toString() {
        return TermSyntax.plain(radial, toTerm());
    }
}
