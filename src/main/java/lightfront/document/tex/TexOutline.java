package lightfront.document.tex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import lightfront.document.CellTable;
import lightfront.document.KeyValue;
import lightfront.document.Markup;
import lightfront.document.Remark;
import lightfront.document.Scope;
import lightfront.document.TexToken;

/** What a place in a paper tells a table: the titles of its sections, and the comments above it. */
final class TexOutline {
    private static final List<String> SECTIONS =
            List.of("chapter", "section", "subsection", "subsubsection", "paragraph");
    /** A comment in prose speaks of a table only from this close above it. */
    private static final int NEAR_LINES = 8;

    private final List<CellTable> tables = new ArrayList<>();
    private final TreeMap<Integer, Remark> titles = new TreeMap<>();
    private final Map<String, Scope> labelled = new HashMap<>();
    private final List<Remark> pending = new ArrayList<>();
    /** The lines like "% alpha: 0.3" of earlier tables, which hold until another changes them. */
    private Scope standing = Scope.EMPTY;

    /** From 0 for a chapter; −1 for a command that starts no section. */
    static int level(String command) {
        return SECTIONS.indexOf(command);
    }

    /** Empty for a comment that is only a row, a caption or a command that was struck out. */
    static Optional<Remark> remark(TexToken comment) {
        String text = comment.text();
        boolean struckOut = text.contains("&")
                || text.contains("\\\\")
                || text.contains("caption{")
                || text.matches("[%\\s]*\\\\(?!alpha|Lambda).*");
        return struckOut || text.chars().noneMatch(Character::isLetter)
                ? Optional.empty()
                : Optional.of(
                        new Remark(Remark.Kind.COMMENT, comment.line(), Markup.plain(text.replaceFirst("^%+", ""))));
    }

    void section(TexToken command, String title) {
        int level = level(command.text());
        titles.tailMap(level).clear();
        titles.put(level, new Remark(Remark.Kind.SECTION, command.line(), title));
    }

    boolean hasLabel(String label) {
        return labelled.containsKey(label);
    }

    /** Changes the table that was added last. */
    void amendLast(UnaryOperator<CellTable> change) {
        tables.add(change.apply(tables.remove(tables.size() - 1)));
    }

    void comment(Remark comment) {
        pending.add(comment);
    }

    void claimComments(TexFloat.Draft table) {
        pending.stream()
                .filter(comment -> KeyValue.matches(comment.text()) || comment.line() >= table.line - NEAR_LINES)
                .forEach(table.comments::add);
        pending.clear();
    }

    void add(List<TexFloat.Draft> drafts) {
        for (TexFloat.Draft draft : drafts) {
            Scope scope = draft.models.isEmpty() ? standing : labelled.getOrDefault(draft.models.get(0), standing);
            for (Remark title : titles.values()) {
                scope = scope.inner(List.of(title));
            }
            CellTable table = draft.within(scope);
            tables.add(table);
            table.labels().forEach(label -> labelled.put(label, table.scope()));
            standing = standing.inner(keyed(draft.comments));
        }
    }

    /** Comments below the last table belong to it. */
    List<CellTable> tables() {
        tables.sort(Comparator.comparingInt(CellTable::line));
        if (!tables.isEmpty()) {
            amendLast(last -> last.withNotes(keyed(pending)));
        }
        return List.copyOf(tables);
    }

    private static List<Remark> keyed(List<Remark> comments) {
        return comments.stream()
                .filter(comment -> KeyValue.matches(comment.text()))
                .toList();
    }
}
