package lightfront.table;

import java.util.List;
import java.util.function.Supplier;
import lightfront.document.Source;
import lightfront.model.BadInputException;
import lightfront.settings.Choices;
import lightfront.table.remark.Directives;
import lightfront.table.remark.Passage;
import lightfront.table.value.Contradiction;
import lightfront.table.value.Entry;
import lightfront.table.value.Unchecked;

/**
 * A table, read and understood. Each number of its body is in one of the entries, among the unchecked, or counted as a
 * label.
 *
 * @param number its place in its file, from 1
 * @param labels the names by which its file refers to it
 * @param paperNumbers what its paper calls it, such as "2" for Table II
 * @param settings those of its caption, titles and comments
 * @param standing what earlier tables of parameters give to each family; what they give to all is among the settings too
 * @param passages its caption, notes, headings and sub-headings
 * @param valueless the rows that print no value, each with the dash or other mark that stands in its place, if any
 * @param labelCount how many of its numbers are parameters, labels or errors
 * @param obstacle why it holds nothing to check; empty if it has entries
 * @param mapping the column mapping that says what its headings were taken for
 * @param measurements reads what {@link #measured} gives
 * @param alone whether its file has no other table
 */
public record Table(
        Source source,
        int number,
        int line,
        List<String> labels,
        List<String> paperNumbers,
        String caption,
        List<String> headings,
        Choices settings,
        StandingParameters standing,
        List<Passage> passages,
        Directives directives,
        List<Entry> entries,
        List<Unchecked> unchecked,
        List<Unchecked> valueless,
        List<Contradiction> contradictions,
        int labelCount,
        List<String> notes,
        String obstacle,
        String mapping,
        Supplier<List<Entry>> measurements,
        boolean alone) {

    /** The obstacle of a table of a meson's parameters. */
    public static final String GIVES_PARAMETERS = "it gives parameters";

    /**
     * The values that are headed PDG, exp. or the like, as ordinary entries. An audit leaves them unchecked, so they are
     * read only now.
     *
     * @throws BadInputException if one cannot be read with certainty
     */
    public List<Entry> measured() {
        return measurements.get();
    }

    /** Such as "table 3 (tab:levels)". */
    public String title() {
        return "table " + number + (labels.isEmpty() ? "" : " (" + String.join(", ", labels) + ")");
    }

    /** The same table with only some of its entries. */
    public Table with(List<Entry> some) {
        return new Table(
                source,
                number,
                line,
                labels,
                paperNumbers,
                caption,
                headings,
                settings,
                standing,
                passages,
                directives,
                some,
                unchecked,
                valueless,
                contradictions,
                labelCount,
                notes,
                obstacle,
                mapping,
                measurements,
                alone);
    }
}
