package lightfront.table.prose;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lightfront.settings.Choices;
import lightfront.settings.Origin;
import lightfront.settings.Setting;
import lightfront.table.value.StateLabel;
import lightfront.table.value.Transfer;

/**
 * What a piece of text says about the numbers near it.
 *
 * @param labels every state or kind of state that it names
 * @param transfer the Q² of a form factor
 * @param doubts what looks like a parameter and is not understood
 * @param rest the text without all that
 */
public record Facts(
        Choices settings, List<StateLabel> labels, Optional<Transfer> transfer, List<String> doubts, String rest) {
    public static final Facts NONE = new Facts(Choices.NONE, List.of(), Optional.empty(), List.of(), "");

    public static Facts of(Choices settings) {
        return NONE.with(settings);
    }

    public static Facts of(Setting<?> setting, Choices.Value value) {
        return of(Choices.NONE.with(setting, value));
    }

    /** Reads a text whose place does not matter. */
    public static Facts of(String text) {
        return of(text, Origin.DEFAULT);
    }

    /** Reads a caption, a comment, a heading or a cell. */
    public static Facts of(String text, Origin origin) {
        if (text.isEmpty()) {
            return NONE;
        }
        FactsBuilder found = new FactsBuilder(origin);
        String rest = Assignments.takeFrom(LabelSyntax.unfolded(text), found);
        LabelSyntax.Found labels = LabelSyntax.takeFrom(rest);
        labels.labels().forEach(found::label);
        return found.build(Phrases.takeFrom(labels.rest(), found).strip());
    }

    public boolean isEmpty() {
        return settings.isEmpty() && labels.isEmpty() && transfer.isEmpty();
    }

    /** All its labels as one; none if they cannot belong to one state, as in "singlet and triplet". */
    public StateLabel label() {
        StateLabel all = StateLabel.NONE;
        for (StateLabel label : labels) {
            if (all.contradicts(label) || label.contradicts(all)) {
                return StateLabel.NONE;
            }
            all = all.over(label);
        }
        return all;
    }

    /** These facts, and more distant ones where these are silent. */
    public Facts over(Facts other) {
        return new Facts(
                settings.over(other.settings),
                Stream.concat(labels.stream(), other.labels.stream()).toList(),
                transfer.or(() -> other.transfer),
                Stream.concat(doubts.stream(), other.doubts.stream()).toList(),
                rest);
    }

    /** With another origin for all its settings. */
    public Facts from(Origin origin) {
        return with(settings.from(origin));
    }

    public Facts with(Choices others) {
        return new Facts(others, labels, transfer, doubts, rest);
    }

    public Facts withoutLabels() {
        return withLabels(List.of());
    }

    public Facts withRest(String other) {
        return new Facts(settings, labels, transfer, doubts, other);
    }

    public Facts withLabels(List<StateLabel> others) {
        return new Facts(settings, others, transfer, doubts, rest);
    }
}
