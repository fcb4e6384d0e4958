package lightfront.audit;

import java.util.Locale;

/** The outcome of a check. */
public enum Verdict {
    /** Within tolerance. */
    REPRODUCED,
    /** Differs as a recorded erratum says, and equals the erratum's right value. */
    ERRATUM,
    /** Anything else, NaN and a missing state included. */
    MISMATCH,
    /** Cannot be computed from this model. */
    UNCHECKED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
