package lightfront.document.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.document.Vocabulary;
import lightfront.document.Vocabulary.Word;

/** A line whose cells are separated by blanks, though a cell may hold blanks too. */
record SpacedLine(List<Piece> pieces) {
    private static final Pattern WORD = Pattern.compile("\"[^\"]{0,200}\"|[^\\h\\v]+");
    private static final Pattern BINDS_RIGHT = Pattern.compile(".*(±|\\+/?-|\\\\pm\\$?|[=×·]|\\\\times)");
    private static final Pattern BINDS_LEFT = Pattern.compile("(\\$?(±|\\+/?-|\\\\pm)|[=×·]|\\\\times).*");
    private static final Pattern GROUPED = Pattern.compile(".*[.,][0-9]{3}( [0-9]{3}){0,9}");
    private static final Pattern GROUP = Pattern.compile("[0-9]{1,3}(?![0-9.,^]|\\p{L}_?[0-9])([(±e ].*)?");
    /** The most words in a heading or a label. */
    private static final int LONGEST = 4;

    /** A word, with the columns of the line at which it starts and ends. */
    record Piece(String text, int start, int end) {}

    /** With the blanks around ± and =, before a bracket and within one taken as part of a cell. */
    static SpacedLine of(String line) {
        List<Piece> pieces = new ArrayList<>();
        Matcher word = WORD.matcher(line);
        while (word.find()) {
            pieces.add(new Piece(word.group().replace("\"", ""), word.start(), word.end()));
        }
        return new SpacedLine(pieces).glued(SpacedLine::belongTogether);
    }

    private static boolean belongTogether(Piece left, Piece right) {
        boolean bracket = right.text.startsWith("(") || right.text.startsWith("[");
        return BINDS_RIGHT.matcher(left.text).matches()
                || BINDS_LEFT.matcher(right.text).matches()
                || (right.text.length() == 1 && "*†‡".contains(right.text) && right.start - left.end == 1)
                || (bracket
                        && !left.text.matches("[(\\[].*")
                        && right.start - left.end == 1
                        && !right.text.contains("+/-"))
                || left.text.lastIndexOf('(') > left.text.lastIndexOf(')')
                || left.text.lastIndexOf('[') > left.text.lastIndexOf(']');
    }

    private SpacedLine glued(BiPredicate<Piece, Piece> together) {
        List<Piece> result = new ArrayList<>();
        for (Piece piece : pieces) {
            int last = result.size() - 1;
            if (last >= 0 && result.get(last).text.length() < 100 && together.test(result.get(last), piece)) {
                result.set(last, joined(List.of(result.get(last), piece)));
            } else {
                result.add(piece);
            }
        }
        return new SpacedLine(result);
    }

    private static Piece joined(List<Piece> run) {
        return new Piece(String.join(" ", new SpacedLine(run).texts()), run.get(0).start, run.get(run.size() - 1).end);
    }

    List<String> texts() {
        return pieces.stream().map(Piece::text).toList();
    }

    int size() {
        return pieces.size();
    }

    /** As near to so many cells as joining can bring it: digits in groups, labels and headings of several words. */
    SpacedLine fitted(int expected, Vocabulary vocabulary) {
        SpacedLine words = this;
        if (words.size() > expected) {
            words = words.glued((left, right) -> right.start - left.end == 1
                    && GROUPED.matcher(left.text).matches()
                    && GROUP.matcher(right.text).matches());
        }
        if (words.size() > expected) {
            words = words.withPhrases(expected, vocabulary);
        }
        SpacedLine wide = glued((left, right) -> right.start - left.end == 1);
        return words.size() != expected && wide.size() == expected && expected > 1 ? wide : words;
    }

    /** With each label or heading of several words as one. */
    SpacedLine withLabels(Vocabulary vocabulary) {
        return withPhrases(1, vocabulary);
    }

    /** From the right, so that a row's number stays apart from the label behind it. */
    private SpacedLine withPhrases(int expected, Vocabulary vocabulary) {
        List<Piece> result = new ArrayList<>(pieces);
        for (int end = result.size(); end > 1 && result.size() > expected; end--) {
            for (int length = Math.min(end, Math.min(LONGEST, result.size() - expected + 1)); length > 1; length--) {
                List<Piece> run = result.subList(end - length, end);
                Piece phrase = joined(run);
                Word word = vocabulary.classify(phrase.text);
                if (phrase.end - phrase.start == phrase.text.length() && (word == Word.LABEL || word.isHeading())) {
                    run.clear();
                    result.add(end - length, phrase);
                    end -= length - 1;
                    break;
                }
            }
        }
        return new SpacedLine(result);
    }

    /** With a blank heading in front, for the index that a printed data frame has. */
    SpacedLine withIndex() {
        List<Piece> result = new ArrayList<>(pieces);
        result.add(0, new Piece("", 0, Math.max(0, pieces.get(0).start - 1)));
        return new SpacedLine(result);
    }

    /** One cell for each heading, if every word stands below exactly one. */
    Optional<List<String>> below(SpacedLine header) {
        List<String> cells = new ArrayList<>(Collections.nCopies(header.size(), ""));
        for (Piece piece : pieces) {
            List<Piece> above = header.pieces.stream()
                    .filter(heading -> heading.start < piece.end && piece.start < heading.end)
                    .toList();
            int column = above.size() == 1 ? header.pieces.indexOf(above.get(0)) : -1;
            if (column < 0 || !cells.get(column).isEmpty()) {
                return Optional.empty();
            }
            cells.set(column, piece.text);
        }
        return Optional.of(cells);
    }

    /** Whether each word starts or ends where a heading does, as only a program sets them. */
    boolean isFlushWith(SpacedLine header) {
        return pieces.stream()
                .allMatch(piece -> header.pieces.stream()
                        .anyMatch(heading -> heading.start == piece.start || heading.end == piece.end));
    }
}
