package lightfront.problem;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The definitions that commands, sweeps, fits and audits work from. */
public record Quantities(List<Definition> definitions) {

    /** All that the program has. A new file of declarations goes at the end. */
    public static final Quantities STANDARD = new Quantities(Stream.of(
                    Measures.DEFINITIONS,
                    Intervals.DEFINITIONS,
                    Observables.DEFINITIONS,
                    Sizes.DEFINITIONS,
                    Decays.DEFINITIONS,
                    Descriptions.DEFINITIONS)
            .flatMap(List::stream)
            .toList());

    public Quantities {
        definitions = List.copyOf(definitions);
    }

    /** These and one more. */
    public Quantities with(Definition definition) {
        return new Quantities(
                Stream.concat(definitions.stream(), Stream.of(definition)).toList());
    }

    /** Of all systems, in the order of their declarations. */
    public List<Quantity> all() {
        return definitions.stream().map(Definition::quantity).distinct().toList();
    }

    public Optional<Quantity> withField(String field) {
        return definitions.stream()
                .map(Definition::quantity)
                .filter(quantity -> quantity.field().equals(field))
                .findFirst();
    }

    /** Those of a problem's system. */
    public List<Definition> in(Problem problem) {
        return definitions.stream().filter(each -> each.isFor(problem)).toList();
    }

    /** Empty if the problem's system has no such quantity. */
    public Optional<Definition> find(Quantity quantity, Problem problem) {
        return definitions.stream()
                .filter(each -> each.quantity().equals(quantity) && each.isFor(problem))
                .findFirst();
    }
}
