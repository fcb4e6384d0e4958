package lightfront.audit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import lightfront.model.BadInputException;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.solver.Method;
import lightfront.table.Mapping;
import lightfront.table.Wording;

/**
 * What a caller says about tables from outside their files. Immutable: each method returns a changed copy.
 *
 * <pre>{@code
 * AuditOptions.NONE.with("alpha", 0.3).with("cutoff", 1).withTables("tab:levels")
 * }</pre>
 */
public final class AuditOptions {
    /** The files speak for themselves. */
    public static final AuditOptions NONE = new AuditOptions();

    private Choices settings = Choices.NONE;
    private Choices defaults = Choices.NONE;
    private Optional<String> columns = Optional.empty();
    private List<String> tables = List.of();
    private OptionalDouble tableTolerance = OptionalDouble.empty();
    private OptionalDouble solverTolerance = OptionalDouble.empty();
    private boolean explains;
    private Wording wording = Wording.OPTIONS;

    private AuditOptions() {}

    private AuditOptions changed(Consumer<AuditOptions> change) {
        AuditOptions copy = new AuditOptions();
        copy.settings = settings;
        copy.defaults = defaults;
        copy.columns = columns;
        copy.tables = tables;
        copy.tableTolerance = tableTolerance;
        copy.solverTolerance = solverTolerance;
        copy.explains = explains;
        copy.wording = wording;
        change.accept(copy);
        return copy;
    }

    /**
     * With a parameter, named and written as in a table's header line. It beats captions and comments, and yields to
     * headings, columns and sub-headings.
     */
    public AuditOptions with(String parameter, Object value) {
        Choices more = settings.with(
                Catalogue.named(parameter)
                        .orElseThrow(() -> new BadInputException("there is no parameter '" + parameter + "'")),
                value.toString());
        return changed(copy -> copy.settings = more);
    }

    /** With what each column is, in place of the headings, as in {@code -,term,B(jz=0),B(jz=1)}. */
    public AuditOptions withColumns(String mapping) {
        Mapping.parse(mapping);
        return changed(copy -> copy.columns = Optional.of(mapping));
    }

    /** With only the tables that have these labels or numbers, counted from 1 in each file. */
    public AuditOptions withTables(String... names) {
        return changed(copy -> copy.tables = List.of(names));
    }

    /** With how far a value that has no error of its own may be off. */
    public AuditOptions withTableTolerance(double tolerance) {
        if (!(tolerance > 0 && Double.isFinite(tolerance))) {
            throw new BadInputException("table-tolerance", "must be a number above 0, not " + tolerance);
        }
        return changed(copy -> copy.tableTolerance = OptionalDouble.of(tolerance));
    }

    /** With the error in B that the spectral method aims at, which otherwise follows from the table's digits. */
    public AuditOptions withSolverTolerance(double tolerance) {
        return changed(copy -> copy.solverTolerance =
                OptionalDouble.of(Method.spectral(tolerance).tolerance()));
    }

    /** With a search for the one change that makes a failing table reproduce. It changes no verdict. */
    public AuditOptions withExplanations() {
        return changed(copy -> copy.explains = true);
    }

    /** With messages that name the flags of the command line. */
    public AuditOptions forCommandLine() {
        return changed(copy -> copy.wording = Wording.FLAGS);
    }

    AuditOptions withSettings(Choices choices) {
        return changed(copy -> copy.settings = choices.over(settings));
    }

    /** With what holds where the file is silent. */
    AuditOptions withDefaults(Choices choices) {
        return changed(copy -> copy.defaults = choices);
    }

    /** A solver's tolerance belongs to the method that it was given for, and goes when a change names another. */
    AuditOptions suiting(Choices change) {
        return change.has(Catalogue.METHOD) ? changed(copy -> copy.solverTolerance = OptionalDouble.empty()) : this;
    }

    Choices settings() {
        return settings;
    }

    Choices defaults() {
        return defaults;
    }

    Optional<String> columns() {
        return columns;
    }

    List<String> tables() {
        return tables;
    }

    OptionalDouble tableTolerance() {
        return tableTolerance;
    }

    OptionalDouble solverTolerance() {
        return solverTolerance;
    }

    boolean explains() {
        return explains;
    }

    Wording wording() {
        return wording;
    }
}
