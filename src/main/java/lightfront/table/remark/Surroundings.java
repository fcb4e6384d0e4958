package lightfront.table.remark;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lightfront.document.Remark;
import lightfront.document.Scope;
import lightfront.settings.Choices;
import lightfront.table.heading.Lexicon;
import lightfront.table.heading.Subject;
import lightfront.table.prose.Facts;
import lightfront.table.value.Unchecked;

/**
 * What captions, titles, comments and notes say about a table, the nearer over the more distant.
 *
 * @param directives the lines that instruct the audit, such as "tolerance: 1e-6", by their keys
 * @param footnotes by their marks
 * @param doubts what looks like a parameter or a result and was not used
 * @param passages the remarks that are all about the table, as they were written
 */
public record Surroundings(
        Facts says,
        Optional<Subject> subject,
        Map<String, Directive> directives,
        Map<String, Remark> footnotes,
        List<Unchecked> doubts,
        List<Passage> passages) {
    public static final Surroundings NONE = of(Choices.NONE, Map.of());

    /** Of the doubts of earlier tables, so many are carried along. */
    private static final int MAX_INHERITED = 20;

    public record Directive(int line, String value) {}

    /** Reads each scope of a file once. */
    public static final class Reader {
        private final Map<Scope, Surroundings> known = new HashMap<>();
        private final Lexicon lexicon;

        public Reader(Lexicon lexicon) {
            this.lexicon = lexicon;
        }

        public Surroundings of(Scope scope) {
            Deque<Scope> unread = new ArrayDeque<>();
            Optional<Scope> at = Optional.of(scope);
            while (at.isPresent() && !known.containsKey(at.get())) {
                unread.push(at.get());
                at = at.get().outer();
            }
            Surroundings all = at.map(known::get).orElse(NONE);
            for (Scope inner : unread) {
                all = Surroundings.of(inner.remarks(), lexicon).over(all);
                known.put(inner, all);
            }
            return all;
        }
    }

    public static Surroundings of(List<Remark> remarks, Lexicon lexicon) {
        return remarks.isEmpty() ? NONE : RemarkReader.read(remarks, lexicon.quantities());
    }

    public static Surroundings of(Choices settings, Map<String, Directive> directives) {
        return new Surroundings(Facts.of(settings), Optional.empty(), directives, Map.of(), List.of(), List.of());
    }

    /** As they would be if they named no state. */
    public Surroundings withoutLabels() {
        return new Surroundings(says.withoutLabels(), subject, directives, footnotes, doubts, passages);
    }

    public Surroundings over(Surroundings other) {
        Map<String, Directive> merged = new HashMap<>(other.directives);
        merged.putAll(directives);
        Map<String, Remark> notes = new HashMap<>(other.footnotes.size() > MAX_INHERITED ? Map.of() : other.footnotes);
        notes.putAll(footnotes);
        List<Unchecked> all = new ArrayList<>(other.doubts.subList(0, Math.min(MAX_INHERITED, other.doubts.size())));
        all.addAll(doubts);
        Facts both = new Facts(
                says.settings().over(other.says.settings()),
                says.labels().isEmpty() ? other.says.labels() : says.labels(),
                says.transfer().or(other.says::transfer),
                List.of(),
                "");
        return new Surroundings(
                both,
                subject.or(() -> other.subject),
                merged,
                notes,
                all,
                Stream.concat(passages.stream(), other.passages.stream().limit(MAX_INHERITED))
                        .toList());
    }
}
