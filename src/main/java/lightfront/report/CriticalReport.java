package lightfront.report;

import lightfront.calculation.CriticalCoupling;
import lightfront.numerics.Digits;
import lightfront.settings.Catalogue;
import lightfront.settings.Configuration;

/** A critical coupling as text or JSON. */
public record CriticalReport(Configuration configuration, CriticalCoupling critical) {

    public String text(boolean unicode) {
        String term = unicode ? critical.term().unicode() : critical.term().toString();
        return Fields.of(Catalogue.ORIGINAL, configuration)
                        .put("alpha", null)
                        .put("version", Version.current())
                        .asComments("#")
                + Fields.laterComments("#", configuration) + "critical alpha = "
                + Digits.withError(critical.alpha(), critical.error(), 1)
                + (Double.isInfinite(configuration.model().cutoff())
                        ? ", past which " + term + " has no limit\n"
                        : ", where M^2 of " + term + " passes through zero\n");
    }

    public String json() {
        return Json.of(Fields.document(Fields.of(Catalogue.ALL, configuration).put("alpha", null))
                .put("criticalAlpha", critical.alpha())
                .put("error", critical.error())
                .put("term", critical.term()));
    }
}
