package lightfront.thesis.mesonix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.document.Source;
import lightfront.model.BadInputException;
import lightfront.table.value.Printed;

/** The values of an input file, by their labels. */
record InputFields(Source source, Map<String, Word> values) {
    /** In the order in which Mesonix reads them. */
    private static final List<String> LABELS = List.of(
            "fermion_mass",
            "cut-off",
            "coupling",
            "test",
            "J_z",
            "Anni",
            "N1",
            "N2",
            "number_EV",
            "trix",
            "default_directory",
            "special_id",
            "print_EF");

    private static final int LONGEST_PATH = 4096;

    /** "N1=" or "-----". */
    private static final Pattern LABEL_OR_RULE = Pattern.compile(".*=|-{5,}");
    /** What ends a name: the next label or rule, or a comment, as in "OUT/ special_id=" or "OUT/ # results". */
    private static final Pattern AFTER_NAME = Pattern.compile("\\h+(\\S+\\h?=|-{5}|[#!%;]|//|/\\*)");

    /** @param rest the line from this word on */
    record Word(int line, String text, String rest) {}

    /** Mesonix took the words by position. If a label stands elsewhere, the labels decide, so that no field slips. */
    static InputFields of(Source source) {
        List<Word> words = words(source);
        List<String> texts =
                words.stream().map(word -> word.text().toLowerCase(Locale.ROOT)).toList();
        boolean labelled = LABELS.stream()
                .anyMatch(label -> texts.contains(key(label)) && texts.indexOf(key(label)) != position(label));
        Map<String, Word> values = new HashMap<>();
        for (String label : LABELS) {
            int at = labelled ? texts.indexOf(key(label)) : position(label);
            if (at < 0
                    || at + 1 >= words.size()
                    || LABEL_OR_RULE.matcher(texts.get(at + 1)).matches()) {
                throw source.error("the field " + label + " is missing");
            }
            int last = texts.lastIndexOf(key(label));
            if (last > at) {
                throw source.error(words.get(last).line(), label + " is given twice");
            }
            values.put(label, words.get(at + 1));
        }
        return new InputFields(source, values);
    }

    /** Where Mesonix expects a label: behind the title, its two rules, and the earlier labels with their values. */
    private static int position(String label) {
        return 3 + 2 * LABELS.indexOf(label);
    }

    private static List<Word> words(Source source) {
        List<Word> words = new ArrayList<>();
        List<String> lines = source.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replaceFirst("\\h?=", "= ");
            Matcher word = Pattern.compile("\\H+").matcher(line);
            while (word.find()) {
                String rest = line.substring(word.start(), Math.min(line.length(), word.start() + LONGEST_PATH));
                words.add(new Word(i + 1, word.group(), rest));
            }
        }
        return words;
    }

    private static String key(String label) {
        return label.toLowerCase(Locale.ROOT) + "=";
    }

    private Word value(String label) {
        return Objects.requireNonNull(values.get(label), label);
    }

    /** Part of a file name, with any blanks in it. Mesonix cut it at the first one, and misread the later fields. */
    String name(String label) {
        String name = AFTER_NAME.split(value(label).rest(), -1)[0].strip();
        // Words after a folder's closing slash are a remark.
        return name.replaceFirst("/\\h[^/]*$", "/");
    }

    double number(String label) {
        Word word = value(label);
        try {
            return Printed.parsePlain(word.text());
        } catch (BadInputException refusal) {
            throw source.error(word.line(), label + ": " + refusal.getMessage());
        }
    }

    int whole(String label) {
        double value = number(label);
        if (value != (int) value) {
            throw source.error(value(label).line(), label + " must be a whole number");
        }
        return (int) value;
    }
}
