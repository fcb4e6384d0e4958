package lightfront.table.heading;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The headings of errors: "error", "σ_B", "stat. unc.", "err+", "massError". */
final class ErrorHeadings {
    private static final String ERROR = "(?:errors?|err|uncertaint(?:y|ies)|unc|sigma|σ|±|\\+/|pm|std(?:dev|err)?)\\.?";
    private static final String SOURCE = "stat(?:istical)?|sys(?:t|tematic)?";
    private static final String ABOVE = "plus|up(?:per)?|hi(?:gh)?|pos";
    private static final String BELOW = "minus|down|lo(?:wer|w)?|neg";
    private static final String KIND = "(?:(" + SOURCE + "|" + ABOVE + "|" + BELOW + ")\\.?)?";

    /** "stat error of B_s", "B_s error upper" and a bare "syst", as keys. Any group but the owner is a kind. */
    private static final List<Pattern> FORMS = Stream.of(
                    KIND + ERROR + KIND + "(?:of|in)?(?<owner>.*?)" + KIND,
                    KIND + "(?<owner>.*?)" + KIND + ERROR + KIND,
                    "(" + SOURCE + ")\\.?(?<owner>)")
            .map(Pattern::compile)
            .toList();
    /** The sign of "+err", "error -" or "σ^+". */
    private static final Pattern SIDE = Pattern.compile("^[+-] ?(?=\\p{L})|(?<=[\\p{L}.]) ?[_^(]?[+-]\\)?$");

    private ErrorHeadings() {}

    /** @param plain the heading without a role */
    static Optional<Heading> read(String name, Heading plain, QuantityNames quantities) {
        Matcher side = SIDE.matcher(name);
        String sign = side.find() ? side.group().replaceAll("[^+-]", "") : "";
        String key = QuantityNames.key(side.replaceFirst(""));
        for (Pattern each : FORMS) {
            Matcher form = each.matcher(key);
            if (form.matches()) {
                Heading errors = plain.as(new Heading.Errors(kind(form) + sign));
                String owner = form.group("owner");
                return owner.isEmpty()
                        ? Optional.of(errors)
                        : quantities.named(owner).map(errors::of);
            }
        }
        return Optional.empty();
    }

    private static String kind(Matcher form) {
        return IntStream.rangeClosed(1, form.groupCount())
                .mapToObj(group -> Objects.requireNonNullElse(form.group(group), ""))
                .map(word -> word.matches(ABOVE) ? "+" : word.matches(BELOW) ? "-" : word.matches(SOURCE) ? word : "")
                .collect(Collectors.joining());
    }
}
