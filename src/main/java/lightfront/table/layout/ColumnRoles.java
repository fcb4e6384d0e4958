package lightfront.table.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lightfront.document.Markup;
import lightfront.document.Row;
import lightfront.problem.Measures;
import lightfront.problem.Quantity;
import lightfront.settings.Catalogue;
import lightfront.settings.MesonCatalogue;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.SharedSettings;
import lightfront.table.heading.Authorship;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.heading.Heading.Role;
import lightfront.table.heading.Lexicon;
import lightfront.table.heading.QuantityNames;
import lightfront.table.value.ParameterName;

/** Settles a column's role by its cells. A heading can mislead: "state" may number the rows, and terms may stand under any name. */
public final class ColumnRoles {
    /** No grid has fewer points, and few tables start at a higher shell. */
    private static final int FEWEST_POINTS = 5;

    /** With the roles that are settled so far, from the left. */
    private final SubTable table;

    private final List<ColumnCells> cells;
    private final boolean own;

    /** @param own whether the file is this program's own output, whose weights and perturbation theory can be checked */
    public ColumnRoles(SubTable table, boolean own, Lexicon lexicon) {
        List<Row> rows = table.rows().stream().filter(lexicon::hasNumber).toList();
        this.table = table.with(new ArrayList<>(table.headings()));
        this.cells = IntStream.range(0, table.width())
                .mapToObj(column -> ColumnCells.of(rows, column, lexicon))
                .toList();
        this.own = own;
    }

    public List<Heading> settled() {
        settleEach(this::role);
        settleEach((heading, column) -> isN(heading) ? roleOfN(heading, column) : heading.role());
        return table.headings();
    }

    /** A mapping says what each column is, but terms and the rows' numbers need not be named in it. */
    public List<Heading> mapped() {
        settleEach((heading, column) -> {
            ColumnCells below = cells.get(column);
            if (heading.is(Plain.SKIPPED) && !table.has(Heading::holdsLabels) && below.areLabels()) {
                return Plain.TERMS;
            }
            return heading.is(Plain.SKIPPED, Plain.TERMS) && below.countUp() ? Plain.INDEX : heading.role();
        });
        return table.headings();
    }

    private void settleEach(BiFunction<Heading, Integer, Role> role) {
        for (int column = 0; column < table.width(); column++) {
            Heading heading = table.heading(column);
            table.headings().set(column, heading.as(role.apply(heading, column)));
        }
    }

    private Role role(Heading heading, int column) {
        ColumnCells below = cells.get(column);
        if (heading.holdsParameter()) {
            return holdsSomethingElse(heading, below) ? Plain.OTHER : heading.role();
        }
        if (heading.role() instanceof Heading.QuantumNumber number) {
            return below.areWhole() || below.isEmpty() || below.mostly(heading::takes)
                    ? new Heading.QuantumNumber(number.name(), hasBareSigns(number, below))
                    : Plain.OTHER;
        }
        return heading.role() instanceof Plain plain ? plainRole(plain, heading, column) : heading.role();
    }

    private Role plainRole(Plain plain, Heading heading, int column) {
        ColumnCells below = cells.get(column);
        return switch (plain) {
            case VALUES -> roleOfValues(heading, below);
            case TERMS, PARITIES -> roleOfLabels(plain, below);
            case OPEN -> below.hasNumber() ? plain : roleByCells(heading, below, Plain.OTHER);
            case OTHER, QUANTITIES -> roleByCells(heading, below, Plain.OTHER);
            case INDEX -> roleByCells(heading, below, below.areWhole() ? plain : Plain.OTHER);
            case BLANK -> roleByCells(heading, below, column == 0 && below.areWhole() ? Plain.INDEX : plain);
            default -> plain;
        };
    }

    /** A column "method" may say whose results the rows are, and a column "unit" or "system" may hold any. */
    private static boolean holdsSomethingElse(Heading heading, ColumnCells below) {
        boolean may =
                heading.gives(SharedSettings.UNIT) || heading.gives(Catalogue.SYSTEM) || below.any(Authorship::isOurs);
        return may && !below.isEmpty() && !below.any(heading::takes);
    }

    /** Beside a "+", or under P or C with nothing but dashes, a dash is a parity. Our own output writes it for none. */
    private boolean hasBareSigns(Heading.QuantumNumber number, ColumnCells below) {
        return below.any("+"::equals)
                || (below.isEmpty() && !own && Markup.key(number.name()).matches("π?[pc]|.*parity"));
    }

    private Role roleOfValues(Heading heading, ColumnCells below) {
        Quantity quantity = heading.named().orElseThrow();
        if (quantity.equals(Measures.MASS) && isProjection(below)) {
            return new Heading.Parameter(SharedSettings.JZ, false);
        }
        if (quantity.equals(Measures.MASS)
                && !below.hasNumber()
                && below.mostly(ParameterName.of(PositroniumCatalogue.MASS)::takes)) {
            return new Heading.Parameter(PositroniumCatalogue.MASS, false);
        }
        if (isQuarkMass(heading)) {
            return new Heading.Parameter(MesonCatalogue.QUARK_MASS, false);
        }
        if (quantity.equals(QuantityNames.WIDTH) && !table.namesDecays()) {
            return Plain.OTHER;
        }
        return quantity.isLevel() || quantity.isObservable() || own ? Plain.VALUES : Plain.OTHER;
    }

    /** Beside J, an M of small whole numbers is its projection. */
    private boolean isProjection(ColumnCells below) {
        return below.areWhole()
                && !below.any(text -> text.length() > 2)
                && table.has(other -> other.name().equalsIgnoreCase("J"));
    }

    /** A small m is a quark's mass beside M, or beside M² and another parameter of mesons. */
    private boolean isQuarkMass(Heading heading) {
        Predicate<Heading> ofMesons = other -> other.role() instanceof Heading.Parameter given
                && PositroniumCatalogue.INSTANCE.own(given.setting()).isEmpty();
        return isSmallM(heading)
                && (hasLarge(Measures.MASS) || (hasLarge(Measures.MASS_SQUARED) && table.has(ofMesons)));
    }

    private boolean hasLarge(Quantity mass) {
        return table.has(other -> other.is(Plain.VALUES) && other.names(mass) && !isSmallM(other));
    }

    private static boolean isSmallM(Heading heading) {
        return ParameterName.readAsQuarkMass(heading.name()).isPresent();
    }

    /** Under "state" may stand the rows' numbers, and under "states" our own output has how many were asked for. */
    private Role roleOfLabels(Plain role, ColumnCells below) {
        if (below.areWhole()) {
            return own ? Plain.RECORD : Plain.INDEX;
        }
        if (below.areNumbers()) {
            return Plain.OTHER;
        }
        return below.areNames() ? Plain.NAMES : role;
    }

    /** Beside the terms only labels of another kind count, since further terms may be what a state mixes with. */
    private Role roleByCells(Heading heading, ColumnCells below, Role otherwise) {
        String name = Markup.key(heading.name());
        if (name.matches("final(state)?") && (below.areLabels() || below.isEmpty())) {
            return Plain.FINALS;
        }
        if (name.equals("channel") && below.areProducts()) {
            return Plain.CHANNELS;
        }
        if (below.areQuantities()) {
            return Plain.QUANTITIES;
        }
        if (below.areNames()
                && !table.has(other -> other.is(Plain.NAMES) && !other.name().equals(heading.name()))) {
            return Plain.NAMES;
        }
        boolean besideTerms = table.has(Plain.TERMS) && !heading.is(Plain.BLANK);
        boolean labels = besideTerms ? below.areParities() : below.holdLabels();
        return labels ? Plain.TERMS : otherwise;
    }

    private static boolean isN(Heading heading) {
        return heading.role() instanceof Heading.QuantumNumber number
                && Markup.key(number.name()).equals("n");
    }

    /** The n of a table is the shell, or the number of the row, or the points of a grid. */
    private Role roleOfN(Heading heading, int column) {
        ColumnCells below = cells.get(column);
        Optional<ColumnCells> wholeTerms = termsBeside(column).filter(ColumnCells::nameLevels);
        if (heading.name().equals("N")
                && below.areAtLeast(FEWEST_POINTS)
                && (wholeTerms.isPresent() || rowsNeedNoState())) {
            return Plain.GRIDS;
        }
        if (wholeTerms.isEmpty() && givesOtherNumbers()) {
            return heading.role();
        }
        if (below.countUp()) {
            return Plain.INDEX;
        }
        // The shells of a whole spectrum start 1, 1, but so do the rows of two runs.
        boolean isShell = wholeTerms
                .map(below::areShellsOf)
                .orElseGet(() -> below.repeat() && !table.has(Heading::holdsParameter));
        return isShell ? heading.role() : Plain.OTHER;
    }

    /** The next column of labels to the right, or else the last. */
    private Optional<ColumnCells> termsBeside(int column) {
        return table.where(Heading::holdsLabels).stream()
                .reduce((nearest, next) -> nearest > column ? nearest : next)
                .map(cells::get);
    }

    /** As under B_s and C_hf, or under headings that are terms. */
    private boolean rowsNeedNoState() {
        Predicate<Heading> needsState = other ->
                other.holdsValues() && other.named().map(Quantity::needsState).orElse(true);
        return table.has(other -> other.says().label().isWhole()) || !table.has(needsState);
    }

    /** Whether another column has labels, L, S or J, which n completes. */
    private boolean givesOtherNumbers() {
        return table.has(other -> other.holdsLabels()
                || !other.says().labels().isEmpty()
                || (other.role() instanceof Heading.QuantumNumber part
                        && part.name().matches("(?i)[lsj]|2s.*|spin")));
    }
}
