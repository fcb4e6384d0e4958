package lightfront.document.tex;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import lightfront.document.PaperNumber;

/** LaTeX's counters, as far as the number of a table depends on them. */
final class TexNumbering {
    /** <code>\arabic{table}</code>, \thechapter or \thesection, in the definition of \thetable. */
    private static final Pattern COUNTER =
            Pattern.compile("\\\\(?:arabic|Roman)\\{table}|\\\\(the|arabic\\{|Alph\\{)(chapter|section)}?");

    private final Map<String, Integer> counters = new HashMap<>();
    /** The counter that restarts that of the tables, as the paper has chosen it; empty for none. */
    private Optional<String> chosen = Optional.empty();

    private boolean appendix;

    void section(String level) {
        add(level, 1);
        if (level.equals(within())) {
            set("table", 0);
        }
    }

    void within(String level) {
        chosen = Optional.of(level);
    }

    private String within() {
        return chosen.orElse(counters.containsKey("chapter") ? "chapter" : "");
    }

    void appendix() {
        appendix = true;
        set(counters.containsKey("chapter") ? "chapter" : "section", 0);
    }

    void set(String counter, int value) {
        counters.put(counter, value);
    }

    void add(String counter, int step) {
        counters.merge(counter, step, Integer::sum);
    }

    /** Counts a table. Its number is not known if the paper's own \thetable holds more than counters and letters. */
    Optional<String> next(Optional<String> ownFormat) {
        add("table", 1);
        String format = ownFormat.orElse((within().isEmpty() ? "" : "\\the" + within() + ".") + "\\arabic{table}");
        String number = COUNTER.matcher(format).replaceAll(found -> {
            int value = counters.getOrDefault(found.group(2) == null ? "table" : found.group(2), 0);
            boolean letter = "Alph{".equals(found.group(1)) || (appendix && "the".equals(found.group(1)));
            return letter && value >= 1 && value <= 26 ? Character.toString('A' + value - 1) : Integer.toString(value);
        });
        return PaperNumber.in("Table " + number.replaceAll("[{} ]", ""));
    }
}
