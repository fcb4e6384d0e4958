package lightfront.model;

import java.util.function.Function;

/**
 * The terms of a model, added up. Every method gets its kernel from here.
 *
 * @param singular the terms that diverge or peak at p = p'
 * @param smooth the others
 */
public record Potential(Kernel singular, Kernel smooth) {
    public static Potential of(Model model) {
        return of(model, term -> term.kernel(model));
    }

    /** With each term's kernel from a function, which may alter some of them. */
    public static Potential of(Model model, Function<Interaction, Kernel> kernelOf) {
        Kernel singular = Kernel.NONE;
        Kernel smooth = Kernel.NONE;
        for (Interaction term : model.terms()) {
            if (term.singular()) {
                singular = singular.plus(kernelOf.apply(term));
            } else {
                smooth = smooth.plus(kernelOf.apply(term));
            }
        }
        return new Potential(singular, smooth);
    }

    public Kernel total() {
        return singular.plus(smooth);
    }
}
