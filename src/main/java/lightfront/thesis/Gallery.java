package lightfront.thesis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lightfront.figure.ConvergenceFigure;
import lightfront.figure.Figure;
import lightfront.figure.LevelFigures;
import lightfront.figure.LineFigure;
import lightfront.figure.Style;
import lightfront.figure.TwoPhotonFigure;
import lightfront.figure.WavefunctionFigures;
import lightfront.model.AnnihilationStrength;
import lightfront.model.Binding;
import lightfront.model.Model;
import lightfront.problem.Layout;
import lightfront.problem.PositroniumProblem;
import lightfront.problem.Problem;
import lightfront.problem.Selection;
import lightfront.problem.SolutionCache;
import lightfront.problem.Tabulation;
import lightfront.settings.Axis;
import lightfront.settings.Configuration;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.SharedSettings;
import lightfront.settings.ValueList;
import lightfront.shape.Shape;
import lightfront.shape.ShapeSolver;
import lightfront.solver.Method;
import lightfront.spectrum.Term;
import lightfront.sweep.Sweep;
import lightfront.theory.Perturbation;

/** A counterpart for each kind of data figure in the thesis: converged, unless the figure is about the grid. */
public final class Gallery {
    private static final Model MODEL = Model.of(0.3, 1);
    private static final Model ANNIHILATING = MODEL.withAnnihilation(true);
    private static final Method SPECTRAL = Method.spectral(1e-6);
    private static final Method.Grid GRID = Method.grid(Method.DEFAULT_POINTS, Method.DEFAULT_POINTS);
    private static final Method.Grid SHARED = GRID.withCounterterm(Method.Counterterm.SHARED);
    private static final Axis JZ = Axis.of(SharedSettings.JZ);
    private static final Axis ALPHA = Axis.of(SharedSettings.ALPHA);
    private static final Axis CUTOFF = Axis.of(PositroniumCatalogue.CUTOFF);
    private static final Axis POINTS = PositroniumCatalogue.GRID;
    private static final String CUTOFFS = "1,1.2,1.5,1.8,2.5,3.6,5.4,7.2,10.8,14.4,18";
    private static final String GRIDS = "21:5:-2";

    private Gallery() {}

    /** A figure that is computed when asked for, with the thesis's figures that it stands for. */
    public record Picture(String name, String counterpart, Supplier<Figure> figure) {}

    public static List<Picture> pictures() {
        return List.of(
                new Picture("levels", "Figure 3.1", () -> sweep(MODEL, SPECTRAL, 18, JZ, "-3:3")),
                new Picture("levels-annihilation", "Figure 4.8", () -> sweep(ANNIHILATING, SPECTRAL, 18, JZ, "-3:3")),
                new Picture("grid", "Figure 2.6", () -> sweep(MODEL, GRID, 18, POINTS, GRIDS)),
                new Picture("grid-shared", "Figure 2.7", () -> sweep(MODEL, SHARED, 18, POINTS, GRIDS)),
                new Picture(
                        "grid-jz1",
                        "Figures 3.2 to 3.4, and 4.4",
                        () -> sweep(ANNIHILATING.withJz(1), GRID, 15, POINTS, GRIDS)),
                new Picture("convergence", "the claim of Section 4.4", Gallery::convergence),
                new Picture("cutoff", "Figures 2.8 and 2.9", () -> sweep(MODEL, SPECTRAL, 8, CUTOFF, CUTOFFS)),
                new Picture(
                        "cutoff-annihilation", "Figure 4.6", () -> sweep(ANNIHILATING, SPECTRAL, 8, CUTOFF, CUTOFFS)),
                new Picture("annihilation-strength", "the claim of the abstract", Gallery::strengths),
                new Picture("coupling", "Figure 4.9a", () -> sweep(MODEL, SPECTRAL, 8, ALPHA, "0.25:3:0.25")),
                new Picture("coupling-critical", "Figure 4.9b", Gallery::critical),
                new Picture("splitting-grid", "Figures 3.5 and 4.5a", () -> splitting(MODEL, GRID, POINTS, "21:7:-2")),
                new Picture("splitting-cutoff", "Figure 3.6", () -> splitting(MODEL, SPECTRAL, CUTOFF, CUTOFFS)),
                new Picture(
                        "splitting-annihilation",
                        "Figure 4.5b",
                        () -> splitting(ANNIHILATING, SPECTRAL, CUTOFF, CUTOFFS)),
                new Picture("perturbation-theory", "Figure 4.7", Gallery::besideTheory),
                new Picture("two-photon", "Figure 4.7, as α → 0 and with the two-photon term", TwoPhotonFigure::of),
                new Picture("singlet", "Figures 2.10 and 2.11", () -> components(MODEL, "1^1S_0")),
                new Picture("triplet", "Figures 2.12 and 2.13", () -> components(MODEL, "1^3S_1")),
                new Picture("triplet-jz1", "Figure 3.8", () -> components(MODEL.withJz(1), "1^3S_1")),
                new Picture("p-wave-jz1", "Figure 3.9", () -> components(MODEL.withJz(1), "2^3P_1")),
                new Picture("d-wave-jz2", "Figure 3.10", () -> components(MODEL.withJz(2), "3^1D_2")),
                new Picture("falloff", "Figure 2.14", () -> fallOff(0, "1^1S_0")),
                new Picture("falloff-jz1", "Figure 3.7", () -> fallOff(1, "1^3S_1")),
                new Picture("toy-matrix", "Figure 5.2", Gallery::toy));
    }

    /** A page that shows the pictures, for the folder that holds them. */
    public static String index(String ending) {
        StringBuilder page = new StringBuilder("""
                # Gallery

                Counterparts of the data figures of Trittmann and Pauli (1997), written by `positronium gallery`.
                Annihilation has QED's strength in them, which is half that of the thesis's figures.
                """);
        for (Picture picture : pictures()) {
            page.append("\n## %1$s\n\nFor %2$s.\n\n![%1$s](%1$s%3$s)\n"
                    .formatted(picture.name(), picture.counterpart(), ending));
        }
        return page.toString();
    }

    private static Figure sweep(Model model, Method method, int states, Axis axis, String values) {
        Sweep sweep = new Sweep(Configuration.of(model, method), states, axis, ValueList.parse("values", values));
        return LevelFigures.of(
                sweep, sweep.run().stream().map(point -> point.upToShell(3)).toList(), List.of());
    }

    /** From strong coupling down, so that the states followed are those that collapse. */
    private static Figure critical() {
        return sweep(MODEL.withCutoff(20), Method.spectral(1e-3), 4, ALPHA, "0.5:0.36:-0.02,0.3:0.1:-0.1");
    }

    private static Figure splitting(Model model, Method method, Axis axis, String values) {
        Configuration base = Configuration.of(model, method);
        Sweep zero = new Sweep(base, base.problem().statesUpTo(2), axis, ValueList.parse("values", values));
        return LevelFigures.splitting(zero, zero.run(), 1, zero.inSector(1).run());
    }

    private static Figure besideTheory() {
        Configuration configuration = Configuration.of(ANNIHILATING, SPECTRAL);
        Problem problem = configuration.problem();
        Layout layout = Layout.of(problem, Selection.of("bindingPT"));
        return LevelFigures.besideTheory(configuration, Tabulation.of(problem, layout, problem.statesUpTo(2)));
    }

    private static Figure convergence() {
        SolutionCache spectra = new SolutionCache();
        List<Double> sizes = ValueList.parse("values", "7,9,11,15,21,31,41");
        List<ConvergenceFigure.Curve> curves = new ArrayList<>();
        for (Term term : List.of(Term.SINGLET, Term.TRIPLET)) {
            double limit = spectra.binding(new PositroniumProblem(MODEL, Method.spectral(1e-9)), term);
            List<Double> errors = new ArrayList<>();
            List<Double> estimates = new ArrayList<>();
            for (double size : sizes) {
                int n = (int) size;
                double binding = spectra.binding(new PositroniumProblem(MODEL, Method.grid(n, n)), term);
                errors.add(Math.abs(binding - limit));
                estimates.add(Math.abs(binding
                        - spectra.binding(new PositroniumProblem(MODEL, Method.grid(n - 2, n - 2)), term)));
            }
            curves.add(new ConvergenceFigure.Curve(term.unicode() + " true error", sizes, errors, false));
            curves.add(new ConvergenceFigure.Curve(term.unicode() + " estimate", sizes, estimates, true));
        }
        return ConvergenceFigure.of(
                "The grid's true error and the thesis's estimate of it",
                Style.subtitle(Configuration.of(MODEL, GRID), POINTS.settings()),
                POINTS.label(),
                false,
                curves);
    }

    private static Figure strengths() {
        SolutionCache spectra = new SolutionCache();
        Method fine = Method.spectral(Method.DEFAULT_TOLERANCE);
        List<Double> couplings = ValueList.parse("values", "0.005,0.025:0.3:0.025");
        List<LineFigure.Line> lines = new ArrayList<>();
        for (AnnihilationStrength strength : AnnihilationStrength.values()) {
            List<Double> coefficients = couplings.stream()
                    .map(ANNIHILATING.withAnnihilationStrength(strength)::withAlpha)
                    .map(model -> Binding.hyperfine(
                            spectra.binding(new PositroniumProblem(model, fine), Term.SINGLET),
                            spectra.binding(new PositroniumProblem(model, fine), Term.TRIPLET),
                            model.alpha()))
                    .toList();
            String name = strength == AnnihilationStrength.QED ? "as in §4.2" : "doubled, as in Table F.3";
            lines.add(new LineFigure.Line(name, couplings, coefficients, LineFigure.Look.SOLID));
        }
        double qed = Perturbation.hyperfine(ANNIHILATING);
        lines.add(new LineFigure.Line("QED: 7/12", List.of(0.0, 0.3), List.of(qed, qed), LineFigure.Look.GUIDE));
        String title = "The hyperfine coefficient with either strength of annihilation";
        String subtitle = Style.subtitle(
                Configuration.of(ANNIHILATING, fine),
                List.of(SharedSettings.ALPHA, PositroniumCatalogue.ANNIHILATION_STRENGTH));
        LineFigure.Span x = new LineFigure.Span(ALPHA.label(), 0, 0.3);
        LineFigure.Span y = new LineFigure.Span("hyperfine coefficient", 0, 1);
        return new LineFigure(title, subtitle, x, y, lines).figure();
    }

    private static WavefunctionFigures wavefunction(Model model, String term) {
        Configuration configuration = Configuration.of(model, SPECTRAL);
        ShapeSolver solver = ShapeSolver.of(configuration.problem());
        return new WavefunctionFigures(
                configuration, solver.solve(Term.parse(term), List.of()).shape());
    }

    private static Figure components(Model model, String term) {
        WavefunctionFigures figures = wavefunction(model, term);
        return figures.components(figures.shape().core());
    }

    private static Figure fallOff(int jz, String term) {
        return wavefunction(MODEL.withCutoff(20).withJz(jz), term).fallOff(Shape.ANGLES);
    }

    private static Figure toy() {
        double[][] matrix = {{10, 1, 4, 3, 0}, {1, 10, 4, 0, 1}, {4, 4, 10, 4, 0}, {3, 0, 4, 10, 0}, {0, 1, 0, 0, 10}};
        return ResolventFigure.of(new IteratedResolvents(matrix, 2, 3));
    }
}
