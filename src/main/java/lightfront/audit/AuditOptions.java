package lightfront.audit;

import java.util.List;
import java.util.OptionalDouble;
import lightfront.audit.compare.Instructions;
import lightfront.model.BadInputException;
import lightfront.problem.Quantities;
import lightfront.settings.Choices;
import lightfront.solver.Method;
import lightfront.table.Wording;
import lightfront.table.value.ParameterName;

/**
 * What a caller says about tables from outside their files. Immutable: each method returns a changed copy.
 *
 * <pre>{@code
 * AuditOptions.NONE.with("alpha", 0.3).with("cutoff", 1).withTables("tab:levels")
 * }</pre>
 */
public final class AuditOptions {
    /** The files speak for themselves. */
    public static final AuditOptions NONE = new AuditOptions(Instructions.NONE, List.of(), false);

    private final Instructions instructions;
    private final List<String> tables;
    private final boolean explains;

    private AuditOptions(Instructions instructions, List<String> tables, boolean explains) {
        this.instructions = instructions;
        this.tables = tables;
        this.explains = explains;
    }

    private AuditOptions with(Instructions other) {
        return new AuditOptions(other, tables, explains);
    }

    /**
     * With a parameter, named and written as in a table's header line. It beats captions and comments, and yields to
     * headings, columns and sub-headings.
     */
    public AuditOptions with(String parameter, Object value) {
        ParameterName name = ParameterName.read(parameter)
                .orElseThrow(() -> new BadInputException("there is no parameter '" + parameter + "'"));
        return with(instructions.with(name.choose(value.toString())));
    }

    /** With what each column is, in place of the headings, as in {@code -,term,B(jz=0),B(jz=1)}. */
    public AuditOptions withColumns(String mapping) {

        return with(instructions.withColumns(mapping));
    }

    /**
     * With the headings under which other people's numbers stand, such as "PDG". Those are counted apart, in
     * {@link Findings#quoted}, and do not fail {@link Findings#requireReproduced}.
     */
    public AuditOptions withQuoted(String... headings) {
        return with(instructions.withQuoted(List.of(headings)));
    }

    /** With only the tables that have these labels or numbers, counted from 1 in each file. */
    public AuditOptions withTables(String... names) {
        return new AuditOptions(instructions, List.of(names), explains);
    }

    /** With how far a value that has no error of its own may be off. */
    public AuditOptions withTableTolerance(double tolerance) {
        if (!(tolerance > 0 && Double.isFinite(tolerance))) {
            throw new BadInputException("table-tolerance", "must be a number above 0, not " + tolerance);
        }
        return with(instructions.withTableTolerance(tolerance));
    }

    /** With the error that the solver aims at, in B or a meson's M. Otherwise it follows from the table's digits. */
    public AuditOptions withSolverTolerance(double tolerance) {
        return with(instructions.withSolverTolerance(
                OptionalDouble.of(Method.spectral(tolerance).tolerance())));
    }

    /** With a search for the one change that makes a failing table reproduce. It changes no verdict. */
    public AuditOptions withExplanations() {
        return new AuditOptions(instructions, tables, true);
    }

    /** With messages that name the flags of the command line. */
    public AuditOptions forCommandLine() {
        return with(instructions.with(Wording.FLAGS));
    }

    /**
     * With other quantities than the program's own.
     *
     * @hidden
     */
    public AuditOptions with(Quantities quantities) {
        return with(instructions.with(quantities));
    }

    /** With what holds where the file is silent. */
    AuditOptions withDefaults(Choices choices) {
        return with(instructions.withDefaults(choices));
    }

    Instructions instructions() {
        return instructions;
    }

    List<String> tables() {
        return tables;
    }

    boolean explains() {
        return explains;
    }
}
