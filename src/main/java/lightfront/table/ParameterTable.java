package lightfront.table;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lightfront.document.Cell;
import lightfront.document.CellTable;
import lightfront.document.Markup;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.MesonCatalogue;
import lightfront.settings.Origin;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.table.ParameterCells.Pair;
import lightfront.table.heading.Lexicon;
import lightfront.table.prose.Facts;
import lightfront.table.value.ParameterName;
import lightfront.table.value.Particle.Family;

/** What a table that gives parameters says to the tables after it. One of mesons may have a set for each family. */
final class ParameterTable {
    /** What says how well the parameters fit, and so counts with the errors. */
    private static final Pattern OF_FIT = Pattern.compile("(r\\.?m\\.?s\\.?|χ2|chi2|n(exp|data))(?!radi).*");

    private final ParameterCells cells;
    private final List<Pair> pairs;
    private final boolean ofMesons;
    private final Set<String> used = new HashSet<>();
    private final Map<Family, Choices> byFamily = new EnumMap<>(Family.class);

    ParameterTable(CellTable table, Lexicon lexicon) {
        this.cells = new ParameterCells(table, lexicon);
        this.pairs = cells.pairs();
        this.ofMesons = cells.namesMesonParameter(pairs.stream().map(Pair::name));
        Set<Family> named = pairs.stream().map(Pair::family).collect(Collectors.toSet());
        for (Family family : Family.values()) {
            byFamily.put(family, read(family, named));
        }
    }

    /** What it says to the rows of a family in the tables after it; nothing if it is no such table. */
    Choices of(Family family) {
        return byFamily.getOrDefault(family, Choices.NONE);
    }

    /** Whether a cell's number is a parameter that was read, or tells of their fit. */
    boolean uses(Cell cell) {
        return used.contains(cell.text());
    }

    boolean isOfMesons() {
        return ofMesons;
    }

    /** Whether it is one of mesons, and no cell of it names a quantity. */
    boolean hasOnlyParameters() {
        return ofMesons && !cells.hasResults();
    }

    /** The names that are no parameters, each behind a semicolon. */
    String unread() {
        return pairs.stream()
                .map(Pair::name)
                .distinct()
                .filter(name -> cells.parameters(name, true).isEmpty())
                .map(name -> "; " + name)
                .collect(Collectors.joining());
    }

    /** Rows that name no family could be any's. B_c may take its quarks from the two others, and what they agree on. */
    private Choices read(Family family, Set<Family> named) {
        boolean mixed = family == Family.B_C
                && !named.contains(family)
                && named.containsAll(Set.of(Family.CHARMONIUM, Family.BOTTOMONIUM));
        boolean all = family == Family.UNKNOWN || named.equals(Set.of(Family.UNKNOWN)) || mixed;
        List<Pair> own =
                pairs.stream().filter(pair -> all || pair.family() == family).toList();
        Choices choices = Choices.NONE;
        for (Pair pair : own) {
            for (ParameterName name : cells.parameters(pair.name(), ofMesons)) {
                boolean ofFlavour = mixed && name.setting().equals(MesonCatalogue.QUARK_MASS);
                Setting<?> setting = !ofFlavour
                        ? name.setting()
                        : pair.family() == Family.BOTTOMONIUM ? MesonCatalogue.BOTTOM_MASS : MesonCatalogue.CHARM_MASS;
                choices = with(choices, setting, name, pair);
            }
            if (ofMesons && OF_FIT.matcher(Markup.key(pair.name())).matches()) {
                used.add(pair.value());
            }
        }
        return ofMesons && !own.isEmpty() ? choices.over(ofCaption()) : choices;
    }

    /** A Λ there is that of the running coupling, which follows from the others. */
    private Choices ofCaption() {
        return Facts.of(cells.table().caption(), origin(cells.table().line()))
                .settings()
                .without(PositroniumCatalogue.CUTOFF);
    }

    /** Mesons have defaults, so a number that cannot be used must not be passed over. */
    private Choices with(Choices earlier, Setting<?> setting, ParameterName name, Pair pair) {
        boolean blank = pair.value().isEmpty()
                && MesonCatalogue.MESON.settings().contains(setting)
                && pair.family() != Family.UNKNOWN;
        boolean meant =
                name.takes(pair.value()) || (ofMesons && (blank || pair.value().matches(".*[0-9].*")));
        if (!meant
                || (pair.family() != Family.UNKNOWN && setting.equals(Catalogue.SYSTEM))
                || (!ofMesons && earlier.has(setting))) {
            return earlier;
        }
        used.add(pair.value());
        Choices.Value value = name.read(pair.value(), origin(pair.line()));
        Choices.Value first = earlier.get(setting).orElse(value);
        String clash = "the table of parameters gives more than one value of " + setting
                + ", and nothing says which holds for this row";
        return earlier.with(
                setting, first.text().equals(value.text()) ? first : new Choices.Value("?", first.origin(), clash));
    }

    static Origin origin(int line) {
        return new Origin("table of parameters", line);
    }
}
