package lightfront.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.numerics.Digits;
import lightfront.observable.Decay;
import lightfront.observable.Estimate;
import lightfront.observable.FixedUnit;
import lightfront.problem.DecayTable.Line;
import lightfront.problem.Decays;
import lightfront.problem.Problem;
import lightfront.problem.Quantity;
import lightfront.spectrum.Term;

/** Decays for people to read: a small table for each kind, since each has an amplitude of its own. */
final class DecayPages {
    private static final List<String> PREFIXES = List.of("n", "u", "m", "", "k", "M", "G");

    /** @param factor how many of it the system's unit of mass is */
    record HandyUnit(String symbol, double factor) {}

    private final Problem problem;
    private final List<Line> lines;
    private final MeasuredWidths measured;
    private final HandyUnit widthUnit;
    private final boolean unitChosen;

    DecayPages(Problem problem, List<Line> lines, MeasuredWidths measured, boolean unitChosen) {
        this.problem = problem;
        this.lines = lines;
        this.measured = measured;
        this.unitChosen = unitChosen;
        this.widthUnit = unitFor(lines.stream().map(line -> line.width().value()), new HandyUnit("keV", 1e6));
    }

    /** For positronium with a mass, the multiple of an eV in which the largest of some energies lies between 1 and 1000. */
    private HandyUnit unitFor(Stream<Estimate> energies, HandyUnit ofMesons) {
        if (problem.frame().hasPhysicalUnit() && !unitChosen) {
            return ofMesons;
        }
        if (problem.units().isEmpty() || unitChosen) {
            return problem.units()
                    .map(units -> new HandyUnit(units.unit().toString(), units.energy(1)))
                    .orElse(new HandyUnit(problem.frame().unit(), 1));
        }
        double mass = problem.massUnit().orElseThrow();
        double largest = mass * energies.mapToDouble(Estimate::value).max().orElse(1);
        int thousands = (int) Math.max(-3, Math.min(3, Math.floor(StrictMath.log10(largest) / 3)));
        return new HandyUnit(PREFIXES.get(thousands + 3) + "eV", mass / Double.parseDouble("1e" + 3 * thousands));
    }

    HandyUnit widthUnit() {
        return widthUnit;
    }

    Optional<MeasuredWidths.Printed> measured(Decay decay) {
        return measured.of(name(decay, Notation.ASCII));
    }

    /** Whether lifetimes are given, which they are for positronium with a mass. */
    boolean hasLifetimes() {
        return !problem.frame().hasPhysicalUnit() && problem.massUnit().isPresent();
    }

    /** The partial one, in seconds. */
    Optional<Estimate> lifetime(Line line) {
        return line.width()
                .lifetime()
                .filter(any -> hasLifetimes())
                .map(time ->
                        time.times(FixedUnit.SECOND.perUnit(problem.massUnit().orElseThrow())));
    }

    /** As J/ψ → η_c(1S) γ. */
    String name(Decay decay, Notation notation) {
        return name(decay.initial(), notation)
                + notation.arrow()
                + decay.result().map(term -> name(term, notation) + " ").orElse("")
                + notation.products(decay.channel(), problem.frame().namesParticles());
    }

    /** Only quarkonium's names leave no doubt. In B_c, authors differ on which of two mixed states has the prime. */
    private String name(Term term, Notation notation) {
        return problem.nameOf(term)
                .filter(any -> problem.constituents().orElseThrow().areConjugate())
                .map(notation::name)
                .orElseGet(() -> notation.term(term, problem.scheme()));
    }

    /** @param layout makes a table of a header and rows */
    String in(Notation notation, String mark, Function<List<List<String>>, String> layout) {
        Map<String, List<Line>> byTitle =
                lines.stream().collect(Collectors.groupingBy(this::title, LinkedHashMap::new, Collectors.toList()));
        return byTitle.entrySet().stream()
                .map(kind -> "\n" + mark + " " + kind.getKey() + "\n" + layout.apply(cells(kind.getValue(), notation)))
                .collect(Collectors.joining());
    }

    private String title(Line line) {
        String kind = switch (line.width().kind()) {
            case DECAY_CONSTANT -> "Into two leptons";
            case TWO_PHOTONS -> "Into two photons";
            case LINE_STRENGTH -> "Electric dipole transitions";
            case MAGNETIC_MOMENT ->
                line.decay().isHindered()
                        ? "Hindered magnetic transitions, which are rough"
                        : "Magnetic dipole transitions";
        };
        boolean fallsBack = !line.measuredMasses() && !problem.measuredMasses().isEmpty();
        return kind + (fallsBack ? "; a measurement is missing, so the levels are the model's own" : "");
    }

    private List<List<String>> cells(List<Line> ofKind, Notation notation) {
        List<Shown<Line>> columns = columns(ofKind, notation).stream()
                .filter(column -> ofKind.stream()
                        .anyMatch(line -> column.cell().apply(line).isPresent()))
                .toList();
        return Shown.cells(columns, ofKind, notation);
    }

    private List<Shown<Line>> columns(List<Line> ofKind, Notation notation) {
        Quantity amplitude = Decays.quantityOf(ofKind.get(0).width().kind());
        HandyUnit energyUnit = unitFor(
                ofKind.stream().flatMap(line -> line.width().photonEnergy().stream()), new HandyUnit("MeV", 1e3));
        return List.of(
                new Shown<>(notation.heading("decay", "Decay"), line -> Optional.of(name(line.decay(), notation))),
                numbers(
                        notation.heading("Gamma", "$\\Gamma$", widthUnit.symbol()),
                        line -> Optional.of(line.width().value().times(widthUnit.factor()))),
                new Shown<>(
                        notation.heading("measured", "Measured", "keV"),
                        line -> measured(line.decay()).map(MeasuredWidths.Printed::text)),
                numbers(
                        heading(Decays.PARTIAL_LIFETIME, FixedUnit.SECOND.toString(), notation),
                        line -> lifetime(line)),
                numbers(
                        heading(Decays.PHOTON_ENERGY, energyUnit.symbol(), notation),
                        line -> line.width().photonEnergy().map(energy -> energy.times(energyUnit.factor()))),
                numbers(
                        heading(amplitude, problem.frame().unitOf(amplitude), notation),
                        line -> Optional.of(line.width().amplitude())));
    }

    private static String heading(Quantity quantity, String unit, Notation notation) {
        return notation.heading(quantity.heading(), quantity.latex(), unit);
    }

    private Shown<Line> numbers(String heading, Function<Line, Optional<Estimate>> value) {
        return new Shown<>(heading, value.andThen(found -> found.map(this::digits)));
    }

    /** Eight digits at most, so that a line fits the screen. The bracket then covers the rounding. */
    private String digits(Estimate estimate) {
        if (estimate.error().isEmpty()) {
            return Digits.significant(estimate.value(), 7);
        }
        double error = Math.max(estimate.error().getAsDouble(), 1e-7 * Math.abs(estimate.value()));
        return Digits.scientific(estimate.value(), error, problem.hasFixedGrid() ? 2 : 1);
    }
}
