package lightfront.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lightfront.document.Markup;
import lightfront.table.heading.Heading;
import lightfront.table.heading.Heading.Plain;
import lightfront.table.heading.Lexicon;
import lightfront.table.value.PrintedUnit;

/** The headings under which, by the user's word, other people's numbers stand. */
record QuotedColumns(List<String> names, Lexicon lexicon) {
    /** A column of errors goes with the one to its left, unless it names a quantity. */
    List<Heading> marked(List<Heading> headings) {
        List<Heading> marked = new ArrayList<>();
        boolean quoted = false;
        for (Heading heading : headings) {
            boolean follows = quoted && heading.holdsErrors() && heading.quantity() == null;
            quoted = follows || heading.is(Plain.QUOTED) || (!heading.describesRow() && covers(heading.name()));
            marked.add(quoted ? heading.as(Plain.QUOTED) : heading);
        }
        return marked;
    }

    /** "PDG" covers "M_PDG (GeV)" and "PDG [3]". A name such as "M", which means something to us, covers only itself. */
    boolean covers(String heading) {
        return names.stream().anyMatch(name -> !words(name).isBlank() && covers(name, heading));
    }

    private boolean covers(String name, String heading) {
        return words(heading).equals(words(name))
                || words(PrintedUnit.takeFrom(heading).rest()).equals(words(name))
                || (lexicon.heading(Markup.plain(name)).is(Plain.OTHER)
                        && words(heading).contains(words(name)));
    }

    private static String words(String text) {
        return (" " + Markup.folded(Markup.plain(text)).toLowerCase(Locale.ROOT) + " ")
                .replaceAll("[^\\p{L}0-9]+", " ");
    }
}
