package lightfront.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import lightfront.model.BadInputException;
import lightfront.observable.FormFactor;
import lightfront.problem.Quantity.Kind;
import lightfront.problem.Quantity.Trait;

/** Turns a {@link Selection} into the columns of a problem's output, and refuses a field that cannot be had. */
final class Picker {
    private static final String FLAG = "quantities";

    private final Problem problem;
    private final List<Definition> definitions;
    private final Map<String, Column> columns = new LinkedHashMap<>();

    /** The fields that were left out, by what the problem lacks for them. */
    private final Map<String, List<String>> leftOut = new LinkedHashMap<>();

    private Picker(Problem problem, Quantities quantities) {
        this.problem = problem;
        this.definitions = quantities.in(problem);
    }

    static Layout layout(Problem problem, Selection selection) {
        Picker picker = new Picker(problem, selection.from());
        picker.definitions.stream()
                .flatMap(definition -> definition.unaskedIn(problem).stream())
                .forEach(definition -> picker.addUnasked(definition, selection.observables()));
        selection.fields().forEach(picker::addAsked);
        List<Column> sorted = new ArrayList<>(picker.columns.values());
        // The order in which fields are asked for does not change the output.
        sorted.sort(Comparator.comparingInt((Column column) -> problem.frame().place(column.field()))
                .thenComparingInt(column -> picker.definitions.indexOf(column.definition()))
                .thenComparingDouble(column -> column.q2().orElse(0)));
        List<String> notes = new ArrayList<>();
        picker.leftOut.forEach((lack, fields) -> notes.add("left out: " + String.join(", ", fields)
                + (fields.size() == 1 ? ", which " : ", each of which ") + lack));
        return new Layout(problem.frame(), sorted, notes);
    }

    private void addUnasked(Definition definition, boolean observables) {
        Quantity quantity = definition.quantity();
        boolean ofOneState = quantity.isObservable() && quantity.states() == 1 && !quantity.is(Trait.AT_TRANSFER);
        boolean ofMultiplet = quantity.is(Trait.OF_MULTIPLET) || quantity.equals(Measures.MASS);
        boolean wanted = ofOneState ? observables : ofMultiplet && problem.isOfMultiplets();
        if (!wanted && !quantity.isMassOfRow()) {
            return;
        }
        Optional<String> obstacle = definition.obstacleIn(problem);
        if (obstacle.isPresent()) {
            leftOut.computeIfAbsent(obstacle.get(), first -> new ArrayList<>()).add(quantity.field());
            return;
        }
        for (Column column : Column.allOf(definition, OptionalDouble.empty(), problem)) {
            if (wanted || problem.frame().lists(column.field())) {
                columns.put(column.field(), column);
            }
        }
    }

    static Column column(Problem problem, String field) {
        List<Column> columns = new Picker(problem, Quantities.STANDARD).asked(field);
        return columns.get(field.strip().startsWith(Column.PHYSICAL) ? columns.size() - 1 : 0);
    }

    /** A level's weight and parities are given anyway, among its labels. */
    private void addAsked(String item) {
        asked(item).stream()
                .filter(column -> column.quantity().isResult())
                .forEach(column -> columns.put(column.field(), column));
    }

    private List<Column> asked(String item) {
        String name = item.replaceFirst("\\(.*\\)\\s*$", "").strip();
        Definition definition = definitions.stream()
                .filter(each -> each.quantity().kind() != Kind.ARITHMETIC && isNamed(each.quantity(), name))
                .findFirst()
                .orElseThrow(() -> unknown(item));
        Quantity quantity = definition.quantity();
        definition.obstacleIn(problem).ifPresent(lack -> {
            throw new BadInputException(FLAG, "has " + quantity.field() + ", which " + lack);
        });
        List<Column> own =
                Column.allOf(definition, transfer(quantity, item.strip().substring(name.length())), problem);
        if (own.stream().noneMatch(column -> column.field().split("\\(", -1)[0].equalsIgnoreCase(name))) {
            String flag = problem.massUnit().isEmpty() ? "--mass" : "--unit";
            throw new BadInputException(FLAG, "has " + name + ", which needs " + flag);
        }
        return own;
    }

    private static boolean isNamed(Quantity quantity, String name) {
        boolean hasTwin = quantity.dimension() == 1 && !quantity.is(Trait.PHYSICAL_ONLY);
        return name.equalsIgnoreCase(quantity.field())
                || (hasTwin && name.equalsIgnoreCase(Column.physical(quantity.field())));
    }

    /** @param brackets what follows the name */
    private static OptionalDouble transfer(Quantity quantity, String brackets) {
        String field = quantity.field();
        if (!quantity.is(Trait.AT_TRANSFER)) {
            if (!brackets.isEmpty()) {
                throw new BadInputException(FLAG, "has " + field + ", which takes no Q^2");
            }
            return OptionalDouble.empty();
        }
        String number = brackets.replaceAll("[() ]", "");
        if (!number.matches("[0-9]*\\.?[0-9]+([eE][-+]?[0-9]{1,2})?")) {
            throw new BadInputException(
                    FLAG, "has " + field + ", which needs a Q^2 of 0 or more, as in '" + field + "(0.5)'");
        }
        double q2 = Double.parseDouble(number);
        FormFactor.requireSpacelike(List.of(q2));
        return OptionalDouble.of(q2);
    }

    private BadInputException unknown(String item) {
        String known = definitions.stream()
                .map(Definition::quantity)
                .filter(Quantity::isResult)
                .map(Quantity::field)
                .collect(Collectors.joining(", "));
        String shown = item.strip().replaceAll("\\s+", " ");
        return new BadInputException(
                FLAG, "has '" + shown.substring(0, Math.min(shown.length(), 40)) + "', and this system has " + known);
    }
}
