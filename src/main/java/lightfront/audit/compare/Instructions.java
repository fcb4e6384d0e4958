package lightfront.audit.compare;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lightfront.document.Source;
import lightfront.problem.Quantities;
import lightfront.settings.Choices;
import lightfront.settings.PositroniumCatalogue;
import lightfront.table.TableFile;
import lightfront.table.Wording;
import lightfront.table.heading.ColumnMapping;
import lightfront.table.heading.Lexicon;

/**
 * What a caller says about the values of a table from outside its file.
 *
 * @param settings these beat the table's captions and comments
 * @param defaults these hold where the file is silent
 * @param columns what each column is, in place of the headings
 * @param quoted the headings of other people's numbers
 */
public record Instructions(
        Choices settings,
        Choices defaults,
        Optional<String> columns,
        List<String> quoted,
        OptionalDouble tableTolerance,
        OptionalDouble solverTolerance,
        Wording wording,
        Quantities quantities) {

    public static final Instructions NONE = new Instructions(
            Choices.NONE,
            Choices.NONE,
            Optional.empty(),
            List.of(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            Wording.OPTIONS,
            Quantities.STANDARD);

    public Instructions {
        // Refuses a faulty mapping before any file is read.
        columns.ifPresent(mapping -> ColumnMapping.parse(mapping, new Lexicon(quantities)));
    }

    /** With these settings over the present ones. */
    public Instructions with(Choices more) {
        return new Instructions(
                more.over(settings), defaults, columns, quoted, tableTolerance, solverTolerance, wording, quantities);
    }

    public Instructions with(Wording other) {
        return new Instructions(
                settings, defaults, columns, quoted, tableTolerance, solverTolerance, other, quantities);
    }

    public Instructions with(Quantities others) {
        return new Instructions(settings, defaults, columns, quoted, tableTolerance, solverTolerance, wording, others);
    }

    public Instructions withDefaults(Choices choices) {
        return new Instructions(
                settings, choices, columns, quoted, tableTolerance, solverTolerance, wording, quantities);
    }

    public Instructions withColumns(String mapping) {
        return new Instructions(
                settings, defaults, Optional.of(mapping), quoted, tableTolerance, solverTolerance, wording, quantities);
    }

    public Instructions withQuoted(List<String> headings) {
        return new Instructions(
                settings,
                defaults,
                columns,
                List.copyOf(headings),
                tableTolerance,
                solverTolerance,
                wording,
                quantities);
    }

    public Instructions withTableTolerance(double tolerance) {
        return new Instructions(
                settings,
                defaults,
                columns,
                quoted,
                OptionalDouble.of(tolerance),
                solverTolerance,
                wording,
                quantities);
    }

    public Instructions withSolverTolerance(OptionalDouble tolerance) {
        return new Instructions(settings, defaults, columns, quoted, tableTolerance, tolerance, wording, quantities);
    }

    /** A solver's tolerance belongs to the method that it was given for, and goes when a change names another. */
    public Instructions suiting(Choices change) {
        return change.has(PositroniumCatalogue.METHOD) ? withSolverTolerance(OptionalDouble.empty()) : this;
    }

    /** The tables of a file, with their columns as these say. */
    public TableFile open(Source source) {
        Lexicon lexicon = new Lexicon(quantities);
        return new TableFile(
                source, columns.map(mapping -> ColumnMapping.parse(mapping, lexicon)), wording, lexicon, quoted);
    }
}
