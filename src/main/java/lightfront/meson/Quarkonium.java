package lightfront.meson;

import java.util.Locale;
import java.util.Optional;
import lightfront.observable.Charges;

/**
 * The named systems. Charmonium and bottomonium have κ and the quark mass fitted to the measured masses at
 * N_max = L_max = 16.
 */
public enum Quarkonium {
    CHARMONIUM(4, 0.977103, 1.580661, 1.580661),
    BOTTOMONIUM(5, 1.38482, 4.866664, 4.866664),
    /** B_c, whose quark 1 is the b. Nothing is fitted: it has the masses of the other two, and the mean of their κ². */
    BC(
            4,
            Math.sqrt((CHARMONIUM.kappa * CHARMONIUM.kappa + BOTTOMONIUM.kappa * BOTTOMONIUM.kappa) / 2),
            BOTTOMONIUM.mass1,
            CHARMONIUM.mass1);

    private static final Name ETA = new Name("η", "eta", "\\eta");
    private static final Name CHI = new Name("χ", "chi", "\\chi");
    private static final Name PSI = new Name("ψ", "psi", "\\psi");
    private static final Name UPSILON = new Name("Υ", "Upsilon", "\\Upsilon");
    private static final Name H = new Name("h", "h", "h");
    private static final Name B = new Name("B", "B", "B");

    private final int flavours;
    private final double kappa;
    private final double mass1;
    private final double mass2;

    /** A particle's name, as in χ_c1(1P), chi_c1(1P) and <code>$\chi_{c1}(1P)$</code>. */
    public record Name(String unicode, String ascii, String latex) {}

    Quarkonium(int flavours, double kappa, double mass1, double mass2) {
        this.flavours = flavours;
        this.kappa = kappa;
        this.mass1 = mass1;
        this.mass2 = mass2;
    }

    /** The sector J_z = 0, with α_s(0) = 0.6. */
    public Meson meson() {
        return new Meson(mass1, mass2, kappa, Gluon.running(0.6, flavours), OscillatorBasis.of(16), 0);
    }

    /**
     * Those of quark 1 and of the antiquark.
     *
     * @hidden
     */
    public Charges charges() {
        return switch (this) {
            case CHARMONIUM -> new Charges(2.0 / 3, -2.0 / 3);
            case BOTTOMONIUM -> new Charges(-1.0 / 3, 1.0 / 3);
            case BC -> new Charges(-1.0 / 3, -2.0 / 3);
        };
    }

    /** The usual name of an S, P or D state. */
    public Optional<Name> name(MesonTerm term) {
        if (term.orbital() > 2) {
            return Optional.empty();
        }
        return Optional.of(this == BC ? ofBc(term) : ofOneFlavour(term));
    }

    private Name ofOneFlavour(MesonTerm term) {
        if (this == CHARMONIUM && term.equals(new MesonTerm(1, 1, 0, 1))) {
            return new Name("J/ψ", "J/psi", "$J/\\psi$");
        }
        boolean singlet = term.spin() == 0;
        Name vector = this == CHARMONIUM ? PSI : UPSILON;
        Name letter = term.orbital() == 1 ? (singlet ? H : CHI) : (singlet ? ETA : vector);
        boolean showsQuark = singlet || term.orbital() == 1;
        boolean showsJ = term.orbital() == 2 || (term.orbital() == 1 && !singlet);
        String quark = this == CHARMONIUM ? "c" : "b";
        return spelled(letter, (showsQuark ? quark : "") + (showsJ ? term.total() : ""), "", term);
    }

    /** A star marks P = (−1)^J. Of the two states that mix, a prime marks the one that is mostly a singlet. */
    private static Name ofBc(MesonTerm term) {
        String mark = term.total() != term.orbital() ? "*" : term.spin() == 0 && term.orbital() > 0 ? "'" : "";
        return spelled(B, "c" + (term.orbital() > 0 ? term.total() : ""), mark, term);
    }

    private static Name spelled(Name letter, String index, String mark, MesonTerm term) {
        String level = "(" + term.radial() + "SPD".charAt(term.orbital()) + ")";
        String lowered = index.isEmpty() ? "" : "_" + index;
        String plain = lowered + mark + level;
        String typeset = (index.length() > 1 ? "_{" + index + "}" : lowered) + mark.replace("*", "^*") + level;
        return new Name(letter.unicode() + plain, letter.ascii() + plain, "$" + letter.latex() + typeset + "$");
    }

    /** {@code charmonium}, {@code bottomonium} or {@code bc}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
