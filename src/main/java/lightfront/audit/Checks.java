package lightfront.audit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import lightfront.settings.Choices;
import lightfront.settings.Configuration;

/** Lets other packages make and read checks, without those ways becoming part of the API of {@link Check}. */
public final class Checks {
    private Checks() {}

    /** The problem that gave a check with a subject. */
    public static Configuration configuration(Check check) {
        Check.Subject subject = Objects.requireNonNull(check.subject());
        return subject.model() != null && subject.method() != null
                ? Configuration.of(subject.model(), subject.method())
                : Choices.parse(check.parameters().stream()
                                .map(given -> given.name() + "=" + given.value())
                                .collect(Collectors.joining(";")))
                        .resolve();
    }

    public static int count(List<Check> checks, Verdict verdict) {
        return (int) checks.stream().filter(check -> check.verdict() == verdict).count();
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
