package lightfront.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lightfront.observable.Decay;
import lightfront.observable.Estimate;
import lightfront.observable.Width;
import lightfront.observable.Width.Amplitude;
import lightfront.problem.Column;
import lightfront.problem.DecayTable;
import lightfront.problem.DecayTable.Line;
import lightfront.problem.Decays;
import lightfront.problem.ParticleName;
import lightfront.problem.Problem;
import lightfront.problem.Row;
import lightfront.problem.Widths;
import lightfront.settings.Configuration;
import lightfront.settings.SharedSettings;
import lightfront.spectrum.Term;

/** A table of decays in each format. CSV and JSON have the system's unit of mass, and {@link DecayPages} a handy one. */
public final class DecayReport {
    /** A GeV is ten to this power of keV. */
    private static final int GEV = 6;

    private final Configuration configuration;
    private final Problem problem;
    private final int states;
    private final DecayTable table;
    private final DecayPages pages;

    /** One line of a figure, in the {@link #widthUnit}. */
    public record Drawn(String name, double width, boolean hindered, Optional<Estimate> measured) {}

    /**
     * @param states how many multiplets were asked for
     * @param unitChosen whether the user has named the physical unit, so that text must keep it
     */
    public DecayReport(Configuration configuration, int states, DecayTable table, boolean unitChosen) {
        this.configuration = configuration;
        this.problem = configuration.problem();
        this.states = states;
        this.table = table;
        this.pages = new DecayPages(problem, table.lines(), new MeasuredWidths(configuration.catalogue()), unitChosen);
    }

    public Configuration configuration() {
        return configuration;
    }

    /** What these numbers are worth, one sentence each. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add("these are partial widths; decays into three photons"
                + (problem.frame().namesParticles() ? " or into hadrons" : "") + " are not computed");
        notes.add(Widths.worth(problem));
        if (table.lines().stream().anyMatch(line -> line.decay().isHindered())) {
            notes.add(Widths.HINDERED);
        }
        notes.add("the formulas are our own derivation, checked against QED and not against a paper");
        return notes;
    }

    public String json() {
        return Json.of(Fields.document(Fields.of(configuration, states))
                .put("converged", table.converged())
                .put("warnings", table.warnings())
                .put("notes", notes())
                .put("decays", table.lines(), line -> fields(Optional.of(line))));
    }

    /** The parameters stand on every row, so that any CSV reader takes the file as it is. */
    public String csv() {
        Fields parameters = Fields.header(configuration, states).putAll(Fields.last(configuration));
        List<Fields> rows = table.lines().stream()
                .map(line -> new Fields().putAll(parameters).putAll(fields(Optional.of(line))))
                .toList();
        return Fields.csv(fields(Optional.empty()).putAll(parameters).names(), rows);
    }

    /** Without a line, all fields are blank. */
    private Fields fields(Optional<Line> line) {
        Optional<Decay> decay = line.map(Line::decay);
        Optional<Width> width = line.map(Line::width);
        Optional<Estimate> measured = decay.flatMap(pages::measured).map(printed -> printed.in(GEV));
        Fields fields = new Fields()
                .put("initial", decay.map(Decay::initial).map(problem.scheme()::text))
                .put(Row.FINAL, decay.flatMap(Decay::result).map(problem.scheme()::text))
                .put("channel", decay.map(each -> each.channel().field()))
                .putWithError("width", width.map(Width::value))
                .putWithError(Decays.PHOTON_ENERGY.field(), width.flatMap(Width::photonEnergy))
                .putWithError("measured", measured)
                .put("measuredBy", measured.map(any -> MeasuredWidths.CREDIT))
                .put("hindered", decay.map(Decay::isHindered));
        for (Amplitude kind : Amplitude.values()) {
            fields.putWithError(
                    Decays.quantityOf(kind).field(),
                    width.filter(each -> each.kind() == kind).map(Width::amplitude));
        }
        if (problem.frame().namesParticles()) {
            fields.put("name", decay.map(Decay::initial).flatMap(this::name))
                    .put("finalName", decay.flatMap(Decay::result).flatMap(this::name))
                    .put(
                            SharedSettings.WIDTH_MASSES.field(),
                            line.map(each -> each.measuredMasses() ? "measured" : "model"));
        }
        problem.units().ifPresent(units -> fields.putAll(physical(width, units.energy(1))));
        return pages.hasLifetimes()
                ? fields.putWithError(Decays.PARTIAL_LIFETIME.field(), line.flatMap(pages::lifetime))
                : fields;
    }

    private Optional<String> name(Term term) {
        return problem.nameOf(term).map(ParticleName::ascii);
    }

    private static Fields physical(Optional<Width> width, double unit) {
        return new Fields()
                .putWithError(
                        Column.physical("width"), width.map(each -> each.value().times(unit)))
                .putWithError(
                        Column.physical(Decays.PHOTON_ENERGY.field()),
                        width.flatMap(Width::photonEnergy).map(energy -> energy.times(unit)));
    }

    public String text(boolean unicode) {
        return comments("#") + pages.in(unicode ? Notation.UNICODE : Notation.ASCII, "#", TextTable::of);
    }

    public String latex() {
        return comments("%") + pages.in(Notation.LATEX, "%", cells -> LatexTable.of("", cells));
    }

    private String comments(String mark) {
        Stream<String> credit = table.lines().stream()
                .flatMap(line -> pages.measured(line.decay()).stream())
                .limit(1)
                .map(any -> "the measurements are those of the " + MeasuredWidths.CREDIT);
        StringBuilder text = new StringBuilder(
                        Fields.header(configuration, states).asComments(mark))
                .append(Fields.lastAsComments(mark, configuration))
                .append(mark + " " + Notation.brackets(configuration) + "\n");
        Stream.concat(notes().stream(), credit)
                .forEach(note ->
                        text.append(mark + " " + Character.toUpperCase(note.charAt(0)) + note.substring(1) + ".\n"));
        return text.toString();
    }

    public String widthUnit() {
        return pages.widthUnit().symbol().replace("ueV", "μeV");
    }

    /** The widths that their errors tell from zero, since a symmetry may leave only noise. */
    public List<Drawn> drawn() {
        return table.lines().stream()
                .filter(line -> problem.tellsFromZero(line.width().value()))
                .map(line -> new Drawn(
                        pages.name(line.decay(), Notation.UNICODE),
                        line.width().value().value() * pages.widthUnit().factor(),
                        line.decay().isHindered(),
                        pages.measured(line.decay())
                                .map(printed ->
                                        printed.in(GEV).times(pages.widthUnit().factor()))))
                .toList();
    }
}
