package lightfront.problem;

import java.util.List;

/**
 * Which quantities an output gives besides the masses.
 *
 * @param observables all that follow from the wavefunction of one state
 * @param fields others by their fields, with any Q² in brackets, as in {@code formFactor(0.5)}
 */
public record Selection(Quantities from, boolean observables, List<String> fields) {
    public static final Selection MASSES = new Selection(Quantities.STANDARD, false, List.of());

    public Selection {
        fields = List.copyOf(fields);
    }

    public static Selection of(String... fields) {
        return new Selection(Quantities.STANDARD, false, List.of(fields));
    }
}
