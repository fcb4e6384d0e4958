package lightfront.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lightfront.model.BadInputException;
import lightfront.observable.Decay;
import lightfront.observable.Observable;
import lightfront.observable.Width;
import lightfront.spectrum.Term;

/**
 * The decays among the lowest multiplets of a problem.
 *
 * @param lines by the kind of their amplitude, the hindered ones last, and then by the masses of their states
 * @param converged false if the solver fell short of its tolerance; the errors still hold
 * @param warnings what a user should know before quoting these widths, one sentence each
 */
public record DecayTable(List<Line> lines, boolean converged, List<String> warnings) {
    /** One decay, and whether the masses in its width are the measured ones. */
    public record Line(Decay decay, Width width, boolean measuredMasses) {}

    /** Refuses at once what {@link #of} cannot do. */
    public static void require(Problem problem, int multiplets) {
        if (problem.constituents().isEmpty()) {
            throw new BadInputException("charges", "must be given for decays, such as 2/3,-2/3 for charmonium");
        }
        new AllSectors(problem).require(multiplets, Widths.REFINEMENT);
    }

    public static DecayTable of(Problem problem, int multiplets) {
        require(problem, multiplets);
        return of(States.of(problem, Widths.REFINEMENT), multiplets);
    }

    /** From runs that have the {@link Widths#REFINEMENT}, and may hold more states already. */
    public static DecayTable of(States solved, int multiplets) {
        Problem problem = new AllSectors(solved.problem());
        States states = solved.as(problem);
        List<Term> terms =
                states.lowest(multiplets).terms().stream().limit(multiplets).toList();
        Widths widths = new Widths(states);
        List<Decay> decays = decaysAmong(terms);
        List<Optional<Width>> found = widths.of(decays);
        List<Line> lines = IntStream.range(0, decays.size())
                .filter(i -> found.get(i).isPresent())
                .mapToObj(i ->
                        new Line(decays.get(i), found.get(i).orElseThrow(), widths.usesMeasuredMasses(decays.get(i))))
                .sorted(Comparator.comparing((Line line) -> line.width().kind())
                        .thenComparing(line -> line.decay().isHindered()))
                .toList();
        List<String> warnings = new ArrayList<>(states.warnings());
        warnings.addAll(states.doubtsAbout(terms));
        unmeasured(problem, terms, lines).ifPresent(warnings::add);
        inaccurate(problem, lines).ifPresent(warnings::add);
        return new DecayTable(lines, states.converged(), warnings);
    }

    private static List<Decay> decaysAmong(List<Term> terms) {
        List<Decay> decays = new ArrayList<>();
        for (Term term : terms) {
            decays.addAll(List.of(Decay.intoPair(term), Decay.intoTwoPhotons(term)));
            terms.forEach(other -> decays.add(Decay.between(term, other)));
        }
        return decays;
    }

    private static Optional<String> unmeasured(Problem problem, List<Term> terms, List<Line> lines) {
        List<String> missing = terms.stream()
                .filter(term -> !problem.measuredMasses().containsKey(term))
                .filter(term ->
                        lines.stream().anyMatch(line -> line.decay().terms().contains(term)))
                .map(problem.scheme()::text)
                .toList();
        return problem.measuredMasses().isEmpty() || missing.isEmpty()
                ? Optional.empty()
                : Optional.of("there is no measured mass for " + String.join(", ", missing) + "; a decay from or into "
                        + (missing.size() == 1 ? "it" : "one of these") + " has the model's masses for both states");
    }

    private static Optional<String> inaccurate(Problem problem, List<Line> lines) {
        long count = lines.stream()
                .map(line -> line.width().value())
                .filter(width -> width.error().orElse(0) > Observable.ACCURACY * width.value())
                .count();
        return problem.hasFixedGrid() || count == 0
                ? Optional.empty()
                : Optional.of(count + " of the " + lines.size() + " widths " + (count == 1 ? "is" : "are")
                        + " known less well than to 1e-6; the errors given are the real ones");
    }
}
