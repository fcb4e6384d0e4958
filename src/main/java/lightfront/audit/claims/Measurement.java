package lightfront.audit.claims;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import lightfront.model.BadInputException;

/**
 * A number that a claim can name, such as {@code crossing 2^1S_0 2^3P_0 1 2}.
 *
 * @param help one line that says what the number is, in terms of the arguments
 */
public record Measurement(String name, List<Argument<?>> arguments, String help, Procedure procedure) {

    /** How the number is found. */
    public interface Procedure {
        double measure(SolvedSector sector, Given given);
    }

    /** A declaration that lacks its help. */
    public interface Named {
        Described is(String help);
    }

    /** A declaration that lacks its procedure. */
    public interface Described {
        Measurement by(Procedure procedure);
    }

    /** The words that a claim gives for the arguments. */
    public record Given(List<Argument<?>> arguments, List<String> words) {
        public <T> T get(Argument<T> argument) {
            return argument.reader().apply(words.get(arguments.indexOf(argument)));
        }
    }

    /** Begins a declaration: {@code named("binding", TERM).is("B of a state").by((s, a) -> s.binding(a.get(TERM)))}. */
    public static Named named(String name, Argument<?>... arguments) {
        return help -> procedure -> new Measurement(name, List.of(arguments), help, procedure);
    }

    /** The name with its arguments. */
    public String usage() {
        return name + arguments.stream().map(argument -> " " + argument.name()).collect(Collectors.joining());
    }

    /** Reads every word at once, so that a faulty one is refused before any solving. */
    ToDoubleFunction<SolvedSector> with(List<String> words) {
        if (words.size() != arguments.size()) {
            throw new BadInputException("write the measurement as '" + usage() + "'; it has " + words.size()
                    + (words.size() == 1 ? " argument" : " arguments") + " here");
        }
        Given given = new Given(arguments, words);
        arguments.forEach(given::get);
        return sector -> procedure.measure(sector, given);
    }
}
