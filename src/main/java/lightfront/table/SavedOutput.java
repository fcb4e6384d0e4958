package lightfront.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightfront.settings.Origin;
import lightfront.settings.PositroniumCatalogue;
import lightfront.table.heading.Heading;
import lightfront.table.layout.SubTable;
import lightfront.table.prose.Facts;
import lightfront.table.remark.Surroundings;

/** Recognises a spectrum or sweep that this program saved, and what it leaves unsaid. */
final class SavedOutput {
    private static final Pattern VERSION = Pattern.compile("[0-9]+\\.[0-9]+\\.[0-9]+.*");
    private static final Heading.Role METHOD = new Heading.Parameter(PositroniumCatalogue.METHOD, false);

    private SavedOutput() {}

    /** The version that saved the table. Another program's version is told from ours by the method, which we always record. */
    static Optional<String> version(SubTable subTable, Surroundings around) {
        List<Heading.Role> roles =
                subTable.headings().stream().map(Heading::role).toList();
        if (!roles.contains(METHOD)
                && around.says().settings().get(PositroniumCatalogue.METHOD).isEmpty()) {
            return Optional.empty();
        }
        int column = roles.indexOf(Heading.Plain.VERSION);
        Stream<String> given = column >= 0
                ? subTable.rows().stream().map(row -> row.text(column))
                : Stream.ofNullable(around.directives().get("version")).map(Surroundings.Directive::value);
        return given.filter(VERSION.asMatchPredicate()).findFirst();
    }

    /** Version 1.0.0 had only the doubled strength of annihilation, and did not record it. */
    static Surroundings implied(Optional<String> version) {
        Facts doubled = Facts.of(PositroniumCatalogue.ANNIHILATION_STRENGTH, "doubled", Origin.FIRST_RELEASE);
        return version.equals(Optional.of("1.0.0")) ? Surroundings.of(doubled.settings()) : Surroundings.NONE;
    }
}
