package lightfront.audit.golden;

import java.util.List;
import java.util.function.Function;
import lightfront.audit.Check;

/**
 * A kind of golden file other than a table of levels.
 *
 * @param name what its {@code # kind:} line says
 * @param contents what a report calls its checks, such as "statements"
 * @param reader reads a file whole and computes nothing, so that a faulty folder is refused before any solving
 */
public record FileKind(String name, String contents, Function<GoldenFile, Checker> reader) {

    /** Makes the checks of one file. */
    public interface Checker {
        List<Check> checks();

        /** Whether it needs the spectral method, whose effort has no bound that is known beforehand. */
        default boolean costly() {
            return false;
        }
    }
}
