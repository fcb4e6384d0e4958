package lightfront.report;

import lightfront.observable.Decay;
import lightfront.problem.ParticleName;
import lightfront.problem.TermScheme;
import lightfront.settings.Configuration;
import lightfront.settings.MesonCatalogue;
import lightfront.spectrum.Term;

/** The three ways in which a table for people writes its labels. */
public enum Notation {
    ASCII,
    UNICODE,
    LATEX;

    String heading(String plain, String latex) {
        return pick(plain, plain.replace("^2", "²"), latex);
    }

    /** With a unit such as GeV^-2, which may be empty. */
    String heading(String plain, String latex, String unit) {
        String typeset = unit.replaceFirst("\\^(.*)", "\\$^{$1}\\$").replace("ueV", "$\\mu$eV");
        return unit.isEmpty()
                ? heading(plain, latex)
                : heading(
                        plain + " (" + (this == UNICODE ? unit.replace("ueV", "μeV") : unit) + ")",
                        latex + " (" + typeset + ")");
    }

    /** What the brackets behind a problem's numbers hold. */
    static String brackets(Configuration configuration) {
        if (configuration.problem().hasFixedGrid()) {
            return "In brackets, the change from the grid two points smaller; the true error is larger.";
        }
        return "In brackets, a bound on the error of the last digits."
                + (configuration.applies(MesonCatalogue.X_RULE)
                        ? " The fixed rule is part of the model, and adds none."
                        : "");
    }

    /** @param electrons whether a pair is known to be e⁺e⁻, and not any lighter leptons */
    String products(Decay.Channel channel, boolean electrons) {
        return switch (channel) {
            case PAIR -> electrons ? pick("e+e-", "e⁺e⁻", "$e^+e^-$") : pick("l+l-", "l⁺l⁻", "$l^+l^-$");
            case TWO_PHOTONS -> pick("gamma gamma", "γγ", "$\\gamma\\gamma$");
            case PHOTON -> pick("gamma", "γ", "$\\gamma$");
        };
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
