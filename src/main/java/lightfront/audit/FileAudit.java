package lightfront.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import lightfront.audit.compare.Families;
import lightfront.document.Markup;
import lightfront.document.Source;
import lightfront.model.BadInputException;
import lightfront.problem.SolutionCache;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.MesonCatalogue;
import lightfront.settings.PositroniumCatalogue;
import lightfront.table.Table;
import lightfront.table.TableFile;
import lightfront.table.value.Unchecked;

/** The tables of one file: those that hold a quantity of the model are audited, and the others named and counted, as are the rows that no table claims. */
final class FileAudit {
    private static final int MAX_NAMED = 100;

    private final Source source;
    private final List<TableAudit> audited = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Check> unchecked = new ArrayList<>();
    /** The numbers of the tables that name a quantity, and were refused as those of another system. */
    private final Set<Integer> refused = new HashSet<>();

    private final List<String> found;
    private final Map<TableAudit, String> warnings = new HashMap<>();

    FileAudit(Source source, AuditOptions options, Errata errata, SolutionCache spectra) {
        this.source = source;
        TableFile file = options.instructions().open(source);
        List<String> names = options.tables();
        this.found = names.stream().filter(name -> !file.find(name).isEmpty()).toList();
        boolean required = !names.isEmpty() || file.size() == 1;
        List<Table> tables = new ArrayList<>();
        for (int number : file.select(names)) {
            try {
                Table table = file.get(number, !names.isEmpty());
                if (table.obstacle().isEmpty()) {
                    TableAudit audit = new TableAudit(name(table, file.size()), table, options, errata, spectra);
                    audited.add(audit);
                    file.otherInPaper(number, names).ifPresent(warning -> warnings.put(audit, warning));
                } else if (required) {
                    throw source.error(table.line(), table.obstacle());
                }
                tables.add(table);
            } catch (BadInputException refusal) {
                if (required
                        || isAboutTheModel(file, number, options.instructions().settings())) {
                    throw refusal;
                }
                tables.add(file.refused(number, refusal));
                refused.add(number);
            }
        }
        Families.requireApart(
                source,
                audited.stream().flatMap(table -> table.values().stream()).toList());
        boolean severalFamilies = refused.stream()
                        .flatMap(number -> file.families(number).stream())
                        .distinct()
                        .count()
                > 1;
        String meson = options.instructions().wording().choice(Catalogue.SYSTEM.name(), MesonCatalogue.MESON.system());
        passOver(
                tables.stream().filter(table -> !table.obstacle().isEmpty()).toList(),
                severalFamilies ? ", or " + meson + " to check all its families in one run" : "");
        notes.addAll(names.isEmpty() ? file.notes() : List.of());
        countStrays(file.strays(names), tables);
    }

    /** Values in a physical unit are about the model only if the caller has given their scale. */
    private static boolean isAboutTheModel(TableFile file, int number, Choices given) {
        boolean hasScale = given.has(PositroniumCatalogue.MASS) || given.has(Catalogue.SYSTEM);
        return file.isAboutTheModel(number, Catalogue.of(given), hasScale);
    }

    /** The rows that no table claims, unless a table has counted their line already. */
    private void countStrays(List<Unchecked> strays, List<Table> tables) {
        Set<Integer> counted = tables.stream()
                .flatMap(table -> table.unchecked().stream())
                .map(Unchecked::line)
                .collect(Collectors.toSet());
        strays.stream()
                .filter(stray -> !counted.contains(stray.line()))
                .forEach(stray -> unchecked.add(Check.unchecked(source.name(), stray)));
    }

    /** @param forAll what would let several tables be checked at once */
    private void passOver(List<Table> others, String forAll) {
        if (audited.isEmpty() && !others.isEmpty()) {
            Table likeliest = others.stream()
                    .min(Comparator.comparing((Table table) -> !refused.contains(table.number()))
                            .thenComparing(table -> table.unchecked().isEmpty()))
                    .orElseThrow();
            throw source.error(
                    likeliest.line(),
                    "none of the " + others.size() + " tables can be checked; in table " + likeliest.number() + ", "
                            + likeliest.obstacle() + forAll);
        }
        others.forEach(this::passOver);
        if (others.size() > MAX_NAMED) {
            notes.add("and " + (others.size() - MAX_NAMED) + " more tables were not audited");
        }
    }

    private String name(Table table, int tables) {
        Optional<String> own = table.directives().text("table");
        return tables == 1 ? own.orElse(source.name()) : own.orElse(source.name()) + ", " + table.title();
    }

    private void passOver(Table table) {
        if (notes.size() < MAX_NAMED && table.obstacle().equals(Table.GIVES_PARAMETERS)) {
            notes.add(table.title() + " at line " + table.line() + " gives parameters, and has no result to check");
        } else if (notes.size() < MAX_NAMED) {
            notes.add(table.title() + " at line " + table.line() + " was not audited"
                    + (table.caption().isEmpty() ? "" : ": " + Markup.quoted(table.caption()))
                    + (table.unchecked().isEmpty() ? "" : "; " + table.obstacle()));
        }
        table.unchecked()
                .forEach(number -> unchecked.add(Check.unchecked(source.name() + ", " + table.title(), number)));
    }

    List<TableAudit> tables() {
        return audited;
    }

    /** The names asked for that this file has. */
    List<String> found() {
        return found;
    }

    /** The sections of its tables, with what was passed over. */
    List<Findings.Section> sections(Function<TableAudit, Findings.Section> checked) {
        List<Findings.Section> sections = new ArrayList<>();
        for (TableAudit table : audited) {
            Findings.Section section = checked.apply(table);
            String warning = warnings.get(table);
            sections.add(warning == null ? section : section.warning(warning));
        }
        if (!unchecked.isEmpty()) {
            String name = source.name() + ", other tables";
            sections.add(new Findings.Section(name, "", List.copyOf(unchecked), List.copyOf(notes), Optional.empty()));
        } else if (!sections.isEmpty()) {
            sections.add(sections.remove(sections.size() - 1).noting(notes));
        }
        return sections;
    }
}
