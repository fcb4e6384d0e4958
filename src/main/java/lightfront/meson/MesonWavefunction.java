package lightfront.meson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import lightfront.meson.oscillator.Accuracy;
import lightfront.meson.oscillator.Longitudinal;
import lightfront.meson.oscillator.Longitudinal.Node;
import lightfront.meson.oscillator.Sector;
import lightfront.meson.oscillator.Transverse;
import lightfront.model.BadInputException;
import lightfront.model.Helicity;
import lightfront.numerics.Vectors;
import lightfront.observable.Charges;
import lightfront.observable.DistributionAmplitude;
import lightfront.observable.Estimate;
import lightfront.observable.FormFactor;
import lightfront.observable.Observable;
import lightfront.observable.Wave;

/**
 * The four real helicity components ψ_h(x, k⊥) of a meson's state, in GeV, without their azimuthal factors
 * exp(i L_z φ)/√(2π). Each is a sum of {@link BasisFunction}s.
 *
 * <pre>
 * Σ_h ∫ dx ∫ k dk ψ_h² = 1
 * </pre>
 *
 * The sign makes the projection on the state's own term positive inside its first radial node.
 */
public final class MesonWavefunction {
    /** The integrals over x keep about so much of a value. */
    private static final double ROUNDING = 1e-11;

    /** The rule in x is fine enough up to this power. */
    private static final int HIGHEST_MOMENT = 8;

    private final Meson meson;
    private final Sector sector;
    private final Longitudinal longitudinal;
    private final MesonTerm term;
    /** By helicity pair, n and l. */
    private final double[][][] coefficients;
    /** A bound on the length of the error of all coefficients together. */
    private final OptionalDouble error;

    /** The share of one basis function. */
    public record Coefficient(Helicity helicity, int n, int m, int l, double value) {}

    MesonWavefunction(
            Meson meson, Longitudinal longitudinal, MesonTerm term, double[][][] coefficients, OptionalDouble error) {
        this.meson = meson;
        this.sector = meson.sector();
        this.longitudinal = longitudinal;
        this.term = term;
        this.coefficients = coefficients;
        this.error = error;
    }

    /** The model in which the state was found. */
    public Meson meson() {
        return meson;
    }

    /**
     * For the formulas of decays and radii.
     *
     * @hidden
     */
    public Wave wave() {
        return new MesonWave(meson, longitudinal, coefficients, error);
    }

    /** In the order of {@link Meson#functions}. Their squares add up to 1. */
    public List<Coefficient> coefficients() {
        return meson.functions().stream()
                .map(f -> new Coefficient(
                        f.helicity(),
                        f.n(),
                        f.m(),
                        f.l(),
                        coefficients[f.helicity().index()][f.n()][f.l()]))
                .toList();
    }

    /** The components in the order of {@link Helicity}, at 0 &lt; x &lt; 1 and k ≥ 0. */
    public double[] at(double x, double k) {
        if (!(x > 0 && x < 1 && k >= 0 && k < Double.POSITIVE_INFINITY)) {
            throw new BadInputException("a momentum needs 0 < x < 1 and a finite k >= 0, not " + x + " and " + k);
        }
        double unit = meson.kappa() * Math.sqrt(x * (1 - x));
        double[][] radial = radial(x, 1 - x);
        double[] components = new double[Helicity.COUNT];
        for (Helicity h : Helicity.ALL) {
            double[] c = radial[h.index()];
            components[h.index()] = Vectors.dot(c, Transverse.at(sector.m(h), c.length, k / unit)) / unit;
        }
        return components;
    }

    /** Σ_l c χ_l(x), by helicity pair and n. */
    private double[][] radial(double x, double y) {
        double[] chi = longitudinal.at(x, y);
        double[][] radial = new double[Helicity.COUNT][];
        for (int h = 0; h < radial.length; h++) {
            radial[h] = Vectors.dots(chi, coefficients[h], coefficients[h].length, chi.length);
        }
        return radial;
    }

    public double probability(Helicity h) {
        return squares(coefficients[h.index()]);
    }

    private static double squares(double[][] rows) {
        double sum = 0;
        for (double[] row : rows) {
            sum += Vectors.dot(row, row);
        }
        return sum;
    }

    /** ⟨x⟩, of quark 1. */
    public double meanX() {
        return integrate(1, node -> node.x() * squares(radial(node.x(), node.y())));
    }

    /** ⟨k⊥²⟩. */
    public double meanKPerpSquared() {
        return integrate(1, node -> {
            double[][] radial = radial(node.x(), node.y());
            double sum = 0;
            for (Helicity h : Helicity.ALL) {
                sum += Transverse.meanSquare(radial[h.index()], sector.m(h));
            }
            return meson.kappa() * meson.kappa() * node.x() * node.y() * sum;
        });
    }

    /** The momentum distribution f(x) = Σ_h ∫ k dk ψ_h² at each given x. Its integral over x is 1. */
    public double[] distribution(double... fractions) {
        return Arrays.stream(fractions)
                .map(x -> squares(radial(fraction(x), 1 - x)))
                .toArray();
    }

    private static double fraction(double x) {
        Limits.require("x", x, 0, 1);
        return x;
    }

    /** Whether the state has a decay constant and a distribution amplitude. */
    public boolean hasAmplitude() {
        return Observable.couplesToCurrent(term.toTerm(), meson.jz());
    }

    Optional<Estimate> decayConstant() {
        if (!hasAmplitude()) {
            return Optional.empty();
        }
        Estimate whole = atOrigin(moments(0));
        return Optional.of(new Estimate(Math.abs(whole.value()), whole.error()).times(Math.sqrt(1.5) / Math.PI));
    }

    /**
     * The distribution amplitude φ(x) ∝ ∫ k dk (ψ_ud ∓ ψ_du) at each given x. Its integral over x is 1.
     *
     * @throws BadInputException if the state has no decay constant, or one that cannot be told from zero
     */
    public List<Estimate> amplitude(double... fractions) {
        DistributionAmplitude.requireFor(term.toTerm(), meson.jz(), term.toString());
        Estimate whole = atOrigin(moments(0));
        double least = Math.abs(whole.value()) - whole.error().orElse(ROUNDING);
        if (!(least > 0)) {
            throw new BadInputException(
                    "state", term + " has no distribution amplitude here, since its decay constant vanishes");
        }
        List<Estimate> values = new ArrayList<>();
        for (double x : fractions) {
            double[] chi = longitudinal.at(fraction(x), 1 - x);
            Vectors.scale(chi, Math.sqrt(x * (1 - x)));
            Estimate part = atOrigin(chi);
            double value = part.value() / whole.value();
            double bound =
                    part.error().orElse(0) + Math.abs(value) * whole.error().orElse(0);
            values.add(estimate(value, bound / least));
        }
        return List.copyOf(values);
    }

    /**
     * ξ_n = ∫ dx (x − y)ⁿ φ(x), for n from 0 to 8. It is empty where {@link #amplitude} refuses.
     */
    public Optional<Estimate> moment(int n) {
        Limits.require("n", n, 0, HIGHEST_MOMENT);
        if (!hasAmplitude()) {
            return Optional.empty();
        }
        Estimate whole = atOrigin(moments(0));
        double least = Math.abs(whole.value()) - whole.error().orElse(ROUNDING);
        if (!(least > 0)) {
            return Optional.empty();
        }
        if (meson.equalMasses() && n % 2 == 1) {
            return Optional.of(estimate(0, 0));
        }
        double[] moments = moments(n);
        double value = atOrigin(moments).value() / whole.value();
        // The true state moves the ratio by its integral of (x − y)ⁿ − ξ_n, over its whole integral.
        Vectors.addScaled(moments, -value, moments(0));
        return Optional.of(estimate(value, atOrigin(moments).error().orElse(0) / least + ROUNDING));
    }

    /** ∫ dx (x − y)ⁿ √(xy) χ_l. */
    private double[] moments(int n) {
        double[] moments = new double[sector.lMax() + 1];
        for (Node node : rule(n == 0 ? 1 : 2)) {
            double weight = node.weight() * Math.sqrt(node.x() * node.y()) * StrictMath.pow(node.x() - node.y(), n);
            Vectors.addScaled(moments, weight, longitudinal.at(node.x(), node.y()));
        }
        return moments;
    }

    /** ∫ k dk (ψ_ud ∓ ψ_du) with given values in the place of √(xy) χ_l. Its error is Cauchy and Schwarz's bound. */
    private Estimate atOrigin(double[] values) {
        double[][] first = coefficients[Helicity.UD.index()];
        double[][] second = coefficients[Helicity.DU.index()];
        int sign = term.spin() == 0 ? -1 : 1;
        double sum = 0;
        for (int n = 0; n < first.length; n++) {
            sum += Transverse.integral(n) * (Vectors.dot(first[n], values) + sign * Vectors.dot(second[n], values));
        }
        double length = 2 * Math.sqrt(first.length) * Vectors.norm(values);
        return estimate(sum, length * (error.orElse(0) + ROUNDING)).times(meson.kappa());
    }

    /**
     * The form factor of quark 1 at each Q², in GeV².
     *
     * <pre>
     * F(Q²) = Σ_h ∫ dx d²k Ψ_h*(x, k + yq) Ψ_h(x, k)        Ψ = ψ exp(i L_z φ)/√(2π)
     * </pre>
     */
    public List<Estimate> formFactor(List<Double> q2) {
        FormFactor.requireSpacelike(q2);
        return q2.parallelStream().map(this::formFactor).toList();
    }

    /** The same at one Q². */
    public Estimate formFactor(double q2) {
        return formFactor(q2, node -> node.y() / node.x());
    }

    /**
     * The charge form factor e₁F₁ + e₂F₂. F₁ is {@link #formFactor(double)}, and F₂ has k − xq in place of k + yq.
     *
     * @hidden
     */
    public Estimate chargeFormFactor(Charges charges, double q2) {
        Estimate first = formFactor(q2);
        if (meson.equalMasses()) {
            // F₂ = F₁, and this form leaves quarkonium exactly nothing.
            return first.times(charges.first() + charges.second());
        }
        Estimate second = formFactor(q2, node -> node.x() / node.y());
        return estimate(
                charges.first() * first.value() + charges.second() * second.value(),
                Math.abs(charges.first()) * first.error().orElse(0)
                        + Math.abs(charges.second()) * second.error().orElse(0));
    }

    /** Given the fraction of the other quark over that of the one which the photon strikes. */
    private Estimate formFactor(double q2, ToDoubleFunction<Node> recoil) {
        FormFactor.requireSpacelike(List.of(q2));
        ToDoubleFunction<Node> overlap = node -> {
            double[][] radial = radial(node.x(), node.y());
            double shift = Math.sqrt(q2) * Math.sqrt(recoil.applyAsDouble(node)) / meson.kappa();
            double sum = 0;
            for (Helicity h : Helicity.ALL) {
                sum += Transverse.overlap(radial[h.index()], sector.m(h), shift);
            }
            return sum;
        };
        double value = integrate(1, overlap);
        double change = Double.POSITIVE_INFINITY;
        for (int density = 2; density <= 16 && change > ROUNDING; density *= 2) {
            double finer = integrate(density, overlap);
            change = Math.abs(finer - value);
            value = finer;
        }
        return estimate(value, formFactorError() + change + ROUNDING);
    }

    /** What the error of the coefficients can do to any form factor, which is the mean of a unitary operator. */
    double formFactorError() {
        return 2 * error.orElse(0);
    }

    private Estimate estimate(double value, double bound) {
        return new Estimate(value, error.isPresent() ? OptionalDouble.of(bound) : OptionalDouble.empty());
    }

    private List<Node> rule(int density) {
        return longitudinal.rule(longitudinal.step(Accuracy.FULL) / density, Accuracy.FULL);
    }

    private double integrate(int density, ToDoubleFunction<Node> function) {
        double sum = 0;
        for (Node node : rule(density)) {
            sum += node.weight() * function.applyAsDouble(node);
        }
        return sum;
    }
}
