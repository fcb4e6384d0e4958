package lightfront.document.tex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.document.CellTable;
import lightfront.document.PaperNumber;
import lightfront.document.ReadFault;
import lightfront.document.Remark;
import lightfront.document.Remark.Kind;
import lightfront.document.Row;
import lightfront.document.Scope;
import lightfront.document.TexInput;
import lightfront.document.TexText;
import lightfront.document.TexToken;

/** A float, a box within one, or a paragraph: something whose captions and text belong to the tabulars in it. */
final class TexFloat {
    /** Of running text, only the end can be about a table. */
    private static final int MAX_TEXT = 2000;
    /** The tabulars of a float times its captions, labels and notes, since each may get them all. */
    private static final int MAX_SHARED = 1 << 14;

    /** A tabular, which gathers remarks from each float around it, the nearest first. */
    static final class Draft {
        final int line;
        final List<Row> rows;
        final Optional<ReadFault> fault;
        final List<String> labels = new ArrayList<>();
        final List<String> numbers = new ArrayList<>();
        final List<Remark> disputed = new ArrayList<>();
        /** The labels of tables that its caption says it is the same as. */
        final List<String> models = new ArrayList<>();

        /** The outermost first. */
        final Deque<List<Remark>> scopes = new ArrayDeque<>();
        /** The comments that stand between the last table and this one. */
        final List<Remark> comments = new ArrayList<>();

        Draft(int line, List<Row> rows, Optional<ReadFault> fault) {
            this.line = line;
            this.rows = rows;
            this.fault = fault;
        }

        /** The finished table, within what the paper tells all tables at its place. */
        CellTable within(Scope paper) {
            Iterator<List<Remark>> inwards =
                    scopes.stream().filter(remarks -> !remarks.isEmpty()).iterator();
            // The comments are as far off as the outermost float.
            List<Remark> outermost = inwards.hasNext() ? inwards.next() : List.of();
            Scope scope = paper.inner(
                    Stream.concat(comments.stream(), outermost.stream()).toList());
            while (inwards.hasNext()) {
                scope = scope.inner(inwards.next());
            }
            String caption = scopes.stream()
                    .flatMap(List::stream)
                    .filter(remark -> remark.kind() == Kind.CAPTION)
                    .map(Remark::text)
                    .collect(Collectors.joining(" "));
            return CellTable.of(line, List.copyOf(labels), caption, scope, rows, false, fault)
                    .withPaperNumbers(numbers)
                    .withDisputed(disputed);
        }
    }

    /** Text, with the number of tabulars that precede it. */
    private record Passage(int position, List<TexToken> tokens) {}

    private final String environment;
    private final List<Draft> tables = new ArrayList<>();
    private final List<Remark> captions = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private final List<String> models = new ArrayList<>();
    private final List<String> numbers = new ArrayList<>();
    private final List<Remark> notes = new ArrayList<>();
    private final List<Passage> passages = new ArrayList<>();

    /** @param environment empty for a paragraph */
    TexFloat(String environment) {
        this.environment = environment;
    }

    String environment() {
        return environment;
    }

    boolean hasTables() {
        return !tables.isEmpty();
    }

    boolean hasText() {
        return !passages.isEmpty() || !captions.isEmpty();
    }

    /** Its captions, and any text that begins as one: "Table 2: Levels". */
    List<Remark> captionLike() {
        Stream<Remark> typed = passages.stream()
                .flatMap(passage -> remarks(passage).stream())
                .filter(text -> PaperNumber.in(text.text()).isPresent());
        return Stream.concat(captions.stream(), typed.map(text -> new Remark(Kind.CAPTION, text.line(), text.text())))
                .toList();
    }

    List<String> numbers() {
        return numbers;
    }

    void add(Draft table) {
        tables.add(table);
    }

    /** Reads a caption: its text, its label, its footnotes, and the known table that it says this one is the same as. */
    void caption(int line, List<TexToken> content, Predicate<String> isKnownLabel) {
        List<String> references = new ArrayList<>();
        for (TexInput each = TexInput.of(content); each.hasNext(); ) {
            TexToken token = each.next();
            if (token.is(TexToken.Kind.COMMAND) && token.text().matches("label|(auto|c|C)?ref")) {
                (token.text().equals("label") ? labels : references).add(TexInput.literal(each.argument()));
            }
        }
        TexText text = new TexText();
        String caption = text.of(content);
        if (!references.isEmpty() && isKnownLabel.test(references.get(0)) && Remark.refersToAnotherTable(caption)) {
            models.add(references.get(0));
            caption = caption.replaceFirst("\\?", Matcher.quoteReplacement("'" + references.get(0) + "'"));
        }
        captions.add(new Remark(Kind.CAPTION, line, caption));
        text.footnotes().forEach(note -> notes.add(new Remark(note.kind(), note.line(), note.text())));
    }

    void label(String label) {
        labels.add(label);
    }

    /** The number that the paper prints, such as 2.1. */
    void number(String number) {
        numbers.add(number);
    }

    void note(Remark note) {
        notes.add(note);
    }

    void text(TexToken token) {
        if (passages.isEmpty() || passages.get(passages.size() - 1).position() < tables.size()) {
            if (token.isBlank()) {
                return;
            }
            passages.add(new Passage(tables.size(), new ArrayList<>()));
        }
        List<TexToken> tokens = passages.get(passages.size() - 1).tokens();
        if (tokens.size() >= 2 * MAX_TEXT) {
            tokens.subList(0, MAX_TEXT).clear();
        }
        tokens.add(token);
    }

    /** Takes over what an inner box without a tabular holds, such as a caption set in a minipage. */
    void absorb(TexFloat inner) {
        captions.addAll(inner.captions);
        labels.addAll(inner.labels);
        numbers.addAll(inner.numbers);
        models.addAll(inner.models);
        notes.addAll(inner.notes);
        inner.passages.forEach(passage -> passage.tokens().forEach(this::text));
    }

    /** As many captions, labels or passages as tabulars go to one each; otherwise all hold for all, but captions are disputed. */
    List<Draft> close() {
        int count = tables.size();
        List<Remark> sharedText = shareOutText();
        if ((long) count * (captions.size() + labels.size() + notes.size()) > MAX_SHARED) {
            throw new ReadFault(tables.get(0).line, "too many tabulars and captions share one float or paragraph");
        }
        boolean unmatched = count > 1 && captions.size() > 1 && captions.size() != count;
        for (int i = 0; i < count; i++) {
            Draft table = tables.get(i);
            List<Remark> own = unmatched ? List.of() : shareOf(i, captions);
            table.scopes.push(
                    Stream.of(own, notes, sharedText).flatMap(List::stream).toList());
            table.disputed.addAll(unmatched ? captions : List.of());
            table.models.addAll(models);
            table.labels.addAll(shareOf(i, labels));
            table.numbers.addAll(shareOf(i, numbers));
            // A number with a chapter cannot be taken for a table's place in the file, so it serves as a label.
            shareOf(i, numbers).stream()
                    .filter(number -> number.matches("[0-9]+\\.[0-9]+"))
                    .forEach(table.labels::add);
        }
        return tables;
    }

    /** Gives each passage to its tabular and each footnote to the notes, and returns the passages that hold for all. */
    private List<Remark> shareOutText() {
        record Text(int position, Remark remark) {}
        List<Text> texts = new ArrayList<>();
        for (Passage passage : passages) {
            List<Remark> remarks = remarks(passage);
            remarks.stream().filter(remark -> !remark.mark().isEmpty()).forEach(notes::add);
            if (!remarks.isEmpty() && remarks.get(0).mark().isEmpty()) {
                texts.add(new Text(passage.position(), remarks.get(0)));
            }
        }
        List<Remark> shared = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            int owner = texts.size() == tables.size() ? i : texts.get(i).position();
            boolean headsAll = texts.size() == 1 && owner == 0;
            boolean followsAll = owner == tables.size();
            if (tables.size() == 1 || headsAll || followsAll) {
                shared.add(texts.get(i).remark());
            } else {
                tables.get(owner).scopes.push(List.of(texts.get(i).remark()));
            }
        }
        return shared;
    }

    private <T> List<T> shareOf(int table, List<T> all) {
        return all.size() == tables.size() ? all.subList(table, table + 1) : all;
    }

    /** The passage, and behind a tabular any lines of it that begin with a footnote's mark. */
    private List<Remark> remarks(Passage passage) {
        int line = passage.tokens().get(0).line();
        String text;
        try {
            text = new TexText().of(passage.tokens());
        } catch (ReadFault cutShort) {
            text = TexInput.literal(passage.tokens());
        }
        if (text.chars().noneMatch(Character::isLetter)) {
            return List.of();
        }
        if (environment.isEmpty() || passage.position() == 0) {
            return List.of(new Remark(environment.isEmpty() ? Kind.TEXT : Kind.TITLE, line, text));
        }
        List<Remark> remarks = new ArrayList<>();
        for (String part : text.split(" (?=\\^[a-z*†‡]|⟦)", -1)) {
            remarks.add(part.startsWith("(") ? new Remark(Kind.TITLE, line, part) : Remark.note(line, part));
        }
        return remarks;
    }
}
