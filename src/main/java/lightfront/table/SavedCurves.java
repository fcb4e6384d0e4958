package lightfront.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightfront.document.Cell;
import lightfront.document.CellTable;
import lightfront.document.KeyValue;
import lightfront.document.Remark;
import lightfront.document.Row;
import lightfront.document.Scope;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Lexicon;
import lightfront.table.value.Printed;

/**
 * The tables of a saved wavefunction or sweep, brought into the shape of any other. The state's mass and its form
 * factor become values. Samples, norms and fitted coefficients only describe the run, and count as labels.
 */
final class SavedCurves {
    /** The headers of the curves that are not checked. */
    private static final Set<String> DESCRIPTIVE = Set.of(
            "x,kPerp,uu,ud,du,dd,weight",
            "cosTheta,mu,uu,ud,du,dd",
            "x,f",
            "x,value,error",
            "helicity,n,m,l,value",
            "term,coefficients,residual");
    /** The fields beside a state's mass. */
    private static final Pattern MOMENT = Pattern.compile(
            "norm|normalisation|sign|meanX|meanKPerpSquared|(probability )?[ud]{2}|expansion|transverse|longitudinal|helicities|formFactorOf|curve");

    private final List<CellTable> tables = new ArrayList<>();
    private final Lexicon lexicon;
    private String term = "";
    private int labels;

    /** The tables of any other file stay as they are. */
    SavedCurves(List<CellTable> all, Lexicon lexicon) {
        this.lexicon = lexicon;
        CellTable first = all.get(0);
        List<String> keys =
                first.scope().remarks().stream().map(SavedCurves::key).toList();
        if (keys.containsAll(List.of("version", "normalisation")) && all.size() == 1) {
            addCsv(first);
        } else if (header(first.rows()).contains("version")
                && all.size() > 1
                && all.stream().skip(1).allMatch(SavedCurves::isCurve)) {
            add(first, withoutMoments(first.rows()));
            all.stream().skip(1).forEach(table -> curve(table).ifPresent(rows -> add(table, rows)));
        } else {
            tables.addAll(all);
        }
    }

    List<CellTable> tables() {
        return tables;
    }

    /** How many numbers were taken out. */
    int labels() {
        return labels;
    }

    private static String key(Remark remark) {
        return KeyValue.of(remark.text()).map(KeyValue::key).orElse("");
    }

    private static List<String> header(List<Row> rows) {
        return rows.isEmpty()
                ? List.of()
                : rows.get(0).cells().stream().map(Cell::text).toList();
    }

    private static boolean isCurve(CellTable table) {
        return isFormFactor(table) || DESCRIPTIVE.contains(String.join(",", header(table.rows())));
    }

    private static boolean isFormFactor(CellTable table) {
        return String.join(",", header(table.rows())).equals("q2,value,error");
    }

    /** Here the state stands in comments, which become a row above the curve. */
    private void addCsv(CellTable table) {
        List<Remark> ofState =
                table.scope().remarks().stream().filter(this::isOfState).toList();
        List<KeyValue> fields = ofState.stream()
                .flatMap(remark -> KeyValue.of(remark.text()).stream())
                .toList();
        int line = ofState.get(0).line();
        List<Row> rows = new ArrayList<>(withoutMoments(List.of(
                Row.of(line, fields.stream().map(KeyValue::key).toList()),
                Row.of(line, fields.stream().map(KeyValue::value).toList()))));
        rows.addAll(isCurve(table) ? curve(table).orElse(List.of()) : table.rows());
        add(table, rows);
    }

    private void add(CellTable table, List<Row> rows) {
        tables.add(CellTable.of(table.line(), table.labels(), "", ofRun(table.scope()), rows, false, table.fault()));
    }

    private Scope ofRun(Scope scope) {
        return scope.outer()
                .map(this::ofRun)
                .orElse(Scope.EMPTY)
                .inner(scope.remarks().stream()
                        .filter(remark -> !isOfState(remark))
                        .toList());
    }

    /** "mass: 3.1" is the state's, and "mass: electron" the run's. */
    private boolean isOfState(Remark remark) {
        Heading heading = lexicon.heading(key(remark));
        boolean number =
                Printed.isNumber(KeyValue.of(remark.text()).map(KeyValue::value).orElse(""));
        return key(remark).matches("term|name|" + MOMENT)
                || (number && (heading.holdsValues() || heading.holdsErrors()));
    }

    private List<Row> withoutMoments(List<Row> rows) {
        List<String> names = header(rows);
        term = names.contains("term") ? rows.get(rows.size() - 1).text(names.indexOf("term")) : "";
        List<Row> kept = new ArrayList<>();
        for (Row row : rows) {
            List<Cell> cells = new ArrayList<>();
            for (int i = 0; i < row.cells().size(); i++) {
                if (i >= names.size() || !MOMENT.matcher(names.get(i)).matches()) {
                    cells.add(row.cell(i));
                } else if (lexicon.isNumber(row.cell(i))) {
                    labels++;
                }
            }
            kept.add(new Row(row.line(), cells));
        }
        return kept;
    }

    /** The rows of a form factor with their state and quantity. Those of any other curve are counted. */
    private Optional<List<Row>> curve(CellTable table) {
        List<Row> body = table.rows().subList(1, table.rows().size());
        if (!isFormFactor(table)) {
            body.forEach(row -> labels += (int) Stream.of(row.text().split(" ", -1))
                    .filter(Printed::isNumber)
                    .count());
            return Optional.empty();
        }
        List<Row> rows =
                new ArrayList<>(List.of(Row.of(table.line(), List.of("term", "q2", formFactor(table), "error"))));
        for (Row row : body) {
            List<Cell> cells = Stream.concat(Stream.of(Cell.of(term)), row.cells().stream())
                    .toList();
            rows.add(row.cells().isEmpty() ? row : new Row(row.line(), cells, row.comment()));
        }
        return Optional.of(rows);
    }

    /** Which of them a table holds, by its field in JSON or by its comment in CSV. */
    private static String formFactor(CellTable table) {
        Stream<String> comments = table.scope().remarks().stream()
                .flatMap(remark -> KeyValue.of(remark.text()).stream())
                .filter(comment -> comment.key().equals("curve"))
                .map(KeyValue::value);
        return Stream.concat(table.labels().stream(), comments)
                .filter(name -> name.endsWith("FormFactor"))
                .findFirst()
                .orElse("F");
    }
}
