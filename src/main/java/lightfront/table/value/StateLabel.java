package lightfront.table.value;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.problem.TermScheme;
import lightfront.spectrum.Term;

/**
 * What a table says about a state: a whole term, some quantum numbers as in 2P, ³S₁ or J^PC, or a particle's name.
 *
 * <p>The number before a term is kept as printed, since only the system tells what it counts. While a table is read,
 * a label is asked only what holds in every {@link TermScheme}.
 *
 * @param scheme by which {@link #term} and {@link #admits} take that number
 * @param outcome what the state turns into, in a row that is a decay or a transition
 * @param unread the whole of a label of which only a part is understood; otherwise empty
 */
public record StateLabel(
        Map<Part, Integer> parts, Optional<Particle> particle, TermScheme scheme, Outcome outcome, String unread) {
    public static final StateLabel NONE =
            new StateLabel(Map.of(), Optional.empty(), TermScheme.ATOMIC, Outcome.NONE, "");

    /** No sector's lowest states reach beyond this L. */
    private static final int LAST_ORBITAL = 23;

    /** A quantum number. */
    public enum Part {
        /** The number before the term. */
        N,
        /** The number of radial nodes. */
        NODES,
        S,
        L,
        J,
        /** Parity, (−1)^(L+1). */
        P,
        C,
        H;

        public boolean isSign() {
            return this == P || this == C || this == H;
        }

        private int of(Term term, TermScheme scheme) {
            return switch (this) {
                case N -> scheme.number(term);
                case NODES -> term.shell() - term.orbital() - 1;
                case S -> term.spin();
                case L -> term.orbital();
                case J -> term.total();
                case P -> term.orbital() % 2 == 0 ? -1 : 1;
                case C -> term.chargeParity();
                case H -> term.tParity();
            };
        }
    }

    public StateLabel {
        parts = Map.copyOf(parts);
    }

    /** This label with one more quantum number. */
    public StateLabel with(Part part, int value) {
        return new StateLabel(Map.of(part, value), particle, scheme, outcome, unread).over(this);
    }

    public StateLabel with(Particle named) {
        return new StateLabel(parts, Optional.of(named), scheme, outcome, unread);
    }

    public StateLabel with(Outcome after) {
        return new StateLabel(parts, particle, scheme, after, unread);
    }

    public StateLabel butUnread(String cell) {
        return new StateLabel(parts, particle, scheme, outcome, cell);
    }

    public StateLabel in(TermScheme other) {
        return new StateLabel(parts, particle, other, outcome.map(after -> after.in(other)), unread);
    }

    /** The particle, if it has a name of its own. */
    public Optional<Particle> named() {
        return particle.filter(Particle::isNamed);
    }

    /** Whether it says nothing of the state, but perhaps its family. */
    public boolean isEmpty() {
        return parts.isEmpty() && named().isEmpty() && unread.isEmpty();
    }

    /** This label, and the other where this one is silent. */
    public StateLabel over(StateLabel other) {
        Map<Part, Integer> all = new EnumMap<>(Part.class);
        all.putAll(other.parts);
        all.putAll(parts);
        return new StateLabel(
                all,
                named().or(other::named).or(() -> particle).or(other::particle),
                scheme,
                outcome.over(other.outcome),
                unread.isEmpty() ? other.unread : unread);
    }

    /** Whether the other differs in a quantum number or in its family, or does not fit the one state that this names. */
    public boolean contradicts(StateLabel other) {
        boolean otherNumber = other.parts.entrySet().stream()
                .anyMatch(part -> !part.getValue().equals(parts.getOrDefault(part.getKey(), part.getValue())));
        boolean otherFamily = isEmpty()
                && other.isEmpty()
                && particle.isPresent()
                && other.particle.isPresent()
                && !particle.equals(other.particle);
        return otherNumber || otherFamily || (isWhole() && !over(other).existsInSomeScheme());
    }

    /** Whether it leaves one state in any system. */
    public boolean isWhole() {
        Stream<List<Integer>> waves = inEachScheme().map(term -> List.of(term.spin(), term.orbital(), term.total()));
        return hasLevel() && waves.distinct().count() == 1;
    }

    /** With what a bare name leaves unsaid: η_c is η_c(1S), and ψ' is ψ(2S). */
    public StateLabel settled() {
        return withLevel().with(outcome.map(StateLabel::settled));
    }

    private StateLabel withLevel() {
        if (particle.filter(Particle::lowest).isEmpty()) {
            return this;
        }
        StateLabel first = hasLevel() ? this : with(Part.N, 1);
        return first.in(TermScheme.OSCILLATOR)
                .terms()
                .findFirst()
                .map(term -> first.with(Part.L, term.orbital()))
                .orElse(this);
    }

    public boolean admits(Term term) {
        return parts.entrySet().stream().allMatch(part -> part.getKey().of(term, scheme) == part.getValue());
    }

    /** The one term that it leaves, if it names the level. */
    public Optional<Term> term() {
        List<Term> left = hasLevel() ? terms().limit(2).toList() : List.of();
        return left.size() == 1 ? Optional.of(left.get(0)) : Optional.empty();
    }

    public boolean exists() {
        return terms().findFirst().isPresent();
    }

    public boolean existsInSomeScheme() {
        return inEachScheme().findFirst().isPresent();
    }

    private boolean hasLevel() {
        return parts.containsKey(Part.N) || parts.containsKey(Part.NODES);
    }

    private Stream<Term> inEachScheme() {
        return Arrays.stream(TermScheme.values()).flatMap(each -> in(each).terms());
    }

    /** Those that it admits, by L. If it names no level, the lowest stands for all of its wave. */
    private Stream<Term> terms() {
        IntStream orbitals =
                parts.containsKey(Part.L) ? IntStream.of(parts.get(Part.L)) : IntStream.rangeClosed(0, LAST_ORBITAL);
        return orbitals.boxed().flatMap(this::termsOfWave).filter(this::admits);
    }

    private Stream<Term> termsOfWave(int orbital) {
        int lowest = scheme.number(new Term(orbital + 1, 0, orbital, orbital));
        int nodes = parts.getOrDefault(Part.NODES, parts.getOrDefault(Part.N, lowest) - lowest);
        if (nodes < 0) {
            return Stream.empty();
        }
        int shell = nodes + orbital + 1;
        return Stream.concat(
                Stream.of(new Term(shell, 0, orbital, orbital)),
                IntStream.rangeClosed(Math.abs(orbital - 1), orbital + 1)
                        .mapToObj(total -> new Term(shell, 1, orbital, total)));
    }

    /** Its term as the table numbers it, or else its quantum numbers, and then its name and its outcome. */
    @Override
    public String toString() {
        String name = named().map(Particle::name).orElse(parts.isEmpty() ? unread : "");
        Optional<String> term = Stream.of(this, in(TermScheme.OSCILLATOR))
                .flatMap(label -> label.term().map(label.scheme::text).stream())
                .findFirst();
        String own = (term.orElseGet(() -> name.isEmpty() ? numbers() : "") + " " + name).strip();
        return (own + " " + outcome).strip();
    }

    private String numbers() {
        return new TreeMap<>(parts)
                .entrySet().stream()
                        .map(part -> part.getKey()
                                + (part.getKey().isSign() && part.getValue() > 0 ? "=+" : "=")
                                + part.getValue())
                        .collect(Collectors.joining(" "));
    }
}
