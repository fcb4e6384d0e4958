package lightfront.report;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.audit.Check;
import lightfront.audit.Checks;
import lightfront.audit.Verdict;

/** How many of some checks have each verdict, in the forms that reports give. */
record Tally(List<Check> checks) {
    private static final List<Verdict> VERDICTS = List.of(Verdict.values());

    /** A first column, one for each verdict, and any others. */
    static List<String> header(String first, String... last) {
        return cells(first, Verdict::toString, List.of(last));
    }

    /** A row under that header. */
    List<String> row(String name, List<String> last) {
        return cells(name, verdict -> Integer.toString(Checks.count(checks, verdict)), last);
    }

    private static List<String> cells(String first, Function<Verdict, String> cell, List<String> last) {
        return Stream.of(Stream.of(first), VERDICTS.stream().map(cell), last.stream())
                .flatMap(cells -> cells)
                .toList();
    }

    Fields fields() {
        Fields fields = new Fields();
        VERDICTS.forEach(verdict -> fields.put(verdict.toString(), Checks.count(checks, verdict)));
        return fields;
    }

    /** Such as "12 reproduced, 0 erratum, 1 mismatch, 0 unchecked". */
    @Override
    public String toString() {
        return VERDICTS.stream()
                .map(verdict -> Checks.count(checks, verdict) + " " + verdict)
                .collect(Collectors.joining(", "));
    }
}
