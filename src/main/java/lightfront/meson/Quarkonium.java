package lightfront.meson;

import java.util.Locale;
import java.util.Optional;

/** The two named systems, with κ and the quark mass fitted to the measured masses at N_max = L_max = 16. */
public enum Quarkonium {
    CHARMONIUM("c", new Name("ψ", "psi", "\\psi"), 4, 0.977103, 1.580661),
    BOTTOMONIUM("b", new Name("Υ", "Upsilon", "\\Upsilon"), 5, 1.38482, 4.866664);

    private static final Name ETA = new Name("η", "eta", "\\eta");
    private static final Name CHI = new Name("χ", "chi", "\\chi");
    private static final Name H = new Name("h", "h", "h");

    private final String quark;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Name vector;

    private final int flavours;
    private final double kappa;
    private final double mass;

    /** A particle's name, as in χ_c1(1P), chi_c1(1P) and <code>$\chi_{c1}(1P)$</code>. */
    public record Name(String unicode, String ascii, String latex) {}

    Quarkonium(String quark, Name vector, int flavours, double kappa, double mass) {
        this.quark = quark;
        this.vector = vector;
        this.flavours = flavours;
        this.kappa = kappa;
        this.mass = mass;
    }

    /** The sector J_z = 0, with α_s(0) = 0.6. */
    public Meson meson() {
        return new Meson(mass, mass, kappa, Gluon.running(0.6, flavours), OscillatorBasis.of(16), 0);
    }

    /** The usual name of an S, P or D state. */
    public Optional<Name> name(MesonTerm term) {
        if (term.orbital() > 2) {
            return Optional.empty();
        }
        if (this == CHARMONIUM && term.equals(new MesonTerm(1, 1, 0, 1))) {
            return Optional.of(new Name("J/ψ", "J/psi", "$J/\\psi$"));
        }
        boolean singlet = term.spin() == 0;
        Name letter = term.orbital() == 1 ? (singlet ? H : CHI) : (singlet ? ETA : vector);
        boolean showsQuark = singlet || term.orbital() == 1;
        boolean showsJ = term.orbital() == 2 || (term.orbital() == 1 && !singlet);
        String index = (showsQuark ? quark : "") + (showsJ ? term.total() : "");
        String level = "(" + term.radial() + "SPD".charAt(term.orbital()) + ")";
        String plain = (index.isEmpty() ? "" : "_" + index) + level;
        String typeset = (index.length() > 1 ? "_{" + index + "}" + level : plain);
        return Optional.of(
                new Name(letter.unicode() + plain, letter.ascii() + plain, "$" + letter.latex() + typeset + "$"));
    }

    /** {@code charmonium} or {@code bottomonium}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
