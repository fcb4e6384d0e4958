package lightfront.cli;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import lightfront.document.Markup;
import lightfront.model.BadInputException;
import lightfront.problem.Problem;
import lightfront.settings.Configuration;
import lightfront.spectrum.Term;
import lightfront.table.prose.Facts;
import lightfront.table.prose.LabelSyntax;
import lightfront.table.value.Particle;

/** Reads the state that a flag names. */
final class StateOption {
    /** No usual name belongs to a higher shell. */
    private static final int LAST_NAMED_SHELL = 12;

    private StateOption() {}

    /** A term, a name as {@code spectrum} prints it, or any that a table may use. Refuses one that the problem cannot give. */
    static Term read(String text, Configuration configuration) {
        Problem problem = configuration.problem();
        Term term =
                named(text, problem).or(() -> asInTable(text, configuration)).orElseGet(() -> parse(text, problem));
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

    /** Empty for a text that names no meson. */
    private static Optional<Term> asInTable(String text, Configuration configuration) {
        Facts says = Facts.of(Markup.plain(text));
        Problem problem = configuration.problem();
        Optional<Particle> particle =
                says.labels().stream().flatMap(label -> label.named().stream()).findFirst();
        if (particle.isEmpty()) {
            return Optional.empty();
        }
        Particle.Family own = Particle.Family.of(configuration.catalogue());
        boolean ofOtherFamily = own != Particle.Family.UNKNOWN
                && particle.get().family() != Particle.Family.UNKNOWN
                && particle.get().family() != own;
        if (!problem.frame().namesParticles() || ofOtherFamily) {
            throw new BadInputException(
                    "state",
                    Markup.quoted(text) + " is no state of "
                            + configuration.catalogue().system());
        }
        boolean whole = !LabelSyntax.joinsStates(says) && says.rest().matches("[ ()\\[\\],]*");
        return Optional.of(says.label()
                .settled()
                .in(problem.scheme())
                .term()
                .filter(any -> whole)
                .orElseThrow(() -> new BadInputException(
                        "state", Markup.quoted(text) + " fixes no one state; give its term, such as 2^3S_1")));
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
