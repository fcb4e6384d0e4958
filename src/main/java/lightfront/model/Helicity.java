package lightfront.model;

import java.util.List;

/** The helicities of electron and positron, u for up and d for down. Components are always stored in this order. */
public enum Helicity {
    UU(1),
    UD(0),
    DU(0),
    DD(-1);

    public static final int COUNT = 4;

    @SuppressWarnings("ImmutableEnumChecker")
    public static final List<Helicity> ALL = List.of(values());

    private final int spin;

    Helicity(int spin) {
        this.spin = spin;
    }

    /** The position among the four components. */
    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return ordinal();
    }

    /** S_z of the pair. */
    public int spin() {
        return spin;
    }

    /** L_z = J_z − S_z. */
    public int orbital(int jz) {
        return jz - spin;
    }
}
