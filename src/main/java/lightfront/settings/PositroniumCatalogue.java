package lightfront.settings;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lightfront.model.AnnihilationStrength;
import lightfront.model.Interaction;
import lightfront.model.Model;
import lightfront.model.Subtraction;
import lightfront.model.TwoPhoton;
import lightfront.observable.Unit;
import lightfront.observable.Units;
import lightfront.problem.PositroniumProblem;
import lightfront.problem.Problem;
import lightfront.solver.Method;

/** The settings of positronium. A new one is a declaration here, and its name at the end of {@link #savedLast}. */
public enum PositroniumCatalogue implements Catalogue {
    INSTANCE;

    private static final int POINTS = Method.DEFAULT_POINTS;

    private static final Setting<Double> ALPHA =
            SharedSettings.ALPHA.again().byDefault(0.3).inModel(Model::alpha, Model::withAlpha);

    public static final Setting<Double> CUTOFF = Setting.named("cutoff", Syntax.NUMBER_OR_INFINITY)
            .spelled("(cutoff:?)?(lambda|λ)")
            .shownAs("Λ/m")
            .sweptAs("cutoff Λ (m)")
            .help("L", "The cutoff Lambda in fermion masses, or inf for its limit")
            .byDefault(1.0)
            .inModel(Model::cutoff, Model::withCutoff);

    public static final Setting<Boolean> ANNIHILATION = Setting.named("annihilation", Syntax.SWITCH)
            .spelled("anni")
            .help("", "Include annihilation into one photon")
            .byDefault(false)
            .inModel(Model::annihilation, Model::withAnnihilation);

    public static final Setting<String> METHOD = Setting.named(
                    "method", Syntax.oneOf(List.of("spectral", "grid", "thesis"), word -> word))
            .help(
                    "NAME",
                    "spectral expands the wavefunction in smooth functions until it converges, and bounds the error. grid is the thesis's grid of momenta, with the correct kernel."
                            + " thesis is that grid with the four errors of the original calculation, to match its numbers")
            .byDefault("spectral")
            .inPositronium(
                    now -> Optional.of(now.method().name()), (now, name) -> now.with(method(name, now.method())));

    private static final Setting<Double> TOLERANCE = SharedSettings.TOLERANCE
            .again()
            .inMethod(Method.Spectral.class, Method.Spectral::tolerance, (spectral, value) -> Method.spectral(value));

    public static final Setting<Integer> N1 = Setting.named("n1", Syntax.WHOLE_NUMBER)
            .spelled("nμ|nmu")
            .shownAs("N₁")
            .help("N", "With a grid: its points in the size of the momentum")
            .byDefault(POINTS)
            .inMethod(Method.Grid.class, Method.Grid::n1, (grid, n1) -> grid.withPoints(n1, grid.n2()));

    public static final Setting<Integer> N2 = Setting.named("n2", Syntax.WHOLE_NUMBER)
            .spelled("nθ|ntheta")
            .shownAs("N₂")
            .help("N", "With a grid: its points in the polar angle")
            .byDefault(POINTS)
            .inMethod(Method.Grid.class, Method.Grid::n2, (grid, n2) -> grid.withPoints(grid.n1(), n2));

    public static final Setting<Method.Counterterm> COUNTERTERM = Setting.named(
                    "counterterm", Syntax.oneOf(Method.Counterterm.values()))
            .spelled("counterterms")
            .shownAs("counterterms")
            .help(
                    "NAME",
                    "With a grid: whether the helicities get a separate or a shared subtraction of the Coulomb singularity")
            .byDefault(Method.Counterterm.SEPARATE)
            .inMethod(Method.Grid.class, Method.Grid::counterterm, Method.Grid::withCounterterm);

    public static final Setting<AnnihilationStrength> ANNIHILATION_STRENGTH = Setting.named(
                    "annihilation-strength", Syntax.oneOf(AnnihilationStrength.values()))
            .spelled("annistrength|strengthofannihilation")
            .shownAs("strength")
            .onlyWith("--annihilation")
            .help(
                    "NAME",
                    "The strength of annihilation: qed, or doubled as in the thesis's numbers. Default: qed, but doubled with --method thesis")
            .inPositronium(
                    now -> Optional.of(now.method().annihilationStrength(now.model()))
                            .filter(any -> now.model().annihilation()),
                    (now, strength) -> now.with(now.model().withAnnihilationStrength(strength)));

    public static final Setting<Boolean> SUBTRACTION = term(
            "subtraction",
            new Subtraction(),
            "subtracted",
            "Subtract the contact force that keeps levels at J_z = 0 moving as the cutoff grows");

    public static final Setting<Double> PHOTON_MASS = Setting.named("photon-mass", Syntax.NUMBER)
            .spelled("m(γ|gamma|photon)")
            .shownAs("mγ/m")
            .sweptAs("photon mass mγ (m)")
            .help("M", "The mass of the exchanged photon, in fermion masses")
            .offAt(0.0)
            .inModel(model -> model.photon().mass(), Model::withPhotonMass);

    public static final Setting<Boolean> TWO_PHOTON = term(
            "two-photon",
            new TwoPhoton(),
            "(two|2)(photon|γ|gamma)(term|exchange)",
            "Add two-photon exchange, which with annihilation makes the model QED through order alpha^4");

    public static final Setting<Double> MASS = Setting.named("mass", Masses.PHYSICAL)
            .spelled("(fermion|lepton)mass")
            .savedAs("fermionMass")
            .shownAs("m")
            .help(
                    "MASS",
                    "The fermion's mass, for results in physical units: electron, muon, tau, or a value such as 0.511MeV")
            .inPositronium(
                    now -> now.units().map(Units::fermionMass),
                    (now, mass) -> now.with(
                            new Units(mass, now.units().map(Units::unit).orElse(Unit.MEV))));

    private static final Setting<Unit> UNIT = SharedSettings.UNIT
            .again()
            .inPositronium(
                    now -> now.units().map(Units::unit),
                    (now, unit) -> now.with(new Units(Masses.fermionMass(now, "unit " + unit), unit)));

    public static final Setting<List<Object>> LOOP = Setting.named("loop", Masses.LOOPS)
            .spelled("(lepton)?loop(s|mass|masses)?")
            .shownAs("loop mass/m")
            .sweptAs("loop mass (m)")
            .help("M[,M...]", "Lepton loops in the photon, by their masses in fermion masses, or by name with --mass")
            .offAt(List.of())
            .inPositronium(
                    now -> Optional.of(List.copyOf(now.model().loops())),
                    (now, loops) -> now.with(now.model().withLoops(Masses.ofLoops(loops, now))));

    public static final List<Setting<?>> GRID_ONLY = List.of(N1, N2, COUNTERTERM);

    /** The grid, N₁ = N₂. */
    public static final Axis GRID = new Axis("n", "grid points N₁ = N₂", List.of(N1, N2));

    private static final Setting<Boolean> WIDTH_MASSES = SharedSettings.WIDTH_MASSES
            .again()
            .inPositronium(now -> Optional.of(false), (now, measured) -> {
                if (measured) {
                    throw Masses.noneMeasured();
                }
                return now;
            });

    @Override
    public String system() {
        return "positronium";
    }

    @Override
    public List<Setting<?>> savedFirst() {
        return List.of(ALPHA, CUTOFF, SharedSettings.JZ, ANNIHILATION, METHOD, TOLERANCE, N1, N2, COUNTERTERM);
    }

    /** It takes the default of {@code --masses}, and has no field for it. */
    @Override
    public List<Setting<?>> parts() {
        return List.of(WIDTH_MASSES);
    }

    @Override
    public List<Setting<?>> savedLast() {
        return List.of(ANNIHILATION_STRENGTH, SUBTRACTION, PHOTON_MASS, TWO_PHOTON, MASS, UNIT, LOOP);
    }

    @Override
    public List<Setting<?>> essential() {
        return List.of(ALPHA, CUTOFF);
    }

    @Override
    public List<Axis> jointAxes() {
        return List.of(GRID);
    }

    @Override
    public Problem start() {
        return new PositroniumProblem(
                Model.of(Objects.requireNonNull(ALPHA.fallback()), Objects.requireNonNull(CUTOFF.fallback())),
                Method.spectral(Method.DEFAULT_TOLERANCE));
    }

    /** The settings that lose their meaning under some choices. */
    static List<Setting<?>> displacedBy(Choices choices) {
        return choices.text(METHOD).filter("spectral"::equals).isPresent() ? GRID_ONLY : List.of();
    }

    /** The switch of a term, which is off by default. */
    private static Setting<Boolean> term(String name, Interaction term, String spellings, String help) {
        return Setting.named(name, Syntax.SWITCH)
                .spelled(spellings)
                .help("", help)
                .offAt(false)
                .inModel(model -> model.has(term), (model, on) -> model.with(term, on));
    }

    private static Method method(String name, Method present) {
        if (name.equals(present.name())) {
            return present;
        }
        Method.Grid size = present instanceof Method.Grid grid ? grid : Method.grid(POINTS, POINTS);
        return switch (name) {
            case "grid" -> Method.grid(size.n1(), size.n2());
            case "thesis" -> Method.thesis(size.n1(), size.n2());
            default -> Method.spectral(Method.DEFAULT_TOLERANCE);
        };
    }
}
