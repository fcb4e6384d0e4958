package lightfront.audit;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import lightfront.audit.compare.Comparison;
import lightfront.audit.compare.ResolvedSettings;
import lightfront.model.Model;
import lightfront.numerics.Digits;
import lightfront.problem.PositroniumProblem;
import lightfront.solver.Method;
import lightfront.spectrum.Term;
import lightfront.table.Quantity;
import lightfront.table.value.Entry;
import lightfront.table.value.Printed;
import lightfront.table.value.Unchecked;
import org.jspecify.annotations.Nullable;

/**
 * One published number or statement beside what the model gives.
 *
 * @param tolerance NaN where the comparison has none, as between two labels
 * @param subject the level that the number is about, for those that follow from eigenvalues
 */
public record Check(
        Place place,
        Value published,
        Value computed,
        double tolerance,
        Verdict verdict,
        @Nullable Erratum erratum,
        String note,
        @Nullable Subject subject,
        List<Parameter> parameters) {

    /**
     * A setting that the computed value rests on.
     *
     * @param origin such as "caption, line 12", "column" or "default"
     */
    public record Parameter(String name, String value, String origin) {
        static List<Parameter> allOf(Comparison value) {
            ResolvedSettings setup = value.setup();
            return setup.bearingOn(value.entry()).stream()
                    .map(setting -> new Parameter(
                            setting.name(),
                            setup.configuration().text(setting).orElseThrow(),
                            setup.stated().originOf(setting).toString()))
                    .toList();
        }

        @Override
        public String toString() {
            return name + "=" + value + " (" + origin + ")";
        }
    }

    /** Where the number stands. Errata find it by table, row and quantity. */
    public record Place(String table, String row, String quantity, int line) {
        static Place of(String table, Entry entry, String quantity) {
            return new Place(table, entry.row(), quantity, entry.line());
        }

        /** All but the line. */
        public List<String> key() {
            return List.of(table, row, quantity);
        }
    }

    /** A number, or text with NaN for its number. */
    public record Value(String text, double number) {
        static final Value NONE = ofText("");

        static Value ofText(String text) {
            return new Value(text, Double.NaN);
        }

        static Value of(double number) {
            return new Value(Digits.significant(number, 12), number);
        }

        static Value of(Printed printed) {
            return new Value(printed.text(), printed.value());
        }
    }

    /**
     * The state that a value really belongs to, and the error printed with it.
     *
     * @param model that of positronium, or null for a meson and for multiplets, whose settings are the check's parameters
     * @param method null where the model is
     * @param term numbered as an atom's, also for a meson: χ_c0(1P) has the shell 2
     * @param scale the printed number that stands for 1 in units of the fermion mass, or for a meson in GeV
     * @param blurred whether the solver missed its tolerance, and its error exceeds what the table allows
     */
    public record Subject(
            @Nullable Model model,
            @Nullable Method method,
            Quantity quantity,
            @Nullable Term term,
            OptionalDouble printedError,
            double scale,
            boolean blurred) {
        static Subject of(Comparison value, @Nullable Term term, boolean blurred) {
            // This record was released with positronium's types in it.
            PositroniumProblem positronium = value.problem() instanceof PositroniumProblem own ? own : null;
            return new Subject(
                    positronium == null ? null : positronium.model(),
                    positronium == null ? null : positronium.method(),
                    Quantity.of(value.quantity()),
                    term,
                    value.entry().printed().error(),
                    value.factor(),
                    blurred);
        }
    }

    static Check numeric(Place place, Printed published, double computed, double tolerance) {
        boolean holds = Comparison.agree(published.value(), computed, tolerance);
        return decided(place, Value.of(published), Value.of(computed), tolerance, holds);
    }

    /** A comparison of labels, which has no tolerance. */
    static Check inWords(Place place, String published, String computed, boolean holds) {
        return decided(place, Value.ofText(published), Value.ofText(computed), Double.NaN, holds);
    }

    static Check decided(Place place, Value published, Value computed, double tolerance, boolean holds) {
        Verdict verdict = holds ? Verdict.REPRODUCED : Verdict.MISMATCH;
        return new Check(place, published, computed, tolerance, verdict, null, "", null, List.of());
    }

    static Check unchecked(Place place, Value published, String reason) {
        return new Check(place, published, Value.NONE, Double.NaN, Verdict.UNCHECKED, null, reason, null, List.of());
    }

    static Check unchecked(String table, Unchecked number) {
        Place place = new Place(table, number.row(), number.column(), number.line());
        return unchecked(place, Value.ofText(number.text()), number.reason());
    }

    boolean isQuoted() {
        return verdict == Verdict.UNCHECKED && note.equals(Unchecked.QUOTED);
    }

    /** Adds a sentence to the note; an empty one changes nothing. */
    Check noting(String remark) {
        String both = note.isEmpty() || remark.isEmpty() ? note + remark : note + "; " + remark;
        return new Check(place, published, computed, tolerance, verdict, erratum, both, subject, parameters);
    }

    Check judged(Verdict outcome, @Nullable Erratum by) {
        return new Check(place, published, computed, tolerance, outcome, by, note, subject, parameters);
    }

    Check about(Subject level) {
        return new Check(place, published, computed, tolerance, verdict, erratum, note, level, parameters);
    }

    Check restingOn(List<Parameter> settings) {
        return new Check(place, published, computed, tolerance, verdict, erratum, note, subject, settings);
    }

    /** Computed minus published, or NaN unless both are numbers. */
    public double deviation() {
        return computed.number() - published.number();
    }

    /** Table, row and quantity. */
    public String title() {
        return String.join(", ", place.key());
    }

    /** All in one line, so that a test framework shows it well. */
    @Override
    public String toString() {
        String settings = parameters.stream().map(Parameter::toString).collect(Collectors.joining(", "));
        return verdict + " " + title() + " (line " + place.line() + "): published " + published.text()
                + (computed.text().isEmpty() ? "" : ", computed " + computed.text())
                + (Double.isNaN(tolerance) ? "" : ", tolerance " + Digits.significant(tolerance, 2))
                + (note.isEmpty() ? "" : "; " + note)
                + (settings.isEmpty() ? "" : "; with " + settings);
    }
}
