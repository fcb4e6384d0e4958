package lightfront.shape;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lightfront.meson.Meson;
import lightfront.meson.MesonState;
import lightfront.meson.MesonTerm;
import lightfront.meson.MesonWavefunction;
import lightfront.meson.Quarkonium;
import lightfront.meson.oscillator.Moments;
import lightfront.model.BadInputException;
import lightfront.model.Helicity;
import lightfront.numerics.Digits;
import lightfront.observable.FormFactor;
import lightfront.problem.Level;
import lightfront.problem.MesonLevel;
import lightfront.problem.MesonProblem;
import lightfront.problem.Refinement;
import lightfront.problem.States;
import lightfront.spectrum.Term;

/** A wavefunction of a meson, which is a sum over its basis. */
record MesonShape(MesonState state) implements Shape {
    private static final List<Map.Entry<String, String>> CONVENTIONS = List.of(
            Map.entry(
                    "expansion",
                    "psi_h(x, k) = sum of value * phi_nm(rho) * chi_l(x) / sqrt(x y), with y = 1 - x and rho = k / sqrt(x y)"),
            Map.entry(
                    "transverse",
                    "phi_nm = sqrt(2 n! / (n + m)!) u^(m/2) exp(-u/2) L_n^m(u) / kappa, with u = (rho / kappa)^2"),
            Map.entry(
                    "longitudinal",
                    "chi_l = N x^(b/2) y^(a/2) P_l^(a,b)(2x - 1), with a = 2 m2 (m1 + m2) / kappa^2, b = 2 m1 (m1 + m2) / kappa^2, and N > 0 such that the integral of chi^2 dx is 1"),
            Map.entry(
                    "helicities",
                    "quark 1, with the fraction x, comes first; L_z is J_z less both helicities, m = |L_z|, and the factor exp(i L_z phi) / sqrt(2 pi) is left out"));

    record Solver(MesonProblem problem) implements ShapeSolver {
        @Override
        public Result solve(Term term, List<Double> q2, Refinement further) {
            FormFactor.requireSpacelike(q2);
            States states = States.of(problem, Refinement.WAVEFUNCTIONS.and(further));
            Level level = states.level(term)
                    .orElseThrow(() -> new BadInputException(
                            "state", MesonTerm.of(term) + " is not among the lowest states of this basis"));
            return new Result(new MesonShape(MesonLevel.stateOf(level)), states);
        }

        @Override
        public double reachOfFormFactor(Term term) {
            Meson meson = problem.meson();
            return 16 * meson.kappa() * meson.kappa() * meson.mass1() / meson.mass2();
        }

        @Override
        public double reachOfPhotonFormFactor() {
            Meson meson = problem.meson();
            return 32 * (meson.mass1() * meson.mass1() + meson.kappa() * meson.kappa() / 4);
        }

        @Override
        public String struck() {
            return problem.family()
                    .map(family -> family == Quarkonium.CHARMONIUM ? "the c quark" : "the b quark")
                    .orElse("quark 1");
        }

        @Override
        public boolean expands() {
            return true;
        }
    }

    private MesonWavefunction psi() {
        return state.wavefunction();
    }

    @Override
    public Level level() {
        return new MesonLevel(state);
    }

    @Override
    public double[] at(double x, double k) {
        return psi().at(x, k);
    }

    @Override
    public double probability(Helicity h) {
        return psi().probability(h);
    }

    @Override
    public Moments moments() {
        return new Moments(
                Helicity.ALL.stream().mapToDouble(this::probability).sum(), psi().meanX(), psi().meanKPerpSquared());
    }

    @Override
    public Window window(OptionalDouble maxMomentum) {
        Window usual = around(5, 4);
        return new Window(usual.centre(), usual.halfWidth(), maxMomentum.orElse(usual.maxK()));
    }

    @Override
    public Window core() {
        return around(3.5, 2.2);
    }

    /** So many standard deviations around ⟨x⟩, and so many times the typical k⊥, rounded to short numbers. */
    private Window around(double deviations, double momenta) {
        double[] x = new Window(0.5, 0.5, 0).cells(2000);
        double[] f = distribution(x);
        double mean = psi().meanX();
        double variance = IntStream.range(0, x.length)
                .mapToDouble(i -> f[i] * (x[i] - mean) * (x[i] - mean) / x.length)
                .sum();
        double low = Math.max(0, Math.floor(100 * (mean - deviations * Math.sqrt(variance))));
        double high = Math.min(100, Math.ceil(100 * (mean + deviations * Math.sqrt(variance))));
        double maxK = Digits.rounded(momenta * Math.sqrt(psi().meanKPerpSquared()), 2);
        return new Window((low + high) / 200, (high - low) / 200, maxK);
    }

    @Override
    public Optional<List<Sample>> ownMesh() {
        return Optional.empty();
    }

    /** With E_i = √(m_i² + μ²), x = (E₁ + μ cos θ)/(E₁ + E₂). The basis reaches about κ √N_max. */
    @Override
    public List<Sample> fallOff(double cosTheta) {
        Meson meson = psi().meson();
        return Shape.momenta(
                        meson.kappa() / 20,
                        meson.kappa() * Math.sqrt(meson.basis().nMax()))
                .mapToObj(mu -> {
                    double first = StrictMath.hypot(meson.mass1(), mu);
                    double x = (first + mu * cosTheta) / (first + StrictMath.hypot(meson.mass2(), mu));
                    double k = mu * Math.sqrt(1 - cosTheta * cosTheta);
                    return new Sample(x, k, mu, Double.NaN, at(x, k));
                })
                .toList();
    }

    @Override
    public double[] distribution(double... fractions) {
        return psi().distribution(fractions);
    }

    /** It is wider in x than the distribution, so it is given for all x. */
    @Override
    public Curve amplitude(OptionalDouble maxMomentum) {
        double[] x = new Window(0.5, 0.5, 0).fractions();
        return Curve.of(x, psi().amplitude(x));
    }

    @Override
    public Curve formFactor(List<Double> q2) {
        return new Curve(q2, psi().formFactor(q2));
    }

    @Override
    public Optional<Expansion> expansion() {
        return Optional.of(new Expansion(psi().coefficients(), CONVENTIONS));
    }
}
