package lightfront.table.heading;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.document.Markup;
import lightfront.problem.Quantity;
import lightfront.table.prose.Facts;
import lightfront.table.prose.LabelSyntax;
import lightfront.table.value.PrintedUnit;

/** Finds the quantity that a caption or a sub-heading is about, for columns whose headings name only states or settings. */
public final class Subjects {
    private static final Pattern WORDS = Pattern.compile(
            "(?i)binding (?:coefficients?|energ(?:y|ies))(?: B(?!\\p{L}))?|squared mass(?:es)?|mass(?:es)?[- ]squared"
                    + "|decay constants?|(?:two-photon|pair|leptonic) (?:decay )?widths?|lifetimes?|form factors?");
    private static final Pattern SYMBOLS =
            Pattern.compile("(?<![\\p{L}0-9_^(/-])(?:B(?:_[nst])?|M(?:_n)?(?:\\^2)?(?:_n)?|C_hf)(?![\\p{L}0-9_^])");
    private static final Pattern MASSES =
            Pattern.compile("(?i)(?<!electron |fermion |muon |photon |lepton |loop )masses");
    private static final Pattern UNIT = Pattern.compile(
            "(?:\\bin |[(\\[])(?:units of )?((?:10\\^-?[0-9]+ ?)?(?:[μmkMG]?eV(?:\\^2)?|[kMG]?Hz|[pn]s)|10\\^-?[0-9]+)(?![\\p{L}0-9])");

    private Subjects() {}

    /** As a heading without a quantity if the text names only a unit; empty if it names neither. */
    public static Optional<Heading> of(String printed) {
        String text = LabelSyntax.unfolded(printed);
        Matcher named = UNIT.matcher(text);
        PrintedUnit unit =
                named.find() ? PrintedUnit.takeFrom("(" + named.group(1) + ")").unit() : PrintedUnit.NONE;
        for (Pattern names : List.of(WORDS, SYMBOLS, MASSES)) {
            List<Quantity> found = names.matcher(text)
                    .results()
                    .flatMap(name -> Quantity.named(Markup.key(name.group())).stream())
                    .distinct()
                    .toList();
            if (found.size() == 1) {
                return Optional.of(new Heading("", Heading.Plain.VALUES, found.get(0), Facts.NONE, unit));
            }
            if (found.size() > 1) {
                break;
            }
        }
        return unit.equals(PrintedUnit.NONE)
                ? Optional.empty()
                : Optional.of(new Heading("", Heading.Plain.OPEN, null, Facts.NONE, unit));
    }
}
