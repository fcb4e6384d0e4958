package lightfront.report;

import java.util.Optional;
import lightfront.calculation.CriticalCoupling;
import lightfront.numerics.Digits;
import lightfront.settings.Configuration;
import lightfront.settings.PositroniumCatalogue;

/** A critical coupling as text or JSON. */
public record CriticalReport(Configuration configuration, CriticalCoupling critical) {

    public String text(boolean unicode) {
        String term = unicode ? critical.term().unicode() : critical.term().toString();
        return Fields.first(configuration)
                        .put("alpha", null)
                        .put("version", Version.current())
                        .asComments("#")
                + Fields.lastAsComments("#", configuration) + "critical alpha = "
                + Digits.withError(critical.alpha(), critical.error(), 1)
                + (configuration.text(PositroniumCatalogue.CUTOFF).equals(Optional.of("inf"))
                        ? ", past which " + term + " has no limit\n"
                        : ", where M^2 of " + term + " passes through zero\n");
    }

    public String json() {
        return Json.of(Fields.document(Fields.of(configuration).put("alpha", null))
                .put("criticalAlpha", critical.alpha())
                .put("error", critical.error())
                .put("term", critical.term()));
    }
}
