package lightfront.observable;

/** Planck's constant as versions 1.1.0 and 1.2.0 had it. Their saved frequencies and lifetimes follow from it. */
public final class RoundedPlanck {
    /** The exact h over theirs, which had ten digits in eV s. */
    public static final double RATIO = Units.PLANCK / 4.135667696e-15;

    private RoundedPlanck() {}

    public static boolean isIn(String version) {
        return version.matches("1\\.[12]\\.0");
    }
}
