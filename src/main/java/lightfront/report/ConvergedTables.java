package lightfront.report;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lightfront.audit.Check;
import lightfront.audit.Findings;
import lightfront.audit.compare.Prediction;
import lightfront.model.AnnihilationStrength;
import lightfront.model.Model;
import lightfront.numerics.Digits;
import lightfront.problem.PositroniumProblem;
import lightfront.problem.Problem;
import lightfront.problem.SolutionCache;
import lightfront.solver.Method;
import lightfront.spectrum.Term;
import lightfront.table.Quantity;

/** The published levels beside the values to quote: the spectral method's, with QED's annihilation strength. */
record ConvergedTables(List<Findings.Section> sections, SolutionCache spectra) {
    private static final Method CONVERGED = Method.spectral(Method.DEFAULT_TOLERANCE);

    /** Later digits would make a committed report stale with every change of rounding. */
    private static final double ERROR_SHOWN = 0.99 * Method.DEFAULT_TOLERANCE;

    boolean isEmpty() {
        return sections.stream().allMatch(section -> levels(section).isEmpty());
    }

    void addTo(Markdown page) {
        List<Check.Subject> subjects = sections.stream()
                .flatMap(section -> levels(section).stream())
                .map(ConvergedTables::subject)
                .toList();
        // Highest shells first, so that each sector is solved once.
        subjects.stream()
                .sorted(Comparator.comparingInt(
                        subject -> subject.term() == null ? 0 : -subject.term().shell()))
                .forEachOrdered(this::converged);
        page.paragraph(
                "Each printed value stands beside the state that it belongs to, and that state's converged value."
                        + " This comes from our spectral method, which expands the wavefunction in smooth functions and needs no grid."
                        + " Brackets bound the error of the last digit. The last column is the"
                        + " distance in units of the printed error, where there is one.");
        sections.stream().filter(section -> !levels(section).isEmpty()).forEach(section -> table(page, section));
    }

    private void table(Markdown page, Findings.Section section) {
        List<Check> levels = levels(section);
        page.heading(2, section.name()).paragraph(section.caption());
        if (levels.stream().map(ConvergedTables::subject).anyMatch(ConvergedTables::doubled)) {
            page.paragraph("The printed values have twice QED's annihilation strength, and the converged ones QED's.");
        }
        page.table(
                List.of("row", "state", "quantity", "printed", "converged", "printed − converged", "in printed errors"),
                levels,
                this::row);
        section.figure().ifPresent(page::figure);
    }

    private List<String> row(Check check) {
        Check.Subject subject = subject(check);
        Prediction level = converged(subject);
        double distance = check.published().number() - level.value();
        boolean known = Double.isFinite(distance);
        double printedError = subject.printedError().orElse(0);
        return List.of(
                StatementPages.typeset(check.place().row()),
                isInterval(subject)
                        ? ""
                        : Optional.ofNullable(subject.term()).map(Term::unicode).orElse(""),
                check.place().quantity(),
                check.published().text(),
                Double.isNaN(level.value())
                        ? ""
                        : Digits.withError(level.value(), Math.max(level.error(), errorShown(subject)), 1),
                known ? Digits.significant(distance, 2) : "",
                known && printedError > 0 ? Digits.fixed(distance / printedError, 1) : "");
    }

    private static double errorShown(Check.Subject subject) {
        return isInterval(subject) ? 10 * ERROR_SHOWN : ERROR_SHOWN;
    }

    private static boolean isInterval(Check.Subject subject) {
        return subject.quantity() == Quantity.HYPERFINE;
    }

    private Prediction converged(Check.Subject subject) {
        Model model = model(subject).withAnnihilationStrength(AnnihilationStrength.QED);
        Problem problem = new PositroniumProblem(model, CONVERGED);
        return Prediction.of(Optional.ofNullable(subject.term())
                .flatMap(term ->
                        subject.quantity().declared().flatMap(quantity -> spectra.value(problem, quantity, term))));
    }

    private static boolean doubled(Check.Subject subject) {
        return model(subject).annihilation()
                && Objects.requireNonNull(subject.method()).annihilationStrength(model(subject))
                        == AnnihilationStrength.DOUBLED;
    }

    private static Model model(Check.Subject subject) {
        return Objects.requireNonNull(subject.model());
    }

    /** Positronium's alone, since the basis of a meson is a part of its model. */
    private static List<Check> levels(Findings.Section section) {
        return section.checks().stream()
                .filter(check -> check.subject() != null
                        && check.subject().model() != null
                        && check.subject().quantity() != Quantity.OTHER
                        && check.subject().quantity() != Quantity.FORM_FACTOR)
                .toList();
    }

    private static Check.Subject subject(Check check) {
        return Objects.requireNonNull(check.subject());
    }
}
