package lightfront.observable;

/** A unit of time or length, which with ħ = c = 1 is a negative power of an energy. */
public enum FixedUnit {
    SECOND("s", -1, 1),
    FERMI("fm", -1, 1e-15 / FixedUnit.LIGHT),
    SQUARE_FERMI("fm^2", -2, 1e-15 / FixedUnit.LIGHT);

    /** c in m/s, which is exact. */
    private static final double LIGHT = 299_792_458;

    private final String symbol;
    private final int dimension;
    private final double seconds;

    FixedUnit(String symbol, int dimension, double seconds) {
        this.symbol = symbol;
        this.dimension = dimension;
        this.seconds = seconds;
    }

    public int dimension() {
        return dimension;
    }

    /** The energy ħ/t in eV, where t is the time, or the length over c, of which this unit is a power. */
    public double electronvolts() {
        return Units.PLANCK / (2 * Math.PI * seconds);
    }

    /** How many of it make 1 in a system whose unit of mass has so many eV. */
    public double perUnit(double massUnit) {
        return StrictMath.pow(massUnit / electronvolts(), dimension);
    }

    /** For a sentence. */
    public String inWords() {
        return this == SECOND ? "seconds" : symbol;
    }

    @Override
    public String toString() {
        return symbol;
    }
}
