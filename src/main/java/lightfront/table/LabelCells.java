package lightfront.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lightfront.document.Markup;
import lightfront.settings.Choices;
import lightfront.settings.MesonCatalogue;
import lightfront.settings.Origin;
import lightfront.settings.PositroniumCatalogue;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.prose.Arrows;
import lightfront.table.prose.Facts;
import lightfront.table.prose.LabelSyntax;
import lightfront.table.value.NumberSyntax;
import lightfront.table.value.Outcome;
import lightfront.table.value.ParameterName;
import lightfront.table.value.Particle;
import lightfront.table.value.Printed;
import lightfront.table.value.PrintedUnit;
import lightfront.table.value.Refusal;
import lightfront.table.value.StateLabel;
import lightfront.table.value.Transfer;
import lightfront.table.value.UnknownMacros;

/** Reads the cells that describe a row: its state, its parameters, and any words beside them. */
final class LabelCells {
    private static final Origin COLUMN = new Origin("column", 0);
    /** "41×11", "(41, 11)" or "21". */
    private static final Pattern GRID = Pattern.compile("\\(?([0-9]{1,9})(?: ?[×x,] ?([0-9]{1,3}))?\\)?");
    /** "1.049". */
    private static final Pattern RESULT = Pattern.compile("[0-9][.,][0-9]{3}");

    /**
     * @param name what stands in place of a cutoff, such as "ETPT"
     * @param understood false if the cell holds a number that has no use
     */
    record Said(Facts says, String name, boolean understood) {
        static final Said NOTHING = new Said(Facts.NONE, "", true);

        Said(Facts says) {
            this(says, "", true);
        }

        Said(List<StateLabel> labels) {
            this(Facts.NONE.withLabels(labels));
        }
    }

    private LabelCells() {}

    /** A dash may be a parity, and "none" the value of a setting. */
    static boolean isEmpty(Heading heading, String cell) {
        boolean bareSigns = !(heading.role() instanceof Heading.QuantumNumber number) || number.bareSigns();
        return NumberSyntax.isNoValue(cell) && !(bareSigns && heading.takes(cell));
    }

    static Said read(Heading heading, String cell, int line) {
        if (isEmpty(heading, cell)) {
            return Said.NOTHING;
        }
        if (heading.parameter().isPresent()) {
            return parameter(heading.parameter().get(), cell, line);
        }
        if (heading.role() instanceof Heading.QuantumNumber number) {
            return tuple(List.of(number.name()), List.of(cell))
                    .orElseThrow(() -> refusal(line, cell, "is no value of " + number.name()));
        }
        if (heading.role() instanceof Heading.QuantumNumbers numbers) {
            return tuple(numbers.names(), LabelSyntax.tuple(cell))
                    .orElseThrow(() -> refusal(line, cell, "does not give " + String.join(", ", numbers.names())));
        }
        return switch (heading.role() instanceof Plain plain ? plain : Plain.OTHER) {
            case TERMS, PARITIES -> term(cell, line);
            case NAMES -> name(cell, line);
            case FINALS ->
                outcome(new Outcome(Optional.of(term(cell, line).says().label()), ""));
            case CHANNELS -> outcome(new Outcome(Optional.empty(), cell));
            case TRANSFERS -> transfer(heading.unit(), cell, line);
            case GRIDS -> grid(cell, line, heading.name().equals("N") ? Origin.POINTS : COLUMN);
            case BASES ->
                new Said(Facts.of(Refusal.at(line, "", () -> MesonCatalogue.BASIS.at(cell)))
                        .from(COLUMN));
            case INDEX, ROW_NUMBER, RECORD, VERSION, QUANTITIES, TOLERANCES -> Said.NOTHING;
            default -> words(heading, cell);
        };
    }

    private static Refusal refusal(int line, String cell, String fault) {
        return new Refusal(line, UnknownMacros.complaint(cell, fault));
    }

    /** The cell may repeat the name, as in "Λ = 1.8". */
    private static Said parameter(ParameterName name, String cell, int line) {
        Choices.Value value = name.read(cell, COLUMN);
        Optional<Choices.Value> stated = name.takes(cell)
                ? Optional.of(value)
                : Facts.of(cell, COLUMN)
                        .settings()
                        .get(name.setting())
                        .filter(found -> found.fault().isEmpty());
        if (stated.isPresent()) {
            return new Said(Facts.of(name.setting(), stated.get()));
        }
        // "ETPT" or "O(α^4)" in place of Λ names a row of perturbation theory. A mistyped number does not.
        boolean namesRow = Markup.key(cell).matches("(\\p{L}{2}|o\\().*")
                && !Printed.isNumber(cell)
                && UnknownMacros.unknownIn(cell).isEmpty();
        if (namesRow && name.setting().equals(PositroniumCatalogue.CUTOFF)) {
            return new Said(Facts.NONE, cell, true);
        }
        throw new Refusal(line, value.fault());
    }

    private static Said outcome(Outcome outcome) {
        return new Said(List.of(StateLabel.NONE.with(outcome)));
    }

    private static Said term(String cell, int line) {
        Optional<StateLabel> decay = Arrows.read(cell);
        if (decay.isPresent()) {
            return new Said(List.of(decay.get()));
        }
        Facts says = Facts.of(cell, COLUMN);
        if (LabelSyntax.joinsStates(says)) {
            return new Said(List.of(StateLabel.NONE.butUnread(cell)));
        }
        if (!says.labels().isEmpty() && says.doubts().isEmpty() && !says.rest().matches(".*[0-9\\\\].*")) {
            List<StateLabel> inPart =
                    says.labels().stream().map(label -> label.butUnread(cell)).toList();
            return new Said(LabelSyntax.isIdle(says.rest()) ? says : says.withLabels(inPart));
        }
        UnknownMacros.requireNone(cell, line, "the term");
        return new Said(List.of(Refusal.at(line, "", () -> LabelSyntax.required(cell))));
    }

    /** Among the names of particles, words that are no label are a name that fixes no state. */
    private static Said name(String cell, int line) {
        boolean label = !LabelSyntax.takeFrom(cell).labels().isEmpty()
                || UnknownMacros.unknownIn(cell).isPresent();
        StateLabel other = StateLabel.NONE.with(new Particle(cell, Particle.Family.UNKNOWN, false));
        return label ? term(cell, line) : new Said(List.of(other));
    }

    private static Said transfer(PrintedUnit unit, String cell, int line) {
        Transfer q2 = Transfer.read(cell, unit).orElseThrow(() -> refusal(line, cell, "is no value of Q^2"));
        return new Said(new Facts(Choices.NONE, List.of(), Optional.of(q2), List.of(), ""));
    }

    private static Optional<Said> tuple(List<String> names, List<String> values) {
        if (values.size() != names.size()) {
            return Optional.empty();
        }
        List<StateLabel> labels = IntStream.range(0, names.size())
                .mapToObj(i -> LabelSyntax.value(names.get(i), values.get(i)))
                .flatMap(Optional::stream)
                .toList();
        return labels.size() == names.size() ? Optional.of(new Said(labels)) : Optional.empty();
    }

    private static Said grid(String cell, int line, Origin origin) {
        Matcher sizes = GRID.matcher(cell);
        if (!sizes.matches()) {
            throw refusal(line, cell, "is not the size of a grid, such as 41×11");
        }
        Choices points = Choices.NONE
                .with(PositroniumCatalogue.N1, sizes.group(1))
                .with(PositroniumCatalogue.N2, sizes.group(sizes.group(2) == null ? 1 : 2));
        return new Said(Facts.of(points.from(origin)));
    }

    /** That of a cell such as "cc̄". */
    static Optional<StateLabel> family(String cell) {
        return Particle.Family.named(cell).map(family -> StateLabel.NONE.with(new Particle("", family, false)));
    }

    /** A remark may choose a setting or a family for its row. It names no state, since it may as well compare with one. */
    private static Said words(Heading heading, String cell) {
        if (Printed.isNumber(cell) || cell.matches("(?i)true|false|on|off")) {
            return new Said(Facts.NONE, "", false);
        }
        Facts says = heading.is(Plain.SKIPPED, Plain.QUOTED) ? Facts.NONE : Facts.of(cell, COLUMN);
        boolean holdsResult = RESULT.matcher(says.isEmpty() ? LabelSyntax.unfolded(cell) : says.rest())
                .find();
        return new Said(
                says.withLabels(family(cell).filter(any -> !heading.is(Plain.QUOTED)).stream()
                        .toList()),
                "",
                says.doubts().isEmpty() && !holdsResult);
    }
}
