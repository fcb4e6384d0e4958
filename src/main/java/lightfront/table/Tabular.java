package lightfront.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a LaTeX tabular into rows and cells. */
final class Tabular {
    private static final String NAME = "\\s{0,9}\\{(tabular[*x]?|longtable|array)}";
    private static final Pattern BEGIN = Pattern.compile("\\\\begin" + NAME + "\\s{0,9}(\\[[a-z]*])?");
    private static final Pattern END = Pattern.compile("\\\\end" + NAME);
    private static final Pattern BARE_ROW = Pattern.compile("(?m)\\\\\\\\\\h{0,9}(\\\\hline\\h{0,9}){0,3}$");
    private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)%.*");
    private static final Pattern ROW_END = Pattern.compile("\\\\\\\\(\\[[^]]{0,20}])?|\\\\tabularnewline|\\z");
    private static final Pattern RULES =
            Pattern.compile("\\\\(hline|toprule|midrule|bottomrule|addlinespace|end(first)?head)(\\[[^]]{0,20}])?"
                    + "|\\\\(cline|cmidrule(\\([a-z]*\\))?|noalign)\\{[^}]{0,40}}");
    private static final Pattern MULTICOLUMN =
            Pattern.compile("\\\\multicolumn\\s*\\{([1-9][0-9]?)}\\s*\\{(?:[^{}]|\\{[^{}]{0,20}}){0,40}}");

    private Tabular() {}

    /** A tabular environment, or just its rows. */
    static boolean isLatex(String text) {
        String code = withoutComments(text);
        return BEGIN.matcher(code).find()
                || (code.contains("&") && BARE_ROW.matcher(code).find());
    }

    /** @param text the source with its # lines blanked */
    static List<Row> rows(Source source, String text) {
        String code = withoutComments(text);
        int start = 0;
        int end = code.length();
        Matcher begin = BEGIN.matcher(code);
        if (begin.find()) {
            start = afterGroup(code, begin.end());
            // tabular* and tabularx give a width before the column formats.
            start = begin.group(1).matches("tabular.") ? afterGroup(code, start) : start;
            Matcher close = END.matcher(code);
            if (!close.find(start)) {
                throw source.error(lineOf(code, begin.start()), "this tabular has no \\end; is the file cut short?");
            }
            end = close.start();
            if (begin.find()) {
                throw source.error(lineOf(code, begin.start()), "a second tabular starts here; give each its own file");
            }
        }
        List<Row> rows = new ArrayList<>();
        int line = lineOf(code, start);
        Matcher rowEnd = ROW_END.matcher(code).region(start, end);
        while (rowEnd.find()) {
            String row = RULES.matcher(code.substring(start, rowEnd.start())).replaceAll("");
            if (row.length() > Lines.MAX_LINE) {
                throw source.error(line, "a row is longer than the limit of " + Lines.MAX_LINE + " characters");
            }
            rows.add(
                    new Row(line + lineOf(row, row.length() - row.stripLeading().length()) - 1, cells(row)));
            line += lineOf(code.substring(start, rowEnd.end()), rowEnd.end() - start) - 1;
            start = rowEnd.end();
        }
        return rows;
    }

    private static List<String> cells(String row) {
        List<String> cells = new ArrayList<>();
        for (String cell : row.split("(?<!\\\\)&", -1)) {
            Matcher spanning = MULTICOLUMN.matcher(cell);
            int span = spanning.find() ? Integer.parseInt(spanning.group(1)) : 1;
            cells.add(spanning.replaceFirst(""));
            cells.addAll(Collections.nCopies(span - 1, ""));
        }
        return cells;
    }

    private static String withoutComments(String text) {
        return COMMENT.matcher(text).replaceAll("");
    }

    /** The position behind the next group in braces. */
    private static int afterGroup(String code, int from) {
        int depth = 0;
        for (int i = from; i < code.length(); i++) {
            depth += code.charAt(i) == '{' ? 1 : 0;
            if (code.charAt(i) == '}' && --depth <= 0) {
                return i + 1;
            }
        }
        return code.length();
    }

    private static int lineOf(String text, int position) {
        return 1 + (int) text.chars().limit(position).filter(c -> c == '\n').count();
    }
}
