package lightfront.audit.search;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lightfront.audit.compare.Comparison;
import lightfront.numerics.Digits;
import lightfront.problem.Measures;
import lightfront.problem.SolutionCache;
import lightfront.settings.MesonCatalogue;
import lightfront.table.Wording;

/** Points out masses that all lie below ours by about the same amount, as they do under a fixed rule in x. */
public final class CommonShift {
    /** Under such a rule the shifts of a spectrum differ by up to about this part of the largest. */
    private static final double SPREAD = 0.4;

    /** In GeV. No rule that resolves a basis moves the levels further. */
    private static final double LARGEST = 0.5;

    private CommonShift() {}

    /** Each run of the table may have its own amount, as each family has. */
    public static Optional<String> of(List<Comparison> values, SolutionCache cache, Wording wording) {
        List<Comparison> masses = values.stream()
                .filter(value -> value.needsSolver() && value.quantity().isMassOfRow())
                .toList();
        boolean applies = masses.stream().map(Comparison::line).distinct().count() > 1 || masses.size() > 2;
        if (!applies || !masses.stream().allMatch(value -> isConverged(value) && !value.reproduced(cache))) {
            return Optional.empty();
        }
        Collection<List<Comparison>> runs = masses.stream()
                .collect(Collectors.groupingBy(Comparison::problem, LinkedHashMap::new, Collectors.toList()))
                .values();
        if (!runs.stream().allMatch(ofRun -> areAlike(ofRun, cache))) {
            return Optional.empty();
        }
        String amounts = runs.stream()
                .map(ofRun ->
                        Digits.exact(Digits.rounded(1e3 * shifts(ofRun, cache).getAverage(), 2)))
                .distinct()
                .collect(Collectors.joining(" or "));
        return Optional.of((runs.size() > 1 ? "for each set of parameters, " : "")
                + "all masses lie below ours by about the same amount, " + amounts + " MeV"
                + "; a fixed rule in x does that, and so does a lighter quark. "
                + wording.option("explain") + " tries the usual rules, which " + wording.option("x-points") + " sets");
    }

    private static boolean isConverged(Comparison value) {
        return value.run().text(MesonCatalogue.X_POINTS).equals(MesonCatalogue.X_POINTS.off());
    }

    private static boolean areAlike(List<Comparison> masses, SolutionCache cache) {
        DoubleSummaryStatistics shifts = shifts(masses, cache);
        double rounding = masses.stream()
                .mapToDouble(value -> mass(value, value.printed() + value.digits()) - mass(value, value.printed()))
                .max()
                .orElse(0);
        return shifts.getMin() > 0
                && shifts.getMax() < LARGEST
                && shifts.getMax() - shifts.getMin() <= SPREAD * shifts.getMax() + 2 * rounding;
    }

    /** Ours minus the table's, in GeV. */
    private static DoubleSummaryStatistics shifts(List<Comparison> masses, SolutionCache cache) {
        return masses.stream()
                .mapToDouble(value -> mass(value, value.predicted(cache).value()) - mass(value, value.printed()))
                .summaryStatistics();
    }

    private static double mass(Comparison value, double printed) {
        double inGev = printed / value.factor();
        return value.quantity().equals(Measures.MASS_SQUARED) ? Math.sqrt(inGev) : inGev;
    }
}
