package lightfront.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lightfront.document.Markup;
import lightfront.settings.Choices;
import lightfront.settings.Origin;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.spectrum.Term;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.prose.Facts;
import lightfront.table.prose.LabelSyntax;
import lightfront.table.value.NumberSyntax;
import lightfront.table.value.Printed;
import lightfront.table.value.PrintedUnit;
import lightfront.table.value.Refusal;
import lightfront.table.value.SettingText;
import lightfront.table.value.StateLabel;
import lightfront.table.value.Transfer;
import lightfront.table.value.UnknownMacros;

/** Reads the cells that describe a row: its state, its parameters, and any words beside them. */
final class LabelCells {
    private static final Origin COLUMN = new Origin("column", 0);
    private static final Pattern GRID = Pattern.compile("\\(?([0-9]{1,9})(?: ?[×x,] ?([0-9]{1,3}))?\\)?");
    private static final Pattern SWITCH = Pattern.compile("(?i)true|false|on|off");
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
    }

    private LabelCells() {}

    /** A dash may be a parity, and "none" the value of a setting. */
    static boolean isEmpty(Heading heading, String cell) {
        return NumberSyntax.isNoValue(cell)
                && !(heading.role() instanceof Heading.QuantumNumber signs && signs.bareSigns() && cell.equals("-"))
                && !(heading.role() instanceof Heading.Parameter parameter
                        && SettingText.value(parameter.setting(), cell).isPresent());
    }

    static Said read(Heading heading, String cell, int line) {
        if (isEmpty(heading, cell)) {
            return Said.NOTHING;
        }
        if (heading.role() instanceof Heading.Parameter parameter) {
            return parameter(parameter, heading.unit(), cell, line);
        }
        if (heading.role() instanceof Heading.QuantumNumber number) {
            return LabelSyntax.value(number.name(), cell)
                    .map(label -> new Said(Facts.NONE.withLabels(List.of(label))))
                    .orElseThrow(
                            () -> new Refusal(line, UnknownMacros.complaint(cell, "is no value of " + number.name())));
        }
        if (heading.role() instanceof Heading.QuantumNumbers numbers) {
            return tuple(numbers.names(), cell, line);
        }
        return switch (heading.role() instanceof Plain plain ? plain : Plain.OTHER) {
            case TERMS -> term(cell, line);
            case TRANSFERS ->
                new Said(new Facts(
                        Choices.NONE,
                        List.of(),
                        Optional.of(Transfer.read(cell, heading.unit())
                                .orElseThrow(
                                        () -> new Refusal(line, UnknownMacros.complaint(cell, "is no value of Q^2")))),
                        List.of(),
                        ""));
            case GRIDS -> grid(cell, line, heading.name().equals("N") ? Origin.POINTS : COLUMN);
            case INDEX, ROW_NUMBER, RECORD, VERSION, QUANTITIES, TOLERANCES -> Said.NOTHING;
            default -> words(heading, cell);
        };
    }

    private static Said parameter(Heading.Parameter parameter, PrintedUnit unit, String cell, int line) {
        Setting<?> setting = parameter.setting();
        String text = (parameter.inverse() ? "1/" : "") + cell + (unit.isPhysical() ? " " + unit.symbol() : "");
        if (unit.scale() != 1) {
            text = cell + "/" + unit.scale();
        }
        Optional<String> value = SettingText.value(setting, text)
                .or(() -> Facts.of(cell, COLUMN)
                        .settings()
                        .get(setting)
                        .filter(found -> found.fault().isEmpty())
                        .map(Choices.Value::text));
        if (value.isPresent()) {
            return new Said(Facts.of(setting, value.get(), COLUMN));
        }
        // A name in place of Λ, as a row of perturbation theory has. A mistyped number is not one.
        if (setting.equals(PositroniumCatalogue.CUTOFF)
                && Markup.key(cell).matches("(\\p{L}{2}|o\\().*")
                && !Printed.isNumber(cell)
                && UnknownMacros.unknownIn(cell).isEmpty()) {
            return new Said(Facts.NONE, cell, true);
        }
        throw new Refusal(line, SettingText.complaint(setting, text));
    }

    private static Said term(String cell, int line) {
        Facts says = Facts.of(cell, COLUMN);
        boolean stray = says.rest().matches(".*[0-9\\\\].*") || !says.doubts().isEmpty();
        if (says.labels().isEmpty() || stray) {
            if (UnknownMacros.unknownIn(cell).isPresent()) {
                throw new Refusal(line, "the term " + UnknownMacros.complaint(cell, ""));
            }
            Term term = Refusal.at(line, "", () -> Term.parse(cell));
            return new Said(Facts.NONE.withLabels(List.of(StateLabel.of(term))));
        }
        return new Said(says);
    }

    private static Said tuple(List<String> names, String cell, int line) {
        List<String> values = LabelSyntax.tuple(cell);
        List<StateLabel> labels = IntStream.range(0, values.size() == names.size() ? names.size() : 0)
                .mapToObj(i -> LabelSyntax.value(names.get(i), values.get(i)))
                .flatMap(Optional::stream)
                .toList();
        if (labels.size() != names.size()) {
            throw new Refusal(line, UnknownMacros.complaint(cell, "does not give " + String.join(", ", names)));
        }
        return new Said(Facts.NONE.withLabels(labels));
    }

    private static Said grid(String cell, int line, Origin origin) {
        Matcher sizes = GRID.matcher(cell);
        if (!sizes.matches()) {
            throw new Refusal(line, UnknownMacros.complaint(cell, "is not the size of a grid, such as 41×11"));
        }
        return new Said(Facts.of(PositroniumCatalogue.N1, sizes.group(1), origin)
                .over(Facts.of(PositroniumCatalogue.N2, sizes.group(sizes.group(2) == null ? 1 : 2), origin)));
    }

    /** A remark may choose a setting for its row. It names no state, since it may as well compare with one. */
    private static Said words(Heading heading, String cell) {
        if (Printed.isNumber(cell) || SWITCH.matcher(cell).matches()) {
            return new Said(Facts.NONE, "", false);
        }
        Facts says = heading.is(Plain.SKIPPED) ? Facts.NONE : Facts.of(cell, COLUMN);
        return new Said(
                says.withLabels(List.of()),
                "",
                says.doubts().isEmpty()
                        && !RESULT.matcher(says.isEmpty() ? cell : says.rest()).find());
    }
}
