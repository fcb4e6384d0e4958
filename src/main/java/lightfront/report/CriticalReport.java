package lightfront.report;

import lightfront.model.Parameters;
import lightfront.numerics.Digits;
import lightfront.solver.Method;
import lightfront.sweep.CriticalCoupling;

/** A critical coupling as text or JSON. */
public record CriticalReport(Parameters sector, Method method, CriticalCoupling critical) {

    public String text(boolean unicode) {
        return parameters().put("version", Version.current()).asComments("#") + "critical alpha = "
                + Digits.withError(critical.alpha(), critical.error(), 1) + ", where M^2 of "
                + (unicode ? critical.term().unicode() : critical.term()) + " passes through zero\n";
    }

    public String json() {
        return Json.of(Fields.document(parameters())
                .put("criticalAlpha", critical.alpha())
                .put("error", critical.error())
                .put("term", critical.term()));
    }

    private Fields parameters() {
        return Fields.of(sector, method).put("alpha", null);
    }
}
