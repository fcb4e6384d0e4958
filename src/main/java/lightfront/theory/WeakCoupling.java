package lightfront.theory;

import java.util.function.DoubleUnaryOperator;
import lightfront.model.Model;
import lightfront.spectrum.Term;

/** The coefficient of α² in B as α → 0, which perturbation theory predicts, from a model's levels at finite couplings. */
public final class WeakCoupling {
    private WeakCoupling() {}

    /** (B − 1/N²)/α². */
    public static double fineStructure(Term term, double binding, double alpha) {
        return (binding - 1.0 / (term.shell() * term.shell())) / (alpha * alpha);
    }

    /** Its limit in O(α⁴) perturbation theory, with or without annihilation as the model has it. */
    public static double predicted(Term term, Model model) {
        return fineStructure(term, Perturbation.binding(term, model.withAlpha(1)), 1);
    }

    /** Richardson's limit of a quantity that is linear in α, from α and α/2. What is left is of order α² ln α. */
    public static double limit(DoubleUnaryOperator quantity, double alpha) {
        return 2 * quantity.applyAsDouble(alpha / 2) - quantity.applyAsDouble(alpha);
    }
}
