package lightfront;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lightfront.meson.MeasuredMasses;
import lightfront.meson.Quarkonium;
import lightfront.model.BadInputException;
import lightfront.observable.Charges;
import lightfront.observable.Estimate;
import lightfront.problem.AllSectors;
import lightfront.problem.Column;
import lightfront.problem.DecayTable;
import lightfront.problem.Layout;
import lightfront.problem.MesonProblem;
import lightfront.problem.Problem;
import lightfront.problem.Refinement;
import lightfront.problem.States;
import lightfront.problem.Widths;
import lightfront.spectrum.Term;

/**
 * Any number of a model, by the field that it has in JSON output and in the unit that it has there.
 *
 * <pre>{@code
 * Results charmonium = Mesons.results(Quarkonium.CHARMONIUM.meson()).ofMultiplets();
 * Estimate mean = charmonium.value("mass", "1^3P_2").orElseThrow();
 * Estimate spread = charmonium.value("spread", "1^3P_2").orElseThrow();
 * Estimate member = charmonium.inSector(2).value("mass", "1^3P_2").orElseThrow();
 * }</pre>
 *
 * It solves when it is asked, remembers what it has solved, and is for one thread at a time.
 */
public final class Results {
    private final Problem problem;

    /** The runs so far, which the views of one model share. */
    private final Map<Refinement, States> solved;

    Results(Problem problem) {
        this(problem, new LinkedHashMap<>());
    }

    private Results(Problem problem, Map<Refinement, States> solved) {
        this.problem = problem;
        this.solved = solved;
    }

    /** Of whole multiplets, as with {@code --jz all}: masses are their means, and each has a spread. */
    public Results ofMultiplets() {
        return new Results(new AllSectors(problem), solved);
    }

    /** Of one sector of the same model. */
    public Results inSector(int jz) {
        return new Results(problem.inSector(jz), solved);
    }

    /**
     * Of a meson whose quark 1 and antiquark have these electric charges, such as 2/3 and −2/3. Widths need them.
     *
     * @throws BadInputException for positronium
     */
    public Results withCharges(double first, double second) {
        return ofMeson(meson -> meson.withCharges(Optional.of(new Charges(first, second))));
    }

    /**
     * With the measured masses of a named system in the widths, as with {@code --masses measured}.
     *
     * @throws BadInputException for positronium
     */
    public Results withMeasuredMasses(Quarkonium family) {
        return ofMeson(meson -> meson.withMeasuredMasses(MeasuredMasses.of(family)));
    }

    private Results ofMeson(UnaryOperator<MesonProblem> change) {
        if (!(problem.sector() instanceof MesonProblem meson)) {
            throw new BadInputException("only a meson takes charges and measured masses");
        }
        Problem changed = change.apply(meson);
        return new Results(problem.isOfMultiplets() ? new AllSectors(changed) : changed, solved);
    }

    /**
     * One decay of a multiplet.
     *
     * @param channel {@code pair}, {@code 2gamma} or {@code gamma}
     * @param result the term of the state that is left beside one photon
     * @param width in the system's unit of mass
     */
    public record Decay(String initial, String channel, Optional<String> result, Estimate width) {}

    /**
     * The decays among so many of the lowest multiplets, as the command {@code decays} lists them.
     *
     * @throws BadInputException for a meson without charges
     */
    public List<Decay> decays(int multiplets) {
        DecayTable.require(problem, multiplets);
        return DecayTable.of(states(Widths.REFINEMENT), multiplets).lines().stream()
                .map(line -> new Decay(
                        problem.scheme().text(line.decay().initial()),
                        line.decay().channel().field(),
                        line.decay().result().map(problem.scheme()::text),
                        line.width().value()))
                .toList();
    }

    /** The terms of the lowest levels, such as {@code 1^3S_1}, by ascending mass. */
    public List<String> terms(int count) {
        problem.require(count, Refinement.NONE);
        return states(Refinement.NONE).lowest(count).terms().stream()
                .limit(count)
                .map(problem.scheme()::text)
                .toList();
    }

    /**
     * One number, with its error.
     *
     * @param field such as {@code mass}, or {@code formFactor(0.5)} with its Q²
     * @param terms that of its state, or of an initial and a final one
     * @return empty if the model lacks the states, or gives them no such number
     * @throws BadInputException if the system has no such field, or it takes another number of states
     */
    public Optional<Estimate> value(String field, String... terms) {
        Column column = Layout.column(problem, field);
        if (!column.quantity().takes(terms.length)) {
            throw new BadInputException(field + " takes " + (column.quantity().states() == 1 ? "one term" : "two terms")
                    + ", not " + terms.length);
        }
        List<Term> own = Stream.of(terms).map(problem.scheme()::parse).toList();
        Refinement refinement = column.definition().refinement(problem, column.query(own));
        problem.require(1, refinement);
        return column.value(states(refinement), own);
    }

    /** Why the mean of a multiplet is missing or in doubt, one sentence each; empty if it is neither. */
    public List<String> doubts(String term) {
        return states(Refinement.NONE).doubtsAbout(List.of(problem.scheme().parse(term)));
    }

    /** False if a run so far fell short of its tolerance. The errors of its numbers still hold. */
    public boolean converged() {
        return solved.values().stream().allMatch(States::converged);
    }

    /** What the solver has said of the runs so far, one sentence each. */
    public List<String> warnings() {
        return solved.values().stream()
                .flatMap(each -> each.warnings().stream())
                .distinct()
                .toList();
    }

    private States states(Refinement refinement) {
        return solved.computeIfAbsent(problem.shared(refinement), shared -> States.of(problem, shared))
                .as(problem);
    }
}
