package lightfront.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lightfront.document.Markup;
import lightfront.document.Source;
import lightfront.problem.SolutionCache;
import lightfront.table.Mapping;
import lightfront.table.Table;
import lightfront.table.TableFile;

/** The tables of one file: those that hold a quantity of the model are audited, and the others named and counted. */
final class FileAudit {
    private static final int MAX_NAMED = 100;

    private final Source source;
    private final List<TableAudit> audited = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Check> unchecked = new ArrayList<>();
    private final List<String> found = new ArrayList<>();

    FileAudit(Source source, AuditOptions options, Errata errata, SolutionCache spectra) {
        this.source = source;
        TableFile tables = new TableFile(source, options.columns().map(Mapping::parse), options.wording());
        options.tables().stream().filter(name -> !tables.find(name).isEmpty()).forEach(found::add);
        List<Table> others = new ArrayList<>();
        for (int number : tables.select(options.tables())) {
            Table table = tables.get(number, !options.tables().isEmpty());
            if (table.obstacle().isEmpty()) {
                audited.add(new TableAudit(name(table, tables.size()), table, options, errata, spectra));
            } else if (tables.size() == 1 || !options.tables().isEmpty()) {
                throw source.error(table.line(), table.obstacle());
            } else {
                others.add(table);
            }
        }
        if (audited.isEmpty() && !others.isEmpty()) {
            Table likeliest = others.stream()
                    .filter(table -> !table.unchecked().isEmpty())
                    .findFirst()
                    .orElse(others.get(0));
            throw source.error(
                    likeliest.line(),
                    "none of the " + others.size() + " tables can be checked; in table " + likeliest.number() + ", "
                            + likeliest.obstacle());
        }
        others.forEach(this::passOver);
        if (others.size() > MAX_NAMED) {
            notes.add("and " + (others.size() - MAX_NAMED) + " more tables were not audited");
        }
        notes.addAll(options.tables().isEmpty() ? tables.notes() : List.of());
    }

    private String name(Table table, int tables) {
        Optional<String> own = table.directives().text("table");
        return tables == 1 ? own.orElse(source.name()) : own.orElse(source.name()) + ", " + table.title();
    }

    private void passOver(Table table) {
        if (notes.size() < MAX_NAMED) {
            notes.add(table.title() + " at line " + table.line() + " was not audited"
                    + (table.caption().isEmpty() ? "" : ": " + Markup.quoted(table.caption()))
                    + (table.unchecked().isEmpty() ? "" : "; " + table.obstacle()));
        }
        table.unchecked()
                .forEach(number -> unchecked.add(TableAudit.unchecked(source.name() + ", " + table.title(), number)));
    }

    List<TableAudit> tables() {
        return audited;
    }

    /** The names asked for that this file has. */
    List<String> found() {
        return found;
    }

    /** The sections of its tables, with what was passed over. */
    List<Findings.Section> sections(List<Findings.Section> ofTables) {
        List<Findings.Section> sections = new ArrayList<>(ofTables);
        if (!unchecked.isEmpty()) {
            sections.add(new Findings.Section(
                    source.name() + ", other tables",
                    "",
                    List.copyOf(unchecked),
                    List.copyOf(notes),
                    Optional.empty()));
        } else if (!sections.isEmpty()) {
            sections.add(sections.remove(sections.size() - 1).noting(notes));
        }
        return sections;
    }
}
