package lightfront.table.heading;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightfront.document.Markup;
import lightfront.model.BadInputException;
import lightfront.problem.Descriptions;
import lightfront.problem.Quantity;
import lightfront.settings.Origin;
import lightfront.settings.SettingNames;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.prose.Facts;
import lightfront.table.value.PrintedUnit;
import lightfront.table.value.StateLabel;

/** What each column is, in place of the headings: {@code -,term,B(jz=0),B(jz=1)}. */
public record ColumnMapping(List<Heading> columns) {
    /** "difference(3-4*1e5)" or "percent(5/3)". */
    private static final Pattern FORMULA =
            Pattern.compile("(difference|percent)\\(([1-9][0-9]?)[-/]([1-9][0-9]?)(?:\\*(1e[0-9]))?\\)");

    public static ColumnMapping parse(String list, Lexicon lexicon) {
        // The comma of "B(jz=0, cutoff=1)" parts no columns.
        List<Heading> columns = Stream.of(list.split(",(?![^()]*\\))", -1))
                .map(text -> item(text.strip(), lexicon))
                .toList();
        for (Heading column : columns) {
            if (column.role() instanceof Heading.Formula formula
                    && Math.max(formula.first(), formula.second()) >= columns.size()) {
                throw new BadInputException("columns", "refers to a column beyond its last");
            }
        }
        return new ColumnMapping(columns);
    }

    private static Heading item(String text, Lexicon lexicon) {
        Matcher formula = FORMULA.matcher(text);
        if (formula.matches()) {
            int first = Integer.parseInt(formula.group(2)) - 1;
            int second = Integer.parseInt(formula.group(3)) - 1;
            double scale = formula.group(4) == null ? 1 : Double.parseDouble(formula.group(4));
            Quantity quantity = formula.group(1).equals("percent") ? Descriptions.PERCENT : Descriptions.DIFFERENCE;
            return Heading.bare(text, new Heading.Formula(first, second, scale), quantity);
        }
        Heading heading = lexicon.heading(Markup.plain(text));
        if (text.matches("final|channel")) {
            return heading.as(text.equals("final") ? Plain.FINALS : Plain.CHANNELS);
        }
        if (text.equalsIgnoreCase("quoted")) {
            return heading.as(Plain.QUOTED);
        }
        if (text.matches("|-|_|ignore|skip")) {
            return heading.as(Plain.SKIPPED);
        }
        boolean known = heading.isUnderstood() || lexicon.measured(heading).isPresent();
        if (!known || !heading.says().doubts().isEmpty()) {
            throw new BadInputException(
                    "columns",
                    "has " + Markup.quoted(text)
                            + "; use term, B, M2, M, B_s, B_t, C_hf, error, a parameter, quoted, or - to skip");
        }
        heading = heading.called(text).saying(heading.says().from(new Origin("column mapping", 0)));
        Optional<Quantity> sign = lexicon.quantities().named(text).filter(named -> named.kind() == Quantity.Kind.SIGN);
        if (sign.isPresent()) {
            return heading.as(Plain.VALUES).of(sign.get());
        }
        return Markup.key(text).equals("row") ? heading.as(Plain.ROW_NUMBER) : heading;
    }

    /** An item under the heading that it replaces, whose settings, state and unit hold where the item names none. */
    public Heading over(int column, Heading printed) {
        Heading item = columns.get(column);
        if (item.is(Plain.OTHER) || printed.name().isEmpty()) {
            return item;
        }
        if (isShortFor(item, printed)) {
            return printed;
        }
        Heading named = item.called(printed.name());
        if (!item.holdsValues() || item.role() instanceof Heading.Formula) {
            return named;
        }
        Facts below = printed.says();
        List<StateLabel> labels = item.says().labels().isEmpty() ? below.labels() : List.of();
        named = named.saying(item.says().over(new Facts(below.settings(), labels, below.transfer(), List.of(), "")));
        boolean sameQuantity = printed.is(Plain.VALUES) && item.named().equals(printed.named());
        return sameQuantity && item.unit().equals(PrintedUnit.NONE) ? named.in(printed.unit()) : named;
    }

    /** As "alpha" is for "1/α", "Q2" for "Q² (GeV²)" and "error" for "stat. error (10^-5)". */
    private static boolean isShortFor(Heading item, Heading printed) {
        return switch (item.name()) {
            case "error" -> printed.holdsErrors() && printed.quantity() == null;
            case "Q2" -> printed.is(Plain.TRANSFERS);
            default ->
                SettingNames.find(item.name())
                        .filter(item::gives)
                        .filter(printed::gives)
                        .isPresent();
        };
    }
}
