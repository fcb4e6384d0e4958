package lightfront.thesis.mesonix;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.document.Source;
import lightfront.model.BadInputException;
import lightfront.table.value.Printed;

/** The values of an input file, in the order in which Mesonix reads them. */
record InputFields(Source source, List<Word> values) {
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

    /** What ends a name: the next label or rule, or a comment. */
    private static final Pattern AFTER_NAME = Pattern.compile("\\h+(\\S+\\h?=|-{5}|[#!%;]|//|/\\*)");

    /** @param rest the line from this word on */
    record Word(int line, String text, String rest) {}

    /** Mesonix took the words by position. If a label stands elsewhere, the labels decide, so that no field slips. */
    static InputFields of(Source source) {
        List<Word> words = words(source);
        List<String> keys = words.stream().map(word -> key(word.text())).toList();
        boolean labelled = LABELS.stream()
                .anyMatch(label -> keys.contains(key(label + "="))
                        && keys.indexOf(key(label + "=")) != 3 + 2 * LABELS.indexOf(label));
        List<Word> values = new ArrayList<>();
        for (String label : LABELS) {
            int at = labelled ? keys.indexOf(key(label + "=")) : 3 + 2 * LABELS.indexOf(label);
            if (at < 0 || at + 1 >= words.size() || words.get(at + 1).text().matches(".*=|-{5,}")) {
                throw source.error("the field " + label + " is missing");
            }
            if (keys.lastIndexOf(key(label + "=")) > at) {
                throw source.error(words.get(keys.lastIndexOf(key(label + "="))).line(), label + " is given twice");
            }
            values.add(words.get(at + 1));
        }
        return new InputFields(source, values);
    }

    private static List<Word> words(Source source) {
        List<Word> words = new ArrayList<>();
        List<String> lines = source.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replaceFirst("\\h?=", "= ");
            Matcher word = Pattern.compile("\\H+").matcher(line);
            while (word.find()) {
                words.add(new Word(
                        i + 1,
                        word.group(),
                        line.substring(word.start(), Math.min(line.length(), word.start() + LONGEST_PATH))));
            }
        }
        return words;
    }

    private static String key(String word) {
        return word.toLowerCase(Locale.ROOT);
    }

    /** Part of a file name, with any blanks in it. Mesonix cut it at the first one, and misread the later fields. */
    String name(int field) {
        String name = AFTER_NAME.split(values.get(field).rest(), -1)[0].strip();
        // Words after a folder's closing slash are a remark.
        return name.replaceFirst("/\\h[^/]*$", "/");
    }

    double number(int field) {
        Word word = values.get(field);
        try {
            return Printed.parsePlain(word.text());
        } catch (BadInputException refusal) {
            throw source.error(word.line(), LABELS.get(field) + ": " + refusal.getMessage());
        }
    }

    int whole(int field) {
        double value = number(field);
        if (value != (int) value) {
            throw source.error(values.get(field).line(), LABELS.get(field) + " must be a whole number");
        }
        return (int) value;
    }
}
