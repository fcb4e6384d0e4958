package lightfront.table.heading;

import java.util.regex.Pattern;

/** The words by which a table says whose numbers these are. */
public final class Authorship {
    private static final String START = "(?i)(?<![\\p{L}0-9])";
    private static final String END = "(?![\\p{L}0-9])";

    /** "this work" or "ours". */
    private static final String OURS = "(?:this|present|our|my) (?:work|paper|results?|calculation)|ours|mine|present";
    /** "PDG" or "exp". */
    private static final String MEASURED = "pdg|expt?|experiment(?:al|s)?|meas(?:ured|urements?)?|obs(?:erved)?";
    /** "[12]", "[ref]" or a year. */
    private static final String CITATION = "\\[(?:[0-9]{1,3}|ref)]|(?:19|20)[0-9]{2}";

    private static final Pattern OWN = Pattern.compile(START + "(?:" + OURS + ")" + END);
    /** Those, and words that add nothing to a heading: "calc.", "value", "for", or a data frame's "f64". */
    private static final Pattern IDLE = Pattern.compile(START + "(?:" + OURS
            + "|our|my|here|lf|light[- ]front|theor(?:y|etical)?\\.?|th\\.?|model|calc(?:ulated|\\.)?|computed"
            + "|num(?:erical|\\.)?|converged|results?|values?|mean|central|nominal|sector|the|for|at|of|and"
            + "|str[0-9]{0,2}|[fi](?:loat|nt)?(?:32|64)|object|dbl|chr)" + END);
    /** "Ref. [4]", "Dirac", "O(α^4)" or "diff". */
    private static final Pattern FOREIGN = Pattern.compile(START + "(?:" + MEASURED
            + "|refs?|references?|lit|literature|pt|etpt|pert(?:urbative|urbation)?|qed|nrqed|bohr|dirac|nr|coulomb"
            + "|et[ _]al|thesis|previous|old|others?|fit|lo|nlo|blfq|dlcq|diff(?:erence)?|ratio|dev(?:iation)?|shift)"
            + END + "|" + CITATION + "|O ?\\(α");
    /** "PDG", "M_exp", "Mexp" or "massPdg". */
    private static final Pattern MEASUREMENT =
            Pattern.compile("(?:" + START + "|(?<=^[MBf]|^mass))(?i:" + MEASURED + ")(?![\\p{L}])\\.?");

    private Authorship() {}

    public static boolean isOurs(String text) {
        return OWN.matcher(text).find();
    }

    /** The thesis's method and QED's strength are choices of this model. */
    public static boolean isForeign(String text) {
        return FOREIGN.matcher(text).find() && !text.matches("(?i).*(thesis method|method[=: ]+thesis|strength).*");
    }

    public static boolean isMeasured(String text) {
        return MEASUREMENT.matcher(text).find();
    }

    /** What is left of a heading such as "M (MeV), PDG 2024 [3]" to say which quantity was measured. */
    static String withoutMeasurement(String heading) {
        return MEASUREMENT
                .matcher(heading)
                .replaceAll(" ")
                .replaceAll(CITATION + "|(?i)\\b(ref\\.?|data)(?!\\p{L})", " ");
    }

    static String withoutIdleWords(String heading) {
        return IDLE.matcher(heading).replaceAll(" ");
    }
}
