package lightfront.audit.golden;

import java.util.List;
import lightfront.audit.Auditable;
import lightfront.audit.Check;
import lightfront.audit.Checks;
import lightfront.audit.Errata;
import lightfront.audit.Findings;
import lightfront.document.Source;
import lightfront.document.text.DataFile;
import lightfront.problem.SolutionCache;
import lightfront.settings.Choices;
import lightfront.settings.PositroniumCatalogue;
import lightfront.table.remark.Preamble;

/** One file of a golden folder as a {@link FileKind} sees it: its text, and the means to judge its values. */
public final class GoldenFile {
    private final Source source;
    private final DataFile preamble;
    private final String name;
    private final Choices defaults;
    private final Errata errata;
    private final SolutionCache cache;

    GoldenFile(Source source, DataFile preamble, Choices defaults, Errata errata, SolutionCache cache) {
        this.source = source;
        this.preamble = preamble;
        this.name = preamble.required("table");
        this.defaults = defaults;
        this.errata = errata;
        this.cache = cache;
    }

    public Source source() {
        return source;
    }

    public SolutionCache cache() {
        return cache;
    }

    /** Its header lines. A file of the thesis method keeps that method's strength in a row that names another. */
    public Choices choices() {
        Choices own = Preamble.choices(preamble);
        boolean thesis =
                own.text(PositroniumCatalogue.METHOD).filter("thesis"::equals).isPresent();
        return own.over(thesis ? GoldenAudit.DOUBLED : defaults);
    }

    public Check.Place place(String row, String quantity, int line) {
        return new Check.Place(name, row, quantity, line);
    }

    /** The verdict on a number, with the folder's errata applied. */
    public Check judge(Check.Place place, Expectation expected, double computed, String note) {
        return errata.judge(expected.check(place, computed, note));
    }

    /** The same for a word or a letter, which must be equal. */
    public Check judge(Check.Place place, String printed, String computed) {
        return errata.judge(place, printed, computed);
    }

    public Check leaveUnchecked(Check.Place place, String printed, String reason) {
        return Checks.unchecked(place, printed, reason);
    }

    String name() {
        return name;
    }

    Findings.Section section(List<Check> checks) {
        Auditable.requireSomeChecked(name, checks);
        return Checks.section(name, preamble.text("caption").orElse(""), checks, List.of(), preamble.text("figure"));
    }
}
