package lightfront.document.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightfront.document.KeyValue;
import lightfront.document.Vocabulary;
import lightfront.document.text.TextLines.Cut;

/** Finds the header of a plain table, on a line of its own or in comments, by trying each separator. */
record HeaderSearch(TextLines lines, Vocabulary vocabulary) {
    /** How many lines above its rows a header in a comment may stand, and one that lists its columns. */
    private static final int MAX_ABOVE = 8;

    private static final int MAX_LISTED = 40;
    /** The numbers in "1:Lambda [2] B". */
    private static final Pattern NUMBERING =
            Pattern.compile("(?<![^\\h,;])(?:[0-9]{1,2}[:)]|[\\[(][0-9]{1,2}[\\])])\\h?(?=\\p{L})");
    /** "column 2: B" or "2 B". */
    private static final Pattern LISTED_COLUMN =
            Pattern.compile("(?i)\\h*(?:col(?:umn|\\.)?\\h*)?([0-9]{1,2})[:.)]?\\h+(\\S.*)");

    /** The header that a line is, with the first separator by which it names columns. */
    Optional<TextHeader> at(int index) {
        return Separator.in(lines.get(index))
                .flatMap(separator -> lines.tryCut(index, separator).map(cut -> fitted(cut, separator)).stream())
                .filter(this::headsTheLineBelow)
                .findFirst();
    }

    private boolean headsTheLineBelow(TextHeader header) {
        Optional<Cut> below = lines.recordFrom(header.next(), header.separator());
        return header.namesColumns(below)
                && below.filter(row -> isPaddedWithTabs(header, row)).isEmpty();
    }

    /** Whether tabs only align the row, as blanks would. */
    private static boolean isPaddedWithTabs(TextHeader header, Cut row) {
        boolean doubled = row.text().strip().contains("\t\t")
                || String.join("\t", header.cells()).strip().contains("\t\t");
        boolean asManyFilled = TextHeader.filled(row.cells()).size()
                == TextHeader.filled(header.cells()).size();
        return header.separator() == Separator.TABS
                && doubled
                && asManyFilled
                && row.cells().size() != header.width();
    }

    /** The header with known headings that the comments among some lines give to a row. */
    Optional<TextHeader> inComments(List<Integer> above, int row) {
        Optional<TextHeader> found = listed(above.subList(Math.max(0, above.size() - MAX_LISTED), above.size()), row);
        for (int i = above.size() - 1; found.isEmpty() && i >= Math.max(0, above.size() - MAX_ABOVE); i--) {
            found = inComment(above.get(i), row)
                    .filter(header -> header.namesColumns(lines.tryCut(row, header.separator())))
                    .findFirst();
        }
        return found;
    }

    /** With one comment for each column. */
    private Optional<TextHeader> listed(List<Integer> above, int row) {
        List<String> names = new ArrayList<>();
        int first = -1;
        for (int index : above) {
            Matcher line = LISTED_COLUMN.matcher(lines.unmarked(index));
            if (lines.isComment(index) && line.matches() && Integer.parseInt(line.group(1)) == names.size() + 1) {
                first = names.isEmpty() ? index : first;
                names.add(line.group(2).strip());
            }
        }
        if (names.size() < 2) {
            return Optional.empty();
        }
        for (Separator separator : Separator.values()) {
            TextHeader header =
                    new TextHeader(first, first + names.size(), separator, names, SpacedLine.NONE, vocabulary);
            Optional<Cut> below =
                    lines.tryCut(row, separator).filter(cut -> cut.cells().size() == names.size());
            if (below.isPresent() && header.namesColumns(below)) {
                return Optional.of(header);
            }
        }
        return Optional.empty();
    }

    /** Each way to cut a comment into as many headings as a row has cells. */
    Stream<TextHeader> inComment(int index, int row) {
        if (!lines.isComment(index)) {
            return Stream.empty();
        }
        String comment = lines.unmarked(index);
        // Blanks stand for the mark, so that each heading stays above its column.
        String text = " ".repeat(lines.get(index).length() - comment.length())
                + NUMBERING.matcher(comment).replaceAll("");
        boolean parameter = KeyValue.matches(text.replaceAll("\\(.*\\)", "").strip());
        return parameter
                ? Stream.empty()
                : Separator.in(text).flatMap(separator -> inComment(index, text, row, separator).stream());
    }

    private Optional<TextHeader> inComment(int index, String text, int row, Separator separator) {
        return separator
                .split(text)
                .map(cells -> fitted(new Cut(index, row, text, cells, ""), separator))
                .filter(header ->
                        lines.tryCut(row, separator).filter(header::isFullRow).isPresent())
                .map(header ->
                        new TextHeader(index, index + 1, separator, header.cells(), header.places(), vocabulary));
    }

    /** A line as a header. Blanks may stand within a heading, so the first row of numbers tells how many there are. */
    TextHeader fitted(Cut line, Separator separator) {
        if (separator != Separator.BLANKS) {
            return new TextHeader(line.index(), line.next(), separator, line.cells(), SpacedLine.NONE, vocabulary);
        }
        SpacedLine headings = SpacedLine.of(line.text());
        int next = line.next();
        if (namesIndex(next, headings)) {
            headings = SpacedLine.of(lines.get(next++)).followedBy(headings);
        }
        Optional<Integer> below = lines.contentFrom(next);
        for (int tries = 0; tries < 3 && below.isPresent() && headings.size() > 0; tries++) {
            Cut row = lines.cut(below.get(), separator);
            if (row.cells().stream().anyMatch(vocabulary::isNumber)) {
                boolean quoted = line.text().startsWith("\"") && row.text().startsWith("\"");
                headings = headings.asHeadingsOf(SpacedLine.of(row.text()), quoted, vocabulary);
                break;
            }
            below = lines.contentFrom(below.get() + 1);
        }
        return new TextHeader(line.index(), next, separator, headings.texts(), headings, vocabulary);
    }

    /** A data frame names its index on a line of its own, to the left of the other headings. */
    private boolean namesIndex(int index, SpacedLine headings) {
        SpacedLine names =
                index < lines.size() && !lines.isEmpty(index) ? SpacedLine.of(lines.get(index)) : SpacedLine.NONE;
        return names.endsLeftOf(headings)
                && names.texts().stream().noneMatch(name -> vocabulary.isNumber(name) || vocabulary.isLabel(name));
    }
}
