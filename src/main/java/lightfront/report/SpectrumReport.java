package lightfront.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.numerics.Digits;
import lightfront.observable.Estimate;
import lightfront.problem.Column;
import lightfront.problem.Eigenstate;
import lightfront.problem.Frame;
import lightfront.problem.Layout;
import lightfront.problem.Level;
import lightfront.problem.Multiplet;
import lightfront.problem.Problem;
import lightfront.problem.Row;
import lightfront.problem.Tabulation;
import lightfront.settings.Configuration;
import lightfront.settings.SharedSettings;

/**
 * A spectrum in each format.
 *
 * @param states how many were asked for
 */
public record SpectrumReport(Configuration configuration, int states, Tabulation table) {

    private static final int DECIMALS = 8;

    /** A text table that is wider is continued below itself. */
    private static final int WIDTH = 100;

    public String json() {
        Fields document = Fields.document(Fields.of(configuration, states))
                .put("converged", table.converged())
                .put("warnings", table.warnings())
                .put("states", lines(), line -> fields(line).putAll(members(line.level())));
        return Json.of(layout().hasPairs() ? document.put("transitions", table.pairs(), this::fields) : document);
    }

    /** The parameters stand on every row, so that any CSV reader takes the file as it is. */
    public String csv() {
        Fields parameters = Fields.header(configuration, states).putAll(Fields.last(configuration));
        Set<String> names = new LinkedHashSet<>(List.of("term"));
        names.addAll(frame().namesParticles() ? List.of("name", "jpc") : List.of());
        names.addAll(List.of("weight", "jz", "c", "h"));
        names.addAll(Fields.namesOf(layout().main()));
        names.addAll(reserved().names());
        names.addAll(parameters.names());
        names.addAll(Fields.namesOf(layout().further()));
        names.addAll(layout().hasPairs() ? List.of(Row.FINAL) : List.of());
        Stream<Fields> rows = Stream.concat(
                lines().stream().map(this::fields), table.pairs().stream().map(this::fields));
        return Fields.csv(names, rows.map(row -> row.putAll(parameters)).toList());
    }

    /** A level with its numbers. */
    private record Line(Level level, Row row) {}

    private List<Line> lines() {
        return IntStream.range(0, table.rows().size())
                .mapToObj(i -> new Line(table.levels().get(i), table.rows().get(i)))
                .toList();
    }

    private Fields fields(Line line) {
        Level level = line.level();
        Fields fields = Fields.labels(level.term(), problem());
        if (frame().namesParticles()) {
            fields.put("jpc", level.jpc());
        }
        return fields.put("weight", level.weight())
                .put("jz", configuration.value(SharedSettings.JZ))
                .put("c", level.c())
                .put("h", level.h())
                .putAll(line.row(), layout().main())
                .putAll(reserved())
                .putAll(line.row(), taking(1, layout().further()));
    }

    private Fields fields(Row pair) {
        return Fields.labels(pair.term(), problem())
                .putAll(Fields.finalState(pair, problem(), layout()))
                .putAll(pair, taking(2, layout().further()));
    }

    private static List<Column> taking(int states, List<Column> columns) {
        return columns.stream()
                .filter(column -> column.quantity().states() == states)
                .toList();
    }

    /** The blanks that stand for what was not asked for. */
    private Fields reserved() {
        Fields blanks = new Fields();
        frame().reserved().stream()
                .filter(field -> !Fields.namesOf(layout().main()).contains(field))
                .forEach(field -> blanks.putWithError(field, Optional.empty()));
        return blanks;
    }

    /** Nothing for a level that is no multiplet. */
    private Fields members(Level level) {
        if (!(level instanceof Multiplet multiplet)) {
            return new Fields();
        }
        List<Fields> members = new ArrayList<>();
        for (int jz = -level.term().total(); jz <= level.term().total(); jz++) {
            Optional<Eigenstate> member = multiplet.member(jz);
            if (member.isPresent()) {
                members.add(new Fields()
                        .put("term", problem().scheme().text(level.term()))
                        .put("jz", jz)
                        .put("weight", member.get().weight())
                        .putAll(table.member(multiplet, jz), table.masses()));
            }
        }
        return new Fields().put("members", members);
    }

    /** An aligned table, with terms like 1³S₁ if Unicode is allowed. */
    public String text(boolean unicode) {
        String brackets = "# " + Notation.brackets(configuration) + "\n";
        String means = problem().isOfMultiplets()
                ? "# Each row is a multiplet, with the mean and the spread of its members, and their lowest weight.\n"
                : "";
        return comments("#")
                + brackets
                + means
                + tables(unicode ? Notation.UNICODE : Notation.ASCII)
                        .map(cells -> TextTable.folded(cells, WIDTH))
                        .collect(Collectors.joining("\n"));
    }

    public String latex() {
        List<List<String>> levels = Shown.cells(ofLevels(Notation.LATEX), lines(), Notation.LATEX);
        String pairs = layout().hasPairs()
                ? "\n" + LatexTable.of("", Shown.cells(ofPairs(Notation.LATEX), table.pairs(), Notation.LATEX))
                : "";
        return comments("%") + LatexTable.of(frame().namesParticles() ? "lllr" : "lrrr", levels) + pairs;
    }

    private String comments(String mark) {
        return Fields.header(configuration, states).asComments(mark) + Fields.lastAsComments(mark, configuration);
    }

    /** That of the levels, and that of any pairs. */
    private Stream<List<List<String>>> tables(Notation notation) {
        return Stream.concat(
                Stream.of(Shown.cells(ofLevels(notation), lines(), notation)),
                layout().hasPairs()
                        ? Stream.of(Shown.cells(ofPairs(notation), table.pairs(), notation))
                        : Stream.empty());
    }

    private List<Shown<Line>> ofLevels(Notation notation) {
        List<Shown<Line>> columns = new ArrayList<>();
        BiConsumer<String, Function<Level, Optional<String>>> label =
                (heading, cell) -> columns.add(new Shown<>(heading, cell.compose(Line::level)));
        label.accept(
                notation.heading("term", "Term"),
                level -> Optional.of(notation.term(level.term(), problem().scheme())));
        if (frame().namesParticles()) {
            label.accept(
                    notation.heading("name", "Name"),
                    level -> problem().nameOf(level.term()).map(notation::name));
            label.accept(notation.heading("J^PC", "$J^{PC}$"), level -> Optional.of(notation.jpc(level.jpc())));
        } else {
            label.accept(notation.heading("C", "$C$"), level -> parity(level.c()));
            label.accept(notation.heading("H", "$H$"), level -> parity(level.h()));
        }
        label.accept(notation.heading("weight", "Weight"), level -> Optional.of(Digits.fixed(level.weight(), 2)));
        layout().main().forEach(column -> columns.add(shown(column, notation, Line::row, this::fixed)));
        taking(1, layout().further())
                .forEach(column -> columns.add(shown(column, notation, Line::row, this::scientific)));
        return columns;
    }

    private List<Shown<Row>> ofPairs(Notation notation) {
        List<Shown<Row>> columns = new ArrayList<>();
        columns.add(new Shown<>(
                notation.heading("transition", "Transition"),
                pair -> Optional.of(pair.states().stream()
                        .map(term -> notation.term(term, problem().scheme()))
                        .collect(Collectors.joining(notation.arrow())))));
        taking(2, layout().further())
                .forEach(column -> columns.add(shown(column, notation, pair -> pair, this::scientific)));
        return columns;
    }

    private static <T> Shown<T> shown(
            Column column, Notation notation, Function<T, Row> row, Function<Estimate, String> digits) {
        return new Shown<>(
                notation.heading(column.heading(), column.latex()),
                item -> row.apply(item).in(column).map(digits));
    }

    private String fixed(Estimate estimate) {
        return estimate.error().isEmpty()
                ? Digits.fixed(estimate.value(), DECIMALS)
                : Digits.withError(estimate.value(), estimate.error().getAsDouble(), errorDigits());
    }

    private String scientific(Estimate estimate) {
        return estimate.error().isEmpty()
                ? Digits.significant(estimate.value(), DECIMALS)
                : Digits.scientific(estimate.value(), estimate.error().getAsDouble(), errorDigits());
    }

    /** A grid's estimate gets two digits, as in the thesis; a bound gets one. */
    private int errorDigits() {
        return problem().hasFixedGrid() ? 2 : 1;
    }

    private static Optional<String> parity(OptionalInt sign) {
        return sign.stream().mapToObj(value -> value > 0 ? "+1" : "-1").findFirst();
    }

    private Problem problem() {
        return configuration.problem();
    }

    private Layout layout() {
        return table.layout();
    }

    private Frame frame() {
        return problem().frame();
    }
}
