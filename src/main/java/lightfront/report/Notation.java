package lightfront.report;

import lightfront.problem.ParticleName;
import lightfront.problem.TermScheme;
import lightfront.spectrum.Term;

/** The three ways in which a table for people writes its labels. */
public enum Notation {
    ASCII,
    UNICODE,
    LATEX;

    String heading(String plain, String latex) {
        return pick(plain, plain.replace("^2", "²"), latex);
    }

    String term(Term term, TermScheme scheme) {
        return pick(scheme.text(term), scheme.unicode(term), scheme.latex(term));
    }

    String name(ParticleName name) {
        return pick(name.ascii(), name.unicode(), name.latex());
    }

    /** From a form such as {@code 1--}. */
    public String jpc(String plain) {
        return pick(plain, plain.replace('+', '⁺').replace('-', '⁻'), plain.replaceFirst("[-+]+", "^{$0}"));
    }

    /** Between an initial and a final state, with its blanks. */
    String arrow() {
        return pick(" -> ", " → ", " $\\to$ ");
    }

    /** What stands where there is no value. */
    String none() {
        return pick("-", "-", "---");
    }

    private String pick(String ascii, String unicode, String latex) {
        return switch (this) {
            case ASCII -> ascii;
            case UNICODE -> unicode;
            case LATEX -> latex;
        };
    }
}
