package lightfront.document.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightfront.document.Vocabulary;

/** A line whose cells are separated by blanks, though a cell may hold blanks too. */
record SpacedLine(List<Piece> pieces) {
    static final SpacedLine NONE = new SpacedLine(List.of());

    /** 1.05, or "two words". */
    private static final Pattern WORD = Pattern.compile("\"[^\"]{0,200}\"|[^\\h\\v]+");
    /** The "1.05 ±" and the "± 0.01" of one cell. "1+-" is a J^PC. */
    private static final Pattern BINDS_RIGHT =
            Pattern.compile("(?![1-9]?[0-9]\\^?\\+-$).*(±|\\+/?-|\\\\pm\\$?|[=×·]|\\\\times)");

    private static final Pattern BINDS_LEFT = Pattern.compile("(\\$?(±|\\+/?-|\\\\pm)|[=×·]|\\\\times).*");
    /** The "1.049" and the "655(2)" of digits in groups. */
    private static final Pattern GROUPED = Pattern.compile(".*[.,][0-9]{3}( [0-9]{3}){0,9}");

    private static final Pattern GROUP = Pattern.compile("[0-9]{1,3}(?![0-9.,^]|\\p{L}_?[0-9])([(±e ].*)?");
    /** The most words in a heading or a label. */
    private static final int LONGEST = 4;

    /** A word, with the columns of the line at which it starts and ends. */
    record Piece(String text, int start, int end) {
        boolean isOneBlankFrom(Piece right) {
            return right.start - end == 1;
        }
    }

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
        boolean sign = BINDS_RIGHT.matcher(left.text).matches()
                || BINDS_LEFT.matcher(right.text).matches();
        boolean footnoteMark = right.text.length() == 1 && "*†‡".contains(right.text);
        boolean unitOrError = opensBracket(right) && !opensBracket(left) && !right.text.contains("+/-");
        boolean withinBrackets = left.text.lastIndexOf('(') > left.text.lastIndexOf(')')
                || left.text.lastIndexOf('[') > left.text.lastIndexOf(']');
        return sign || withinBrackets || (left.isOneBlankFrom(right) && (footnoteMark || unitOrError));
    }

    private static boolean opensBracket(Piece piece) {
        return piece.text.startsWith("(") || piece.text.startsWith("[");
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
            words = words.glued((left, right) -> left.isOneBlankFrom(right)
                    && GROUPED.matcher(left.text).matches()
                    && GROUP.matcher(right.text).matches());
        }
        if (words.size() > expected) {
            words = words.withPhrases(expected, vocabulary);
        }
        SpacedLine wide = glued(Piece::isOneBlankFrom);
        return words.size() != expected && wide.size() == expected && expected > 1 ? wide : words;
    }

    /** Joins labels and headings from the right, so that a row's number stays apart from the label behind it. */
    SpacedLine withPhrases(int expected, Vocabulary vocabulary) {
        List<Piece> result = new ArrayList<>(pieces);
        for (int end = result.size(); end > 1 && result.size() > expected; end--) {
            int longest = Math.min(LONGEST, result.size() - expected + 1);
            for (int start = Math.max(0, end - longest); start < end - 1; start++) {
                List<Piece> run = result.subList(start, end);
                Piece phrase = joined(run);
                boolean singleBlanks = phrase.end - phrase.start == phrase.text.length();
                if (singleBlanks && (vocabulary.isLabel(phrase.text) || vocabulary.isHeading(phrase.text))) {
                    run.clear();
                    run.add(phrase);
                    end = start + 1;
                    break;
                }
            }
        }
        return new SpacedLine(result);
    }

    /**
     * As many headings as a row has cells, with a blank one over the index of a printed data frame.
     *
     * @param quoted whether both lines start with a quote, as in R, which does not align its columns
     */
    SpacedLine asHeadingsOf(SpacedLine row, boolean quoted, Vocabulary vocabulary) {
        int fewest = row.fitted(1, vocabulary).size();
        SpacedLine longer = fitted(row.size(), vocabulary);
        SpacedLine shorter = longer.fitted(fewest, vocabulary);
        SpacedLine headings = shorter.size() == fewest ? shorter : longer;
        int start = headings.pieces.get(0).start;
        boolean indexed = fewest == headings.size() + 1 && (quoted || row.pieces.get(0).end < start);
        return indexed
                ? new SpacedLine(List.of(new Piece("", 0, Math.max(0, start - 1)))).followedBy(headings)
                : headings;
    }

    SpacedLine followedBy(SpacedLine right) {
        return new SpacedLine(
                Stream.concat(pieces.stream(), right.pieces.stream()).toList());
    }

    boolean endsLeftOf(SpacedLine other) {
        return size() > 0 && other.size() > 0 && pieces.get(size() - 1).end < other.pieces.get(0).start;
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
