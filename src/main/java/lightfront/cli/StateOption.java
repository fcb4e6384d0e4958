package lightfront.cli;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import lightfront.model.BadInputException;
import lightfront.problem.Problem;
import lightfront.spectrum.Term;

/** Reads the state that a flag names. */
final class StateOption {
    /** No usual name belongs to a higher shell. */
    private static final int LAST_NAMED_SHELL = 12;

    private StateOption() {}

    /** A term, or a usual name as {@code spectrum} prints it. Refuses one that the problem cannot give. */
    static Term read(String text, Problem problem) {
        Term term = named(text, problem).orElseGet(() -> parse(text, problem));
        String written = problem.scheme().text(term);
        if (!term.occursAt(problem.jz())) {
            throw new BadInputException("state", written + " does not exist at J_z = " + problem.jz());
        }
        if (!problem.reaches(term)) {
            throw new BadInputException(
                    "state",
                    written + " lies beyond what the grid resolves, or beyond the lowest " + Problem.MAX_STATES
                            + " states");
        }
        return term;
    }

    private static Optional<Term> named(String text, Problem problem) {
        // A name without a level, such as eta_c, is the lowest of its kind.
        Predicate<String> isIt = name -> bare(name).equals(bare(text))
                || bare(name.replaceFirst("\\(1.\\)", "")).equals(bare(text));
        return problem.scheme().upToShell(LAST_NAMED_SHELL, 0).stream()
                .filter(term -> problem.nameOf(term)
                        .filter(name -> isIt.test(name.ascii()) || isIt.test(name.unicode()))
                        .isPresent())
                .findFirst();
    }

    private static String bare(String name) {
        return name.replaceAll("[_ ]", "").toLowerCase(Locale.ROOT);
    }

    private static Term parse(String text, Problem problem) {
        try {
            return problem.scheme().parse(text);
        } catch (BadInputException refusal) {
            throw new BadInputException("state", refusal.getMessage());
        }
    }
}
