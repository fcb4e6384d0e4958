package lightfront.document.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightfront.document.Cell;
import lightfront.document.CellTable;
import lightfront.document.Markup;
import lightfront.document.PaperNumber;
import lightfront.document.ReadFault;
import lightfront.document.Remark;
import lightfront.document.Row;
import lightfront.document.Vocabulary;

/**
 * Says whose the text between two tables of plain text or Markdown is. The readers give all of it to the table below, so
 * what belongs to the one above, or may belong to either, is taken out and the file is read again.
 */
final class Captions {
    /** Stands in place of a line that is taken out. It is a comment in both formats, and still parts two tables. */
    private static final String TAKEN_OUT = "<!---->";
    /** "Table: Levels", "Caption: Levels", or pandoc's ": Levels". */
    private static final Pattern WITHOUT_NUMBER = Pattern.compile("(?:Table[:.]|TABLE[:.]|Caption[:.]|:) .*");
    /** "Note: ..." or "The values above ...", but not "As the table above, but ...". */
    private static final Pattern LOOKS_BACK = Pattern.compile(
            "(?i)^notes?[:.]|(?<!as |as in |like )the (?:(?:above|preceding) (?:table|values|levels|results)|(?:table|values|levels|results) above)");

    /** "With annihilation:", "Now we ..." or "the following table". */
    private static final Pattern LOOKS_AHEAD =
            Pattern.compile("(?i):$|^(?:now|next)\\b|\\bwe now\\b|\\bthe (?:following|next|table below)\\b");
    /** Only so many passages below a table can still speak of it. */
    private static final int NEAR = 5;

    /** A writer keeps to one form for the captions of a file. */
    private enum Form {
        CAPTION,
        /** As "Figure 2: Levels" is. */
        NUMBERED,
        /** As "*Levels*" and "&lt;i&gt;Levels" are. */
        EMPHASISED,
        SENTENCE,
        TITLE
    }

    /** A run of lines, from the index {@code first} to that before {@code end}. */
    private record Passage(int first, int end, String text, Form form) {
        Remark asCaption() {
            return new Remark(Remark.Kind.CAPTION, first + 1, text);
        }

        List<String> number() {
            return PaperNumber.in(text).stream().toList();
        }

        boolean looksBack() {
            return LOOKS_BACK.matcher(text).find();
        }

        boolean looksAhead() {
            return LOOKS_AHEAD.matcher(text).find();
        }
    }

    /** The lines between two tables, or between one and an end of the file. */
    private record Gap(int first, int end, List<Passage> passages) {
        List<Passage> of(Form form) {
            return passages.stream().filter(passage -> passage.form() == form).toList();
        }
    }

    private final List<String> lines;
    private final boolean markdown;
    /** Gap i lies above table i. */
    private final List<Gap> gaps = new ArrayList<>();

    private final int count;
    /** What is to be done to each table once the file has been read again. */
    private final Map<Integer, Function<CellTable, CellTable>> changes = new HashMap<>();

    private boolean takenOut;

    private Captions(String text, boolean markdown, List<CellTable> tables, Vocabulary vocabulary) {
        this.lines = new ArrayList<>(text.lines().toList());
        this.markdown = markdown;
        this.count = tables.size();
        int first = 0;
        for (CellTable table : tables) {
            int above = first;
            // A later block shares the header of the first.
            List<Row> own =
                    table.rows().stream().filter(row -> row.line() > above).toList();
            int start = own.isEmpty()
                    ? Math.max(first + 1, table.line())
                    : own.get(0).line();
            gaps.add(gap(first, start - 1));
            first = own.stream()
                    .filter(row -> isValues(row, vocabulary))
                    .mapToInt(Row::line)
                    .reduce(start, Math::max);
        }
        gaps.add(gap(first, lines.size()));
    }

    /** The tables that a reader finds, each with its own caption and its number in the paper. */
    static List<CellTable> read(
            String text, boolean markdown, Vocabulary vocabulary, Function<String, List<CellTable>> reader) {
        List<CellTable> found = reader.apply(text);
        Captions captions = new Captions(text, markdown, found, vocabulary);
        captions.settleCaptions();
        Stream.of(Form.NUMBERED, Form.EMPHASISED, Form.SENTENCE, Form.TITLE).forEach(captions::settleText);
        List<CellTable> tables =
                new ArrayList<>(captions.takenOut ? reader.apply(String.join("\n", captions.lines)) : found);
        if (tables.size() != found.size()) {
            throw new ReadFault(0, "it is not clear where its tables end; put each caption above its table");
        }
        captions.changes.forEach((table, change) -> tables.set(table, change.apply(tables.get(table))));
        return tables;
    }

    static boolean isCaption(String plain) {
        return PaperNumber.in(plain).isPresent()
                || WITHOUT_NUMBER.matcher(plain).matches();
    }

    private static boolean isValues(Row row, Vocabulary vocabulary) {
        Stream<String> cells = row.cells().stream().map(Cell::text);
        return cells.anyMatch(cell -> vocabulary.isNumber(cell) || vocabulary.isLabel(cell)) && !isCaption(row.text());
    }

    private Gap gap(int first, int end) {
        List<Passage> passages = new ArrayList<>();
        for (int i = first; i < end; i++) {
            if (isText(i)) {
                Passage passage = passage(i, end);
                passages.add(passage);
                i = passage.end() - 1;
            }
        }
        return new Gap(first, end, passages);
    }

    /** It runs on until the text ends, or a caption or footnote begins. */
    private Passage passage(int first, int limit) {
        StringBuilder text = new StringBuilder(plain(first));
        // "Table 2" may stand as a paragraph of its own above its text.
        boolean bareNumber = isCaption(plain(first)) && plain(first).matches("\\S+ \\S+");
        boolean textFollows = first + 2 < limit && lines.get(first + 1).isBlank() && isText(first + 2);
        int end = bareNumber && textFollows ? first + 2 : first + 1;
        while (end < limit
                && isText(end)
                && !isCaption(plain(end))
                && Remark.note(0, plain(end)).mark().isEmpty()) {
            text.append(' ').append(plain(end++));
        }
        return new Passage(first, end, text.toString(), form(text.toString(), lines.get(first)));
    }

    private static Form form(String text, String firstLine) {
        if (isCaption(text)) {
            return Form.CAPTION;
        }
        if (text.matches("\\p{Lu}\\p{L}+\\.? [0-9]+[:.] .*")) {
            return Form.NUMBERED;
        }
        return firstLine.matches("\\h*(?:[*_]\\S|<(?:i|em|sub|small)>).*")
                ? Form.EMPHASISED
                : text.endsWith(".") ? Form.SENTENCE : Form.TITLE;
    }

    /** Of the comments only "# Table 2: Levels" is text, and in Markdown that is a heading. */
    private boolean isText(int index) {
        String line = lines.get(index);
        if (TextLines.commentIn(line).isPresent()) {
            return !markdown && PaperNumber.in(plain(index)).isPresent();
        }
        return line.chars().anyMatch(Character::isLetter) && !line.startsWith("```") && !line.contains("|");
    }

    private String plain(int index) {
        return Markup.plain(
                Markup.unwrapped(TextLines.commentIn(lines.get(index)).orElse(lines.get(index))));
    }

    /** A table without a caption on one side takes the one on its other side. */
    private void settleCaptions() {
        boolean[] above = servedFromAbove(Form.CAPTION);
        boolean[] below = servedFromBelow(Form.CAPTION);
        for (int i = 0; i <= count; i++) {
            List<Passage> captions = gaps.get(i).of(Form.CAPTION);
            if (captions.isEmpty()) {
                continue;
            }
            Passage first = captions.get(0);
            boolean forUpper = i > 0 && below[i - 1];
            boolean forLower = i < count && above[i];
            if (i > 0 && i < count && captions.size() == 1 && forUpper == forLower) {
                dispute(i, first);
                continue;
            }
            if (forUpper && !above[i - 1]) {
                takeOut(first);
                change(i - 1, table -> table.withCaption(first.asCaption()).withPaperNumbers(first.number()));
            }
            if (forLower) {
                Passage last = captions.get(captions.size() - 1);
                change(i, table -> table.withPaperNumbers(last.number()));
            }
        }
    }

    /** Other text speaks of the table below it, unless the file gives a reason to doubt that. */
    private void settleText(Form form) {
        boolean[] above = servedFromAbove(form);
        boolean[] below = servedFromBelow(form);
        for (int i = 1; i < count; i++) {
            Gap gap = gaps.get(i);
            if (hasHeading(gap.first(), gap.end())) {
                continue;
            }
            boolean likeCaptionsBelow = !above[i] && (below[i - 1] || (form == Form.SENTENCE && !markdown));
            List<Passage> near = gap.passages().stream().limit(NEAR).toList();
            for (Passage passage : near) {
                boolean doubtful = (likeCaptionsBelow && passage.equals(near.get(0))) || passage.looksBack();
                boolean midway = touchesUpper(gap, passage) == touchesLower(gap, passage);
                if (passage.form() == form && doubtful && midway && !passage.looksAhead()) {
                    dispute(i, passage);
                }
            }
        }
    }

    /** For each table, whether the passage of this form above it cannot be the caption of the table before. */
    private boolean[] servedFromAbove(Form form) {
        boolean[] served = new boolean[count];
        for (int i = 0; i < count; i++) {
            Gap gap = gaps.get(i);
            List<Passage> passages = gap.of(form);
            if (!passages.isEmpty()) {
                Passage last = passages.get(passages.size() - 1);
                boolean upperHasOwn = i == 0 || served[i - 1] || (form == Form.CAPTION && passages.size() > 1);
                boolean leansDown =
                        hasHeading(gap.first(), last.first()) || (touchesLower(gap, last) && !touchesUpper(gap, last));
                boolean endsSection = i > 0 && form == Form.CAPTION && hasHeading(last.end(), gap.end());
                served[i] = !endsSection && (upperHasOwn || leansDown || isOnlyCaptionOf(i, last));
            }
        }
        return served;
    }

    /** The same for the passage below each table, and the table after. */
    private boolean[] servedFromBelow(Form form) {
        boolean[] served = new boolean[count];
        for (int i = count - 1; i >= 0; i--) {
            Gap gap = gaps.get(i + 1);
            List<Passage> passages = gap.of(form);
            if (!passages.isEmpty() && !hasHeading(gap.first(), passages.get(0).first())) {
                Passage first = passages.get(0);
                boolean lowerHasOwn = i == count - 1 || served[i + 1] || (form == Form.CAPTION && passages.size() > 1);
                boolean leansUp =
                        hasHeading(first.end(), gap.end()) || (touchesUpper(gap, first) && !touchesLower(gap, first));
                served[i] = lowerHasOwn || leansUp || isOnlyCaptionOf(i, first);
            }
        }
        return served;
    }

    /** Between the only two tables of a file, "Table 1" is the upper and "Table 2" the lower, unless another caption tells. */
    private boolean isOnlyCaptionOf(int table, Passage passage) {
        return count == 2
                && gaps.get(0).of(Form.CAPTION).isEmpty()
                && gaps.get(2).of(Form.CAPTION).isEmpty()
                && passage.number().contains(Integer.toString(table + 1));
    }

    private boolean touchesUpper(Gap gap, Passage passage) {
        return hasNoBlank(gap.first(), passage.first());
    }

    private boolean touchesLower(Gap gap, Passage passage) {
        return hasNoBlank(passage.end(), gap.end());
    }

    private boolean hasNoBlank(int first, int end) {
        return lines.subList(first, end).stream()
                .noneMatch(line -> Markup.unwrapped(line).isEmpty());
    }

    private boolean hasHeading(int first, int end) {
        return markdown && lines.subList(first, end).stream().anyMatch(line -> line.startsWith("#"));
    }

    private void dispute(int gap, Passage passage) {
        takeOut(passage);
        change(gap - 1, table -> table.withDisputed(List.of(passage.asCaption())));
        change(gap, table -> table.withDisputed(List.of(passage.asCaption())));
    }

    private void takeOut(Passage passage) {
        Collections.fill(lines.subList(passage.first(), passage.end()), TAKEN_OUT);
        takenOut = true;
    }

    private void change(int table, Function<CellTable, CellTable> change) {
        changes.merge(table, change, Function::andThen);
    }
}
