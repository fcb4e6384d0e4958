package lightfront.fit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import lightfront.audit.compare.Instructions;
import lightfront.document.Source;
import lightfront.files.TextFile;
import lightfront.settings.Catalogue;
import lightfront.spectrum.Term;

/** The measured masses that ship as example tables, for drawing beside a named system's levels. */
public final class MeasuredMasses {
    /** Who measured them. */
    public static final String CREDIT = "Particle Data Group";

    private MeasuredMasses() {}

    /** In GeV, whether or not the system's defaults were fitted to them; empty for a system that has no such table. */
    public static Map<Term, Double> of(Catalogue catalogue) {
        Map<Term, Double> masses = new HashMap<>(read(catalogue.system() + ".csv"));
        masses.putAll(read(catalogue.system() + "-unfitted.csv"));
        return Map.copyOf(masses);
    }

    private static Map<Term, Double> read(String name) {
        try (InputStream file = MeasuredMasses.class.getResourceAsStream("/lightfront/examples/" + name)) {
            return file == null
                    ? Map.of()
                    : FitData.of(new Source(name, TextFile.read(file, name, 1)), Instructions.NONE, List.of())
                            .values()
                            .stream()
                            .collect(Collectors.toUnmodifiableMap(
                                    value -> Objects.requireNonNull(value.term()),
                                    value -> value.printed() / value.factor()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
