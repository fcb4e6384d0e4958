package lightfront.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Aligned columns for a terminal. */
public final class TextTable {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private TextTable() {}

    /** Text from a file must not move the cursor or start a line. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    /** Each on a line of its own. */
    static String lines(List<String> lines) {
        return lines.stream().map(line -> printable(line) + "\n").collect(Collectors.joining());
    }

    /** In as many tables as it takes to keep within a width. Each repeats the first column. */
    static String folded(List<List<String>> rows, int width) {
        List<String> tables = new ArrayList<>();
        int columns = rows.get(0).size();
        int from = 1;
        while (from < columns) {
            int to = from + 1;
            while (to < columns && part(rows, from, to + 1).lines().allMatch(line -> line.length() <= width)) {
                to++;
            }
            tables.add(part(rows, from, to));
            from = to;
        }
        return String.join("\n", tables);
    }

    private static String part(List<List<String>> rows, int from, int to) {
        return of(rows.stream()
                .map(row -> Stream.concat(Stream.of(row.get(0)), row.subList(from, to).stream())
                        .toList())
                .toList());
    }

    static String of(List<String> header, List<List<String>> rows) {
        return of(Stream.concat(Stream.of(header), rows.stream()).toList());
    }

    static String of(List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                line.append(printable(row.get(i)))
                        .append(" ".repeat(widths[i] - row.get(i).length() + 2));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
