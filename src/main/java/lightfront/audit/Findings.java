package lightfront.audit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The result of an audit. */
public record Findings(List<Section> sections, List<Erratum> errata) {

    /**
     * The checks of one table.
     *
     * @param notes what the reader passed over, and how the rows met their states
     * @param figure a picture of the gallery that belongs with it
     * @param labels how many of its numbers are parameters, labels or errors, and so have no check of their own
     * @param warnings where a check that holds says less than it seems to
     * @param explanation of its mismatches, if one was asked for
     */
    public record Section(
            String name,
            String caption,
            List<Check> checks,
            List<String> notes,
            Optional<String> figure,
            int labels,
            List<String> warnings,
            Optional<Explanation> explanation) {

        Section(String name, String caption, List<Check> checks, List<String> notes, Optional<String> figure) {
            this(name, caption, checks, notes, figure, 0, List.of(), Optional.empty());
        }

        Section noting(List<String> more) {
            List<String> all = Stream.concat(notes.stream(), more.stream()).toList();
            return new Section(name, caption, checks, all, figure, labels, warnings, explanation);
        }

        Section warning(String more) {
            List<String> all = Stream.concat(Stream.of(more), warnings.stream()).toList();
            return new Section(name, caption, checks, notes, figure, labels, all, explanation);
        }

        /** Its checks without the quoted numbers. */
        public List<Check> judged() {
            return checks.stream().filter(check -> !check.isQuoted()).toList();
        }

        /** Those that were declared to be other people's. */
        public List<Check> quoted() {
            return checks.stream().filter(Check::isQuoted).toList();
        }

        /** How far the published binding coefficients lie from the recomputed ones; empty if it has none. */
        public Optional<Deviations> deviations() {
            List<Check> levels = checks.stream()
                    .filter(check -> check.subject() != null
                            && check.subject().quantity().isBindingCoefficient()
                            && check.subject().scale() == 1
                            && Double.isFinite(check.deviation()))
                    .toList();
            double squares = levels.stream()
                    .mapToDouble(check -> check.deviation() * check.deviation())
                    .sum();
            return levels.stream()
                    .max(Comparator.comparingDouble(check -> Math.abs(check.deviation())))
                    .map(worst -> new Deviations(levels.size(), worst, Math.sqrt(squares / levels.size())));
        }
    }

    /** The worst deviation with its place, and the root mean square. */
    public record Deviations(int values, Check worst, double rms) {}

    /** Every check, table by table, but for the {@link #quoted} numbers. */
    public List<Check> checks() {
        return sections.stream().flatMap(section -> section.judged().stream()).toList();
    }

    /** The numbers that were declared to be other people's. Nothing is checked of them, and they fail nothing. */
    public List<Check> quoted() {
        return sections.stream().flatMap(section -> section.quoted().stream()).toList();
    }

    /** Those with one verdict. */
    public List<Check> checks(Verdict verdict) {
        return checks().stream().filter(check -> check.verdict() == verdict).toList();
    }

    /** False if the solver fell short of its tolerance by so much that its error outweighs a table's own. */
    public boolean conclusive() {
        return checks().stream()
                .noneMatch(check -> check.subject() != null && check.subject().blurred());
    }

    /** Whether nothing mismatches. Numbers may still be unchecked. */
    public boolean passed() {
        return checks(Verdict.MISMATCH).isEmpty();
    }

    /** Whether nothing is unchecked. */
    public boolean complete() {
        return checks(Verdict.UNCHECKED).isEmpty();
    }

    /**
     * The gate for a test: every number was checked, and holds.
     *
     * @throws AssertionError with a line for each check that does not
     */
    public void requireReproduced() {
        List<String> faults = checks().stream()
                .filter(check -> check.verdict() == Verdict.MISMATCH || check.verdict() == Verdict.UNCHECKED)
                .map(Check::toString)
                .toList();
        if (!faults.isEmpty() || !conclusive()) {
            throw new AssertionError(
                    faults.isEmpty()
                            ? "the solver did not reach its tolerance, so some checks are looser than the table"
                            : faults.size() + " of " + checks().size() + " values are not reproduced\n"
                                    + String.join("\n", faults));
        }
    }
}
