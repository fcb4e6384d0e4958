package lightfront.observable;

import java.util.Arrays;
import java.util.Optional;

/** A unit of energy, or of the frequency E/h. */
public enum Unit {
    EV("eV", 1),
    KEV("keV", 1e3),
    MEV("MeV", 1e6),
    GEV("GeV", 1e9),
    HZ("Hz", Units.PLANCK),
    MHZ("MHz", 1e6 * Units.PLANCK),
    GHZ("GHz", 1e9 * Units.PLANCK);

    private final String symbol;
    private final double electronvolts;

    Unit(String symbol, double electronvolts) {
        this.symbol = symbol;
        this.electronvolts = electronvolts;
    }

    /** Letter case does not matter, except that meV and mHz are not taken for MeV and MHz. */
    public static Optional<Unit> named(String text) {
        return Arrays.stream(values())
                .filter(unit -> unit.symbol.equalsIgnoreCase(text) && !text.equals("meV") && !text.equals("mHz"))
                .findFirst();
    }

    public double electronvolts() {
        return electronvolts;
    }

    @Override
    public String toString() {
        return symbol;
    }
}
