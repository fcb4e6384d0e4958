package lightfront.report;

import java.util.Locale;

/** A part of the report on a golden folder that is for looking things up, and can be a page of its own. */
enum Appendix {
    ERRATA("Errata in detail", "each erratum with its cause, its evidence and the right values"),
    LEVELS("The tables, corrected and converged", "each printed level beside the value to quote"),
    STATEMENTS("Statements", "those that hold and how they were judged, and what is not checked and why"),
    REFERENCE("Reference values", "the values from elsewhere that test our solver, with their sources");

    private final String title;
    private final String contents;

    Appendix(String title, String contents) {
        this.title = title;
        this.contents = contents;
    }

    String title() {
        return title;
    }

    String contents() {
        return contents;
    }

    String file() {
        return name().toLowerCase(Locale.ROOT) + ".md";
    }
}
