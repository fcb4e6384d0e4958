package lightfront.audit;

import java.util.List;
import java.util.Optional;

/** Lets the audit of a golden folder make checks, without those ways becoming part of the API of {@link Check}. */
public final class Checks {
    private Checks() {}

    public static boolean agree(double published, double computed, double tolerance) {
        return Check.agree(published, computed, tolerance);
    }

    public static Check decided(
            Check.Place place, Check.Value published, double computed, double tolerance, boolean holds, String note) {
        return Check.decided(place, published, Check.Value.of(computed), tolerance, holds)
                .noting(note);
    }

    public static Check unchecked(Check.Place place, String published, String reason) {
        return Check.unchecked(place, Check.Value.ofText(published), reason);
    }

    public static Findings.Section section(
            String name, String caption, List<Check> checks, List<String> notes, Optional<String> figure) {
        return new Findings.Section(name, caption, checks, notes, figure);
    }

    public static Findings.Section noting(Findings.Section section, List<String> notes) {
        return section.noting(notes);
    }
}
