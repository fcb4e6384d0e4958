package lightfront.table;

import java.util.ArrayList;
import java.util.List;
import lightfront.model.BadInputException;
import lightfront.settings.Choices;
import lightfront.settings.Setting;
import org.jspecify.annotations.Nullable;

/** What a heading, or an item of a column mapping, says about its column. */
public sealed interface Column {
    /** Numbers to check. A heading such as {@code B(J_z=1)} carries settings of its own. */
    record Values(
            Quantity quantity, Choices setup, @Nullable Formula formula) implements Column {}

    /** Columns counted from 0, and the factor that the printed result carries. */
    record Formula(int first, int second, double scale) {}

    /** Error bars, of the named quantity or else of a neighbour. */
    record Errors(@Nullable Quantity of, Choices setup) implements Column {}

    record Parameter(Setting<?> setting) implements Column {}

    enum Plain implements Column {
        TERM,
        TOLERANCE,
        ROW_NUMBER,
        IGNORED
    }

    /** Reads a heading. One that is not understood is {@link Plain#IGNORED}. */
    static Column heading(String text) {
        return Headings.read(text, false);
    }

    /** Reads a mapping such as {@code -,term,B(jz=0),B(jz=1)}, one item for each column. */
    static List<Column> mapping(String text) {
        List<Column> columns = new ArrayList<>();
        for (String item : text.split(",(?![^()]*\\))", -1)) {
            Column column = Headings.read(item, true);
            if (column == Plain.IGNORED && !item.strip().matches("|-|_|ignore|skip")) {
                throw new BadInputException(
                        "columns",
                        "has " + Markup.quoted(item)
                                + "; use term, B, M2, M, B_s, B_t, C_hf, error, a parameter, or - to skip");
            }
            columns.add(column);
        }
        for (Column column : columns) {
            if (column instanceof Values values
                    && values.formula() != null
                    && Math.max(values.formula().first(), values.formula().second()) >= columns.size()) {
                throw new BadInputException("columns", "refers to a column beyond its last");
            }
        }
        return columns;
    }
}
