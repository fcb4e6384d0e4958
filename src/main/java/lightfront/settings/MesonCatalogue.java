package lightfront.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import lightfront.meson.Gluon;
import lightfront.meson.MeasuredMasses;
import lightfront.meson.Meson;
import lightfront.meson.MesonCalculation;
import lightfront.meson.OscillatorBasis;
import lightfront.meson.Quarkonium;
import lightfront.meson.XRule;
import lightfront.observable.Charges;
import lightfront.observable.Unit;
import lightfront.problem.MesonProblem;
import lightfront.spectrum.Term;
import org.jspecify.annotations.Nullable;

/** The settings of mesons, in GeV. The named systems differ from {@code meson} in their defaults and their names. */
public enum MesonCatalogue implements Catalogue {
    MESON(null),
    CHARMONIUM(Quarkonium.CHARMONIUM),
    BOTTOMONIUM(Quarkonium.BOTTOMONIUM),
    BC(Quarkonium.BC);

    private static final String[] SIZES = "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 18 20 24 28 32".split(" ", -1);

    public static final Setting<List<Double>> QUARK_MASS = Setting.named("quark-mass", Masses.OF_QUARKS)
            .spelled("(constituent)?quarkmass(es)?(mq)?|mq")
            .shownAs("quark mass/GeV")
            .sweptAs("quark mass (GeV)")
            .help("M[,M]", "Mesons: the mass of both quarks in GeV, or of each")
            .inMeson(
                    meson -> meson.equalMasses() ? List.of(meson.mass1()) : List.of(meson.mass1(), meson.mass2()),
                    (meson, masses) -> meson.withMasses(masses.get(0), masses.get(masses.size() - 1)));

    public static final Setting<Double> KAPPA = Setting.named("kappa", Masses.IN_GEV)
            .spelled("κ|confin(ing|ement)strength(κ|kappa)?")
            .shownAs("κ/GeV")
            .sweptAs("confining strength κ (GeV)")
            .help("K", "Mesons: the strength of confinement, in GeV")
            .inMeson(Meson::kappa, Meson::withKappa);

    private static final Setting<Double> ALPHA = SharedSettings.ALPHA
            .again()
            .shownAs("αs(0)")
            .sweptAs("coupling αs(0)")
            .inGluon(Gluon::alpha, Gluon::withAlpha);

    public static final Setting<Double> ALPHA_Z = Setting.named("alpha-z", Syntax.NUMBER)
            .spelled("(α|alpha)s?(z|\\(mz2?\\))")
            .shownAs("αs(MZ²)")
            .sweptAs("coupling αs(MZ²)")
            .help("A", "Mesons: a running coupling's value at the mass of the Z")
            .onlyWith("--flavours")
            .byDefault(Gluon.DEFAULT_ALPHA_Z)
            .in(
                    MesonProblem.class,
                    now -> Optional.of(now.meson().gluon())
                            .filter(gluon -> gluon.flavours().isPresent())
                            .map(Gluon::alphaZ),
                    (now, value) ->
                            now.with(now.meson().withGluon(now.meson().gluon().withAlphaZ(value))));

    public static final Setting<OptionalInt> FLAVOURS = Setting.named("flavours", Syntax.WHOLE_NUMBER_OR_NONE)
            .spelled("nf|(numberof|quark)?flavou?rs(nf)?")
            .shownAs("Nf")
            .sweptAs("flavours Nf")
            .usually("3", "4", "5", "6")
            .help(
                    "N|none",
                    "Mesons: the number of quark flavours with which the coupling runs; none keeps it fixed. Bottomonium has 5, and charmonium and bc have 4")
            .offAt(OptionalInt.empty())
            .inGluon(Gluon::flavours, Gluon::withFlavours);

    public static final Setting<Double> GLUON_MASS = Setting.named("gluon-mass", Masses.IN_GEV)
            .spelled("(gluonmass)?(μ|mu|m)g")
            .shownAs("μg/GeV")
            .sweptAs("gluon mass μg (GeV)")
            .help("M", "Mesons: the mass of the gluon, in GeV")
            .byDefault(Gluon.DEFAULT_MASS)
            .inGluon(Gluon::mass, Gluon::withMass);

    public static final Setting<Integer> N_MAX = Setting.named("nmax", Syntax.WHOLE_NUMBER)
            .shownAs("Nmax")
            .sweptAs("basis size Nmax")
            .usually(SIZES)
            .help("N", "Mesons: the size N_max of the transverse basis")
            .inMeson(
                    meson -> meson.basis().nMax(),
                    (meson, size) -> meson.withBasis(meson.basis().withNMax(size)));

    public static final Setting<Integer> L_MAX = Setting.named("lmax", Syntax.WHOLE_NUMBER)
            .shownAs("Lmax")
            .sweptAs("basis size Lmax")
            .usually(SIZES)
            .help("L", "Mesons: the size L_max of the longitudinal basis")
            .inMeson(
                    meson -> meson.basis().lMax(),
                    (meson, size) -> meson.withBasis(meson.basis().withLMax(size)));

    private static final Setting<Double> TOLERANCE = SharedSettings.TOLERANCE
            .again()
            .byDefault(MesonCalculation.DEFAULT_TOLERANCE)
            .in(MesonProblem.class, now -> Optional.of(now.goal()), MesonProblem::aimingAt);

    public static final Setting<OptionalInt> X_POINTS = Setting.named("x-points", Syntax.POINTS_OR_NONE)
            .spelled("(numberof)?pointsinx")
            .shownAs("points in x")
            .sweptAs("points of the rule in x")
            .help(
                    "N|none",
                    "Mesons: integrate over x and x' with one fixed rule of N points, at most " + XRule.MAX_POINTS
                            + ", as other programs may. With none the integrals converge")
            .offAt(OptionalInt.empty())
            .in(
                    MesonProblem.class,
                    now -> Optional.of(now.xRule().points()),
                    (now, points) -> now.with(now.xRule().withPoints(points)));

    public static final Setting<XRule.Kind> X_RULE = Setting.named("x-rule", Syntax.oneOf(XRule.Kind.values()))
            .spelled("ruleinx")
            .shownAs("rule in x")
            .help("RULE", "Mesons: the Gauss rule of --x-points, legendre or jacobi. Default: legendre")
            .onlyWith("--x-points")
            .in(
                    MesonProblem.class,
                    now -> Optional.of(now.xRule()).filter(XRule::isFixed).map(XRule::kind),
                    (now, kind) -> now.with(now.xRule().withKind(kind)));

    private static final Setting<Unit> UNIT = SharedSettings.UNIT
            .again()
            .in(MesonProblem.class, now -> now.afterwards().unit(), MesonProblem::with);

    public static final Setting<Optional<Charges>> CHARGES = Setting.named("charges", ChargeSyntax.PAIR)
            .spelled("quarkcharges")
            .help(
                    "E1,E2",
                    "Mesons: the electric charges of quark 1 and of the antiquark, such as 2/3,-2/3. The named systems have their own")
            .offAt(Optional.empty())
            .in(MesonProblem.class, now -> Optional.of(now.afterwards().charges()), MesonProblem::withCharges);

    private static final Setting<Boolean> WIDTH_MASSES = SharedSettings.WIDTH_MASSES
            .again()
            .offAt(false)
            .in(
                    MesonProblem.class,
                    now -> Optional.of(!now.measuredMasses().isEmpty()),
                    (now, measured) -> now.withMeasuredMasses(
                            measured ? MeasuredMasses.of(now.family().orElseThrow(Masses::noneMeasured)) : Map.of()));

    public static final Setting<Double> FIRST_MASS = Setting.named("quark-mass-1", Masses.IN_GEV)
            .sweptAs("mass of quark 1 (GeV)")
            .inMeson(Meson::mass1, (meson, mass) -> meson.withMasses(mass, meson.mass2()));

    public static final Setting<Double> SECOND_MASS = Setting.named("quark-mass-2", Masses.IN_GEV)
            .sweptAs("mass of quark 2 (GeV)")
            .inMeson(Meson::mass2, (meson, mass) -> meson.withMasses(meson.mass1(), mass));

    /** A table's m_c. The system and the row tell which quarks have it. */
    public static final Setting<Double> CHARM_MASS = Setting.named("charm-mass", Masses.IN_GEV)
            .spelled("(charm(quark)?|cquark)mass(mc)?|mcharm")
            .unbound();

    /** A table's m_b. */
    public static final Setting<Double> BOTTOM_MASS = Setting.named("bottom-mass", Masses.IN_GEV)
            .spelled("(bottom(quark)?|bquark)mass(mb)?|mbottom")
            .unbound();

    /** A table's "N_max = L_max" without a value, by which either size gives the other. */
    public static final Setting<Boolean> EQUAL_SIZES =
            Setting.named("nmax-is-lmax", Syntax.SWITCH).unbound();

    /** N_max = L_max. */
    public static final Axis BASIS = new Axis("basis", "basis size Nmax = Lmax", List.of(N_MAX, L_MAX));

    private final @Nullable Quarkonium family;

    MesonCatalogue(@Nullable Quarkonium family) {
        this.family = family;
    }

    @Override
    public Map<Term, Double> measuredMasses() {
        return family == null ? Map.of() : MeasuredMasses.of(family);
    }

    @Override
    public String system() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public List<Setting<?>> savedFirst() {
        return List.of(
                SYSTEM,
                QUARK_MASS,
                KAPPA,
                ALPHA,
                ALPHA_Z,
                FLAVOURS,
                GLUON_MASS,
                N_MAX,
                L_MAX,
                SharedSettings.JZ,
                TOLERANCE);
    }

    @Override
    public List<Setting<?>> savedLast() {
        return List.of(X_POINTS, X_RULE, UNIT, CHARGES, WIDTH_MASSES);
    }

    @Override
    public List<Setting<?>> parts() {
        return List.of(FIRST_MASS, SECOND_MASS, CHARM_MASS, BOTTOM_MASS, EQUAL_SIZES);
    }

    @Override
    public List<Setting<?>> essential() {
        return List.of(QUARK_MASS, KAPPA, ALPHA, N_MAX, L_MAX);
    }

    @Override
    public Choices defaults() {
        if (family == null) {
            return Choices.NONE;
        }
        Configuration fitted = new Configuration(this, start().with(family.meson()));
        return fitted.choices(List.of(QUARK_MASS, KAPPA, ALPHA, FLAVOURS, N_MAX, L_MAX));
    }

    @Override
    public List<Topic> topics() {
        String coupling = "(?:(?:strong |QCD )?coupling(?: constant)?|α(?:_?s)?(?! ?\\(0\\)))";
        return List.of(
                new Topic(
                        FLAVOURS,
                        "(?:fixed|constant|frozen|non-?running) " + coupling + "|" + coupling
                                + "(?: is| was| kept| held)+ (?:fixed|constant|frozen)(?! at| to| by)",
                        "none"),
                new Topic(
                        FLAVOURS,
                        "(?<!non-)running(?: of(?: the)?)? " + coupling + "|" + coupling + "(?: does not)? runs?",
                        "[0-9]"),
                new Topic(GLUON_MASS, "massless gluons?|gluons? (?:is|are) massless", "0"),
                new Topic(ALPHA, "(?:(?:one|single)[- ])?gluon[- ]exchange|OGE", "(?!0$).*"),
                new Topic(ALPHA, "(?:only|pure) confin\\w+|confin\\w+(?: \\w+)? (?:only|alone)", "0"),
                new Topic(GLUON_MASS, "gluons?", ""),
                new Topic(ALPHA_Z, "α_?s? ?\\(M_?Z(?:\\^2)?\\)", ""),
                new Topic(
                        KAPPA,
                        "confin\\w+ (?:scale|parameter)|(?:strength of(?: the)?|without|no) confin\\w+|string tension",
                        ""),
                new Topic(
                        QUARK_MASS,
                        "(?:charm|bottom|constituent|[cb])(?:[- ]quark)? mass(?:es)?|mass(?:es)? of(?: \\w+){0,2}[- ]quarks?"
                                + "|(?:heavier|lighter)(?: \\w+)? quarks?|(?:quarks?|(?-i:m))(?=[^.;]{0,20}[0-9]\\.[0-9])",
                        ""),
                new Topic(N_MAX, "(?<!on the )bas[ie]s(?![- ]light)|truncat\\w+", ""),
                new Topic(X_POINTS, "Gauss(?:ian)?[- ](?:Legendre|Jacobi|rule|points|nodes)|(?<!in )quadrature", ""));
    }

    @Override
    public List<Axis> jointAxes() {
        return List.of(BASIS);
    }

    /** With a fixed coupling and J_z = 0, beside which any value of another setting can stand. */
    @Override
    public MesonProblem start() {
        Meson neutral = new Meson(1, 1, 1, Gluon.fixed(0), OscillatorBasis.of(1), 0);
        return new MesonProblem(
                neutral, XRule.CONVERGED, MesonCalculation.DEFAULT_TOLERANCE, Optional.ofNullable(family));
    }

    @Override
    public List<String> notes(Choices choices) {
        List<String> notes = new ArrayList<>();
        Choices defaults = defaults();
        boolean otherBasis = BASIS.settings().stream()
                .anyMatch(size -> choices.has(size) && !choices.text(size).equals(defaults.text(size)));
        boolean fixedRule = choices.has(X_POINTS) && !choices.text(X_POINTS).equals(X_POINTS.off());
        if (otherBasis) {
            fittedDefaults(choices)
                    .ifPresent(fitted -> notes.add(
                            fitted + " at nmax = lmax = " + defaults.text(N_MAX).orElseThrow()
                                    + "; levels move with the basis, so fit again with 'positronium fit'"));
        }
        if (fixedRule) {
            notes.add("the fixed rule in x is part of the model, so errors cover the transverse integrals only");
            fittedDefaults(choices)
                    .ifPresent(
                            fitted -> notes.add(
                                    fitted
                                            + " with converged integrals; a fixed rule lowers the levels, so fit again with 'positronium fit'"));
        }
        return notes;
    }

    @Override
    public Optional<String> fittedDefaults(Choices choices) {
        List<String> kept = Stream.of(KAPPA, QUARK_MASS)
                .filter(fitted -> family != null && !choices.has(fitted))
                .map(Setting::name)
                .toList();
        return kept.isEmpty()
                ? Optional.empty()
                : Optional.of("the default " + String.join(" and ", kept) + " of " + system()
                        + (kept.size() == 1 ? " was" : " were") + " fitted"
                        + (this == BC ? " to charmonium and bottomonium" : ""));
    }

    /** A named system keeps its names whatever the masses are. */
    @Override
    public List<String> warnings(Choices choices) {
        Optional<String> masses =
                choices.get(QUARK_MASS).filter(value -> value.fault().isEmpty()).map(Choices.Value::text);
        if (family == null || masses.isEmpty()) {
            return List.of();
        }
        List<Double> each = QUARK_MASS.parse(masses.get());
        String given = " but they are given " + masses.get().replace(" ", " and ") + " GeV";
        if (this != BC) {
            return each.size() == 1 ? List.of() : List.of("the quarks of " + system() + " have one mass," + given);
        }
        return each.get(0) > each.get(each.size() - 1)
                ? List.of()
                : List.of("quark 1 of bc is the b, and heavier than the c," + given);
    }
}
