package lightfront.cli;

import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import lightfront.model.BadInputException;
import lightfront.model.Parameters;
import lightfront.solver.Method;
import lightfront.table.Setting;
import lightfront.table.Setup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose the model and the method. They are read by the same code as a table's header lines. */
final class ModelOptions {
    private static final Setup DEFAULTS = Setup.EMPTY.with(Setting.ALPHA, "0.3").with(Setting.CUTOFF, "1");

    @Option(
            names = "--alpha",
            order = 1,
            paramLabel = "A",
            description = "Coupling, such as 0.3 or 1/137.036 (default 0.3; audit has none).")
    private @Nullable String alpha;

    @Option(
            names = "--cutoff",
            order = 2,
            paramLabel = "L",
            description = "Cutoff Lambda in fermion masses (default 1; audit has none).")
    private @Nullable String cutoff;

    @Option(names = "--jz", order = 3, paramLabel = "N", description = "Sector J_z, from -10 to 10 (default 0).")
    private @Nullable String jz;

    @Option(
            names = "--annihilation",
            order = 4,
            negatable = true,
            description = "Include annihilation into one photon (default: no).")
    private @Nullable Boolean annihilation;

    @Option(
            names = "--method",
            order = 5,
            paramLabel = "NAME",
            completionCandidates = Methods.class,
            description = "spectral (default): converged, with an error bound. grid: the thesis's method on the"
                    + " correct kernel. thesis: grid with the three defects behind the published numbers.")
    private @Nullable String method;

    @Option(
            names = "--tolerance",
            order = 6,
            paramLabel = "T",
            description = "Spectral only: the error in B for the solver to reach (default 1e-8).")
    private @Nullable Double tolerance;

    @Option(
            names = "--n1",
            order = 7,
            paramLabel = "N",
            description = "Grid and thesis only: points in mu (default 21).")
    private @Nullable String n1;

    @Option(
            names = "--n2",
            order = 8,
            paramLabel = "N",
            description = "Grid and thesis only: points in cos(theta) (default 21).")
    private @Nullable String n2;

    @Option(
            names = "--counterterm",
            order = 9,
            paramLabel = "NAME",
            description = "Grid and thesis only: separate (default) or shared.")
    private @Nullable String counterterm;

    /** For shell completion. */
    static final class Methods implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return List.of("spectral", "grid", "thesis").iterator();
        }
    }

    /** Just the flags that were given, each checked against its limits. */
    Setup given() {
        Setup setup = Setup.EMPTY;
        for (Setting setting : Setting.values()) {
            String text = text(setting);
            setup = text == null ? setup : setup.with(setting, text);
        }
        setup.over(DEFAULTS).parameters();
        return setup;
    }

    private @Nullable String text(Setting setting) {
        return switch (setting) {
            case ALPHA -> alpha;
            case CUTOFF -> cutoff;
            case JZ -> jz;
            case ANNIHILATION -> annihilation == null ? null : annihilation.toString();
            case METHOD -> method;
            case N1 -> n1;
            case N2 -> n2;
            case COUNTERTERM -> counterterm;
        };
    }

    OptionalDouble tolerance() {
        return tolerance == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Method.spectral(tolerance).tolerance());
    }

    Parameters parameters() {
        return given().over(DEFAULTS).parameters();
    }

    Method method() {
        return method(Method.DEFAULT_TOLERANCE);
    }

    Method method(double defaultTolerance) {
        Method chosen = given().method(tolerance().orElse(defaultTolerance));
        if (tolerance != null && chosen instanceof Method.Grid) {
            throw new BadInputException("tolerance", "applies only to --method spectral");
        }
        return chosen;
    }

    /** Refuses a flag that the command sets itself. */
    void refuse(Setting setting, String reason) {
        if (text(setting) != null) {
            throw new BadInputException(setting.toString(), "cannot be given " + reason);
        }
    }
}
