package lightfront.table.prose;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.settings.Syntax;
import lightfront.table.value.SettingText;

/** Finds settings that words choose: "without annihilation", "the subtraction is included", "grid method". */
final class Phrases {
    private static final Pattern WORD = Pattern.compile("(?i)w/o?|incl\\.|excl\\.|[\\p{L}0-9]+|[,;.:()\\[\\]+]");
    private static final String NOT_BEFORE =
            "without|w/o|wo|no|non|not|neither|nor|excl\\.?|excluding|neglecting|omitting|ignoring|absence";
    private static final String WITH_BEFORE = "with|w/|incl\\.?|including|includes?|inclusion|plus|\\+|adding|using";
    private static final String NOT_AFTER =
            "not|off|neglected|omitted|excluded|ignored|absent|disabled|dropped|removed|out|false";
    private static final String WITH_AFTER = "included|enabled|added|present|applied|account|used|true";
    private static final String BREAK = "[,;.:()\\[\\]]|but|while|whereas";
    private static final String LIST_WORD = ",|and|or|nor|the|an?|term|channel|electron|muon|tau";
    /** These make the name of a term that of something else. */
    private static final String OTHER_THING = "widths?|decays?|rates?|lifetimes?|annihilation";
    /** How many words from a name a "with" or "included" is looked for. */
    private static final int REACH = 5;

    private final FactsBuilder found;
    private final List<MatchResult> words;
    private final StringBuilder rest;
    /** The "with" or "without" of the last name, and where that name ends. */
    private Optional<Integer> listCue = Optional.empty();

    private int listEnd;

    private Phrases(String text, FactsBuilder found) {
        this.found = found;
        this.words = WORD.matcher(text).results().toList();
        this.rest = new StringBuilder(text);
    }

    /** Returns the text without them. */
    static String takeFrom(String text, FactsBuilder found) {
        Phrases reader = new Phrases(text, found);
        for (int first = 0; first < reader.words.size(); first++) {
            for (int last = Math.min(first + 2, reader.words.size() - 1); last >= first; last--) {
                Optional<Setting<?>> setting = SettingText.named(reader.span(first, last));
                if (setting.isPresent()) {
                    reader.mention(setting.get(), first, last);
                    reader.listCue = reader.cueBefore(first);
                    reader.listEnd = last;
                    first = last;
                    break;
                }
            }
        }
        return reader.rest.toString().replaceAll(" {2,}", " ");
    }

    private String word(int index) {
        return index < 0 || index >= words.size()
                ? "."
                : words.get(index).group().toLowerCase(Locale.ROOT);
    }

    private String span(int first, int last) {
        return String.join(
                " ",
                words.subList(first, last + 1).stream().map(MatchResult::group).toList());
    }

    private void remove(int first, int last) {
        for (int i = words.get(first).start(); i < words.get(last).end(); i++) {
            rest.setCharAt(i, ' ');
        }
    }

    private void mention(Setting<?> setting, int first, int last) {
        if (setting.syntax().kind() == Syntax.Kind.SWITCH) {
            if (!word(last + 1).matches(OTHER_THING) && !(word(first - 2) + word(first - 1)).equals("twophoton")) {
                switched(setting, first, last);
            }
            return;
        }
        for (int beside : new int[] {first - 1, last + 1, word(last + 1).matches("is|of") ? last + 2 : -1}) {
            Optional<String> value = setting.syntax().words().stream()
                    .filter(word(beside)::equalsIgnoreCase)
                    .findFirst()
                    .flatMap(choice -> SettingText.value(setting, choice));
            // "In units of the electron mass" names the unit, and not a lepton.
            if (value.isPresent() && !setting.equals(PositroniumCatalogue.MASS)) {
                found.set(setting, value.get());
                remove(Math.min(first, beside), Math.max(last, beside));
                return;
            }
        }
        if (setting.equals(PositroniumCatalogue.JZ) && !found.has(setting)) {
            found.doubt(setting.name());
        }
        // A term that takes a value is said to be there, and the value is not.
        if (setting.optional() && !found.has(setting)) {
            Optional<Integer> cue = cueBefore(first);
            if (cue.isPresent() && word(cue.get()).matches(NOT_BEFORE)) {
                found.set(setting, setting.off().orElseThrow());
                remove(cue.get(), last);
            } else if (cue.isPresent()) {
                found.doubt(span(cue.get(), last));
            }
        }
    }

    private void switched(Setting<?> setting, int first, int last) {
        Optional<Integer> after = cueAfter(last);
        // In "without A, B is included" the name is no item of a list.
        Optional<Integer> before =
                cueBefore(first).filter(cue -> after.isEmpty() || cue > listEnd || listCue.isEmpty());
        boolean both = before.filter(cue -> word(cue - 1).matches("and|or|vs|versus")
                                && word(cue - 2).matches("with|without"))
                        .isPresent()
                || before.filter(cue -> word(cue - 1).matches("with|without")).isPresent()
                || after.filter(cue ->
                                word(cue + 1).matches("and|or") && word(cue + 2).matches("on|off"))
                        .isPresent();
        if (both) {
            found.several(setting);
        } else if (after.isPresent() || before.isPresent()) {
            boolean negated = before.filter(cue ->
                            word(cue).matches(NOT_BEFORE) || word(cue - 1).equals("not"))
                    .isPresent();
            boolean off =
                    negated || after.filter(cue -> word(cue).matches(NOT_AFTER)).isPresent();
            found.set(setting, Boolean.toString(!off));
        } else if (word(first).endsWith("ed") || isFlag(first)) {
            found.set(setting, "true");
        } else {
            if (!found.has(setting)) {
                found.doubt(span(first, last));
            }
            return;
        }
        before.ifPresent(cue -> remove(cue, cue));
        remove(first, after.orElse(word(last + 1).matches("term|channel|graph") ? last + 1 : last));
    }

    /** As in a command line that a comment records. */
    private boolean isFlag(int index) {
        int start = words.get(index).start();
        return start >= 2
                && rest.substring(start - 2, start).equals("--")
                && (start == 2 || rest.charAt(start - 3) == ' ');
    }

    private Optional<Integer> cueBefore(int first) {
        for (int i = first - 1; i >= first - REACH && !word(i).matches(BREAK); i--) {
            if (word(i).matches(NOT_BEFORE + "|" + WITH_BEFORE)) {
                return Optional.of(i);
            }
        }
        return continuesList(first) ? listCue : Optional.empty();
    }

    /** Whether only commas and little words part a name from the one before, as in "with A, the B term and C". */
    private boolean continuesList(int first) {
        return IntStream.range(listEnd + 1, first).allMatch(i -> word(i).matches(LIST_WORD));
    }

    private Optional<Integer> cueAfter(int last) {
        for (int i = last + 1; i <= last + REACH && !word(i).matches(BREAK + "|and|with|without"); i++) {
            boolean on = word(i).equals("on")
                    && (word(i + 1).matches(BREAK + "|and|or") || word(i - 1).matches("switched|turned"));
            if (on || word(i).matches(NOT_AFTER + "|" + WITH_AFTER)) {
                return Optional.of(i);
            }
        }
        return Optional.empty();
    }
}
