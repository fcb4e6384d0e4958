package lightfront.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.Setting;

/** The usual spellings of column headings. */
final class Headings {
    private static final int MAX_LENGTH = 200;
    private static final String MASS_UNIT = "(?:(?:in)?(?:unitsof)?m[fe]?2?|dimensionless|1|)";
    private static final Pattern UNIT =
            Pattern.compile("(?:/m[fe]?2?|\\(" + MASS_UNIT + "\\)|\\[" + MASS_UNIT + "]|:)$");
    private static final Pattern WITH_SETTINGS =
            Pattern.compile("([^(\\[@]*)[(\\[@]([^()\\[\\]]*=[^()\\[\\]]*)[)\\]]?");
    private static final Pattern FORMULA =
            Pattern.compile("(difference|percent)\\(([1-9][0-9]?)[-/]([1-9][0-9]?)(?:\\*(1e[0-9]))?\\)");
    private static final String ERROR = "(?:errors?|err|uncertainty|unc|sigma|σ|±|\\+/?|pm)";
    private static final Pattern ERROR_OF =
            Pattern.compile(ERROR + "(?:of|in)?\\(?([^()]*)\\)?|([^()]*?)\\(?" + ERROR + "\\)?");
    private static final Pattern TERM = Pattern.compile("terms?|state|level|spectroscopicterm|termsymbol|n?2s\\+1lj");

    private Headings() {}

    static String withoutUnit(String key) {
        return UNIT.matcher(key).replaceFirst("");
    }

    /** @param mapped whether the text is an item of a column mapping, which knows more quantities than a heading */
    static Column read(String text, boolean mapped) {
        if (text.length() > MAX_LENGTH) {
            return Column.Plain.IGNORED;
        }
        Matcher formula = FORMULA.matcher(text.strip());
        if (mapped && formula.matches()) {
            return new Column.Values(
                    formula.group(1).equals("percent") ? Quantity.PERCENT : Quantity.DIFFERENCE,
                    Choices.NONE,
                    new Column.Formula(
                            Integer.parseInt(formula.group(2)) - 1,
                            Integer.parseInt(formula.group(3)) - 1,
                            formula.group(4) == null ? 1 : Double.parseDouble(formula.group(4))));
        }
        Matcher parts = WITH_SETTINGS.matcher(Markup.plain(text));
        if (!parts.matches()) {
            return named(Markup.key(text), Choices.NONE, mapped);
        }
        String key = Markup.key(parts.group(1));
        Column bare = named(key, Choices.NONE, mapped);
        return bare instanceof Column.Values || bare instanceof Column.Errors
                ? named(key, Choices.parse(parts.group(2)), mapped)
                : Column.Plain.IGNORED;
    }

    private static Column named(String fullKey, Choices setup, boolean mapped) {
        String key = withoutUnit(fullKey);
        Optional<Quantity> quantity =
                Quantity.named(key, mapped).filter(found -> found != Quantity.DIFFERENCE && found != Quantity.PERCENT);
        if (quantity.isPresent()) {
            return new Column.Values(quantity.get(), setup, null);
        }
        if (TERM.matcher(key).matches()) {
            return Column.Plain.TERM;
        }
        if (key.matches("tol|tolerance")) {
            return Column.Plain.TOLERANCE;
        }
        if (mapped && key.equals("row")) {
            return Column.Plain.ROW_NUMBER;
        }
        Optional<Setting<?>> setting = Catalogue.named(key);
        if (setting.isPresent()) {
            return new Column.Parameter(setting.get());
        }
        if (key.matches(ERROR)) {
            return new Column.Errors(null, setup);
        }
        Matcher error = ERROR_OF.matcher(key);
        return error.matches()
                ? Quantity.named(error.group(1) != null ? error.group(1) : error.group(2), false)
                        .<Column>map(of -> new Column.Errors(of, setup))
                        .orElse(Column.Plain.IGNORED)
                : Column.Plain.IGNORED;
    }
}
