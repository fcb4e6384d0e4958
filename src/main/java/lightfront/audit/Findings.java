package lightfront.audit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The result of an audit. */
public record Findings(List<Section> sections, List<Erratum> errata) {

    /**
     * The checks of one file.
     *
     * @param notes what the reader passed over, and how the rows met their states
     * @param figure a picture of the gallery that belongs with it
     */
    public record Section(
            String name, String caption, List<Check> checks, List<String> notes, Optional<String> figure) {
        /** How far the published binding coefficients lie from the recomputed ones; empty if it has none. */
        public Optional<Deviations> deviations() {
            List<Check> levels = checks.stream()
                    .filter(check -> check.subject() != null
                            && check.subject().quantity().isBindingCoefficient()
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

    public List<Check> checks() {
        return sections.stream().flatMap(section -> section.checks().stream()).toList();
    }

    public List<Check> checks(Verdict verdict) {
        return checks().stream().filter(check -> check.verdict() == verdict).toList();
    }

    /** False if the solver fell short of its tolerance by so much that its error outweighs a table's own. */
    public boolean conclusive() {
        return checks().stream()
                .noneMatch(check -> check.subject() != null && check.subject().blurred());
    }

    public boolean passed() {
        return checks(Verdict.MISMATCH).isEmpty();
    }
}
