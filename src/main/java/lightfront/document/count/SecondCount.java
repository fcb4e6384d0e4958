package lightfront.document.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.document.Cell;
import lightfront.document.CellTable;
import lightfront.document.Remark;
import lightfront.document.Row;
import lightfront.document.Scope;

/**
 * Finds the numbers that a reader lost. Each decimal number of a cell claims one with the same digits in the source. One
 * that is left over is a stray if its line is like a row of values, or if it stands in a float where no table was read.
 */
public final class SecondCount {
    private static final String IN_A_ROW = "this line is like a row of values, and is in no table that was read";
    private static final String IN_A_FLOAT = "this float holds no table in a layout that is read";

    /** The "049" of "1.049". A run of three digits counts too, since a comma before it may have parted two cells. */
    private static final Pattern DECIMALS = Pattern.compile("(?<=[.,])[0-9]+|[0-9]{3,}");
    /** The 1.05 that most cells are. */
    private static final Pattern PLAIN = Pattern.compile("[-+0-9.e]*+");
    /** A cell that begins as "2 1.05" or "B: 1.05". */
    private static final Pattern UNCUT = Pattern.compile("(?:[0-9.]++|[BM]\\S{0,2}:) -?[0-9]*+\\.");
    /** A float, from <code>\begin{table*}</code> or one of its kin to the end of the same. */
    private static final Pattern FLOAT =
            Pattern.compile("(?s)\\\\begin\\{((?:sideways|wrap|SC|long|deluxe)?table\\*?)}(?:(?!\\\\end\\{\\1}).)*+");
    /** A line, or its part up to LaTeX's \\ or HTML's end of a row. */
    private static final Pattern ROW = Pattern.compile("(?:(?!\\\\\\\\|</tr>)[^\\n])++");

    /** The <code>"F(0.5)":</code> that every record of a JSON file repeats. */
    private static final Pattern KEY = Pattern.compile("\"\\p{L}[^\"\\n]{0,80}+\" ?:");

    /** A number that no table claims, with the first and last line of the float or paragraph that holds it. */
    public record Stray(int line, String number, String reason, int first, int last) {
        public boolean adjoins(CellTable table) {
            return first <= table.lastLine() && table.line() <= last;
        }
    }

    private record Place(String decimals, int offset) {}

    private record Lines(int first, int last) {}

    private final String text;
    private final int[] lineStarts;
    private final NavigableSet<Place> unclaimed =
            new TreeSet<>(Comparator.comparing(Place::decimals).thenComparingInt(Place::offset));

    private SecondCount(String text) {
        this.text = text;
        this.lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
                .toArray();
        RowShape.NUMBER.matcher(text).results().forEach(number -> unclaimed.add(place(number)));
        // All records together give one heading.
        Set<String> keys = new HashSet<>();
        KEY.matcher(text)
                .results()
                .filter(key -> !keys.add(key.group()))
                .forEach(key -> RowShape.NUMBER
                        .matcher(text)
                        .region(key.start(), key.end())
                        .results()
                        .forEach(number -> unclaimed.remove(place(number))));
    }

    /** In the order of the text, whose lines end in \n. */
    public static List<Stray> strays(String text, List<CellTable> tables) {
        SecondCount count = new SecondCount(text);
        for (CellTable table : tables) {
            table.rows().forEach(count::claim);
        }
        parameters(tables).forEach(remark -> count.claim(remark.text(), remark.line()));
        return count.unclaimed.isEmpty()
                ? List.of()
                : count.strays(tables.stream().map(CellTable::line).collect(Collectors.toCollection(TreeSet::new)));
    }

    /** A cell such as "1^3S_1 1.05" claims nothing: it is a row that was not cut, and would pass for a heading or a note. */
    private void claim(Row row) {
        List<String> cells = row.filled().stream().map(Cell::text).toList();
        boolean ofWords = cells.stream().noneMatch(PLAIN.asMatchPredicate());
        for (String cell : cells) {
            boolean wholeRow = ofWords
                    && RowShape.NUMBER.matcher(cell).find()
                    && (UNCUT.matcher(cell).lookingAt() || RowShape.namesState(cell));
            if (!wholeRow) {
                claim(cell, row.line());
            }
        }
    }

    /** Each once, though tables share their outer scopes. */
    private static Set<Remark> parameters(List<CellTable> tables) {
        Set<Scope> seen = new HashSet<>();
        Set<Remark> parameters = new LinkedHashSet<>();
        for (CellTable table : tables) {
            for (Scope scope = table.scope();
                    seen.add(scope);
                    scope = scope.outer().orElse(Scope.EMPTY)) {
                scope.remarks().stream().filter(SecondCount::isParameter).forEach(parameters::add);
            }
        }
        return parameters;
    }

    /** A line such as "alpha: 0.00729" is used as a parameter, or is counted where that fails. */
    private static boolean isParameter(Remark remark) {
        boolean keyed = remark.kind() == Remark.Kind.COMMENT && remark.text().matches("\\p{L}[^:=]{0,60}[:=].*");
        boolean nameAndValue =
                remark.kind() == Remark.Kind.TITLE && remark.text().matches("\\p{L}[^.]{0,60}\\.[^.]*");
        return (keyed || nameAndValue) && !RowShape.namesState(remark.text());
    }

    private static Place place(MatchResult number) {
        return new Place(RowShape.decimals(number.group()), number.start());
    }

    /** Takes the nearest number with the same decimals, since a row may run over several lines. */
    private void claim(String cell, int line) {
        for (Matcher decimals = DECIMALS.matcher(cell); decimals.find(); ) {
            Place here = new Place(decimals.group(), lineStarts[Math.max(0, Math.min(line, lineStarts.length) - 1)]);
            Stream.of(unclaimed.ceiling(here), unclaimed.lower(here))
                    .filter(place -> place != null && place.decimals().equals(here.decimals()))
                    .min(Comparator.comparingInt(place -> distance(line, lineAt(place.offset()))))
                    .ifPresent(unclaimed::remove);
        }
    }

    /** A row begins on its line, so a number below it is nearer than any above. */
    private int distance(int row, int number) {
        return number >= row ? number - row : lineStarts.length + row - number;
    }

    private int lineAt(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    private List<Stray> strays(NavigableSet<Integer> tableLines) {
        String printed = PrintedText.of(text);
        Lines[] blocks = paragraphs();
        BitSet inUnreadFloat = new BitSet();
        for (Matcher floating = FLOAT.matcher(printed); floating.find(); ) {
            Lines lines = new Lines(lineAt(floating.start()), lineAt(floating.end()));
            Arrays.fill(blocks, lines.first(), lines.last() + 1, lines);
            boolean unread = tableLines.subSet(lines.first(), lines.last() + 1).isEmpty();
            inUnreadFloat.set(floating.start(), floating.end(), unread);
        }
        List<Stray> strays = new ArrayList<>();
        for (Matcher row = ROW.matcher(printed); row.find(); ) {
            Matcher numbers = RowShape.NUMBER.matcher(printed).region(row.start(), row.end());
            List<MatchResult> open = numbers.results()
                    .filter(number -> unclaimed.contains(place(number)))
                    .toList();
            if (open.isEmpty()) {
                continue;
            }
            int line = lineAt(row.start());
            RowShape shape = RowShape.of(row.group());
            Set<String> values = shape.values(line(printed, line - 1), line(printed, line + 1));
            Set<String> inFloat = inUnreadFloat.get(open.get(0).start()) ? shape.numbers() : Set.of();
            for (MatchResult number : open) {
                if (values.contains(number.group()) || inFloat.contains(number.group())) {
                    String reason = inFloat.isEmpty() ? IN_A_ROW : IN_A_FLOAT;
                    strays.add(new Stray(line, number.group(), reason, blocks[line].first(), blocks[line].last()));
                }
            }
        }
        return strays;
    }

    /** For each line, the run of lines around it that are not blank. */
    private Lines[] paragraphs() {
        Lines[] blocks = new Lines[lineStarts.length + 1];
        for (int line = 1, first = 1; line <= lineStarts.length; line++) {
            if (line == lineStarts.length || line(text, line + 1).isBlank()) {
                Arrays.fill(blocks, first, line + 1, new Lines(first, line));
                first = line + 1;
            }
        }
        return blocks;
    }

    /** Its start, which is enough to tell what kind of line it is; empty beyond the ends of the text. */
    private String line(String of, int number) {
        if (number < 1 || number > lineStarts.length) {
            return "";
        }
        int end = number < lineStarts.length ? lineStarts[number] - 1 : of.length();
        return of.substring(lineStarts[number - 1], Math.min(end, lineStarts[number - 1] + 400));
    }
}
