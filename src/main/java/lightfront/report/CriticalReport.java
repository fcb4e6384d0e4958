package lightfront.report;

import lightfront.calculation.CriticalCoupling;
import lightfront.numerics.Digits;
import lightfront.settings.Catalogue;
import lightfront.settings.Configuration;

/** A critical coupling as text or JSON. */
public record CriticalReport(Configuration configuration, CriticalCoupling critical) {

    public String text(boolean unicode) {
        return Fields.of(Catalogue.ORIGINAL, configuration)
                        .put("alpha", null)
                        .put("version", Version.current())
                        .asComments("#")
                + Fields.laterComments("#", configuration) + "critical alpha = "
                + Digits.withError(critical.alpha(), critical.error(), 1) + ", where M^2 of "
                + (unicode ? critical.term().unicode() : critical.term()) + " passes through zero\n";
    }

    public String json() {
        return Json.of(Fields.document(Fields.of(Catalogue.ALL, configuration).put("alpha", null))
                .put("criticalAlpha", critical.alpha())
                .put("error", critical.error())
                .put("term", critical.term()));
    }
}
