package lightfront.theory;

import lightfront.model.Model;
import lightfront.spectrum.Term;

/** Equal-time perturbation theory for positronium, as the thesis quotes it in Section 2.3. */
public final class Perturbation {
    private Perturbation() {}

    /**
     * The binding coefficient to O(α⁴) in the mass.
     *
     * <pre>
     * B = 1/N² − α² [11/(16N⁴) + 2(ε − 1/(2L+1))/N³]
     * </pre>
     */
    public static double binding(Term term, Model model) {
        double n = term.shell();
        double correction = 11 / (16 * n * n * n * n) + 2 * fineStructure(term, model) / (n * n * n);
        return 1 / (n * n) - model.alpha() * model.alpha() * correction;
    }

    /** The hyperfine coefficient to O(α⁴): 1/3, or 7/12 with annihilation. */
    public static double hyperfine(Model model) {
        return tripletS(model) / 2;
    }

    /**
     * The hyperfine coefficient to O(α⁶ ln α). The 1/2 is annihilation's.
     *
     * <pre>
     * C_hf = ½ [2/3 + (1/2) − (α/π)(ln 2 + 16/9) − (5/12) α² ln α]
     * </pre>
     */
    public static double hyperfineToSixthOrder(Model model) {
        double alpha = model.alpha();
        double radiative = alpha / Math.PI * (StrictMath.log(2) + 16.0 / 9);
        return (tripletS(model) - radiative - 5.0 / 12 * alpha * alpha * StrictMath.log(alpha)) / 2;
    }

    /** ε − 1/(2L+1). */
    public static double fineStructure(Term term, Model model) {
        return epsilon(term, model) - 1.0 / (2 * term.orbital() + 1);
    }

    private static double epsilon(Term term, Model model) {
        double l = term.orbital();
        if (term.spin() == 0) {
            return 0;
        }
        if (l == 0) {
            return tripletS(model);
        }
        double spinOrbit = switch (term.total() - term.orbital()) {
            case 1 -> (3 * l + 4) / ((l + 1) * (2 * l + 3));
            case 0 -> -1 / (l * (l + 1));
            default -> -(3 * l - 1) / (l * (2 * l - 1));
        };
        return spinOrbit / (2 * (2 * l + 1));
    }

    private static double tripletS(Model model) {
        return model.annihilation() ? 7.0 / 6 : 2.0 / 3;
    }
}
