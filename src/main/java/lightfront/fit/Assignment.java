package lightfront.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.numerics.Digits;
import lightfront.problem.Eigenstate;
import lightfront.problem.Level;
import lightfront.problem.LevelChoice;
import lightfront.problem.Problem;
import lightfront.problem.Solution;
import lightfront.problem.TermScheme;
import lightfront.spectrum.Term;

/**
 * The levels that a table's terms stand for at one point of a fit.
 *
 * <p>A pure level is known by its name, whatever crosses it. Two levels that mix about equally exchange their names at
 * some point, though neither changes there. They have the same symmetries and so never cross, and are followed by their
 * rank among the levels with those symmetries.
 *
 * @param places in the order in which the rows ask for them
 */
record Assignment(Map<Key, Place> places) {
    /** Every term stands for the level that has its name. */
    static final Assignment BY_NAME = new Assignment(Map.of());

    /** Levels that mix are neighbours, unless one of another J lies between them. */
    private static final int REACH = 2;

    /** So many more states of a sector hold the next one of most symmetries. */
    private static final int MORE = 6;

    /** A term in one sector of one of the table's problems, as that is at the start. */
    record Key(Problem problem, int jz, Term term) {}

    /**
     * The level of a key.
     *
     * @param block its symmetries
     * @param rank among the levels with those symmetries
     * @param name the term that a spectrum gives it
     * @param weight of that term
     * @param partners the ranks of the levels that it may be mixed with
     */
    record Place(List<OptionalInt> block, int rank, Term name, double weight, List<Integer> partners) {
        private Place at(int other) {
            return new Place(block, other, name, weight, List.of(rank));
        }
    }

    /** Whether every term stands for the level that has its name. */
    boolean isByName() {
        return places.entrySet().stream().allMatch(place -> place.getKey().term.equals(place.getValue().name));
    }

    /** Whether another assignment is possible at its point. */
    boolean isInDoubt() {
        return places.values().stream().anyMatch(place -> !place.partners.isEmpty());
    }

    /** Whether two terms stand for one level. */
    boolean hasClash() {
        return places.entrySet().stream()
                        .map(place -> List.of(place.getKey().problem, place.getKey().jz, place.getValue().name))
                        .distinct()
                        .count()
                < places.size();
    }

    /** Equal for two assignments that follow the same levels. */
    List<Integer> ranks() {
        return places.values().stream().map(Place::rank).toList();
    }

    /** Of the terms that stand for a mixture, and for a level of another name. */
    List<String> warnings() {
        List<String> mixtures = new ArrayList<>();
        List<String> renamed = new ArrayList<>();
        places.forEach((key, place) -> {
            TermScheme scheme = key.problem.scheme();
            String term = scheme.text(key.term)
                    + (key.problem.isOfMultiplets() || key.jz != key.problem.jz() ? " at J_z = " + key.jz : "");
            if (!place.name.equals(key.term)) {
                renamed.add(term + " is fitted as the level that a spectrum calls " + scheme.text(place.name)
                        + ", since the two mix and the data favour that order");
            }
            if (place.weight < Level.MIXED) {
                mixtures.add(term + " (" + Digits.fixed(place.weight, 2) + ")");
            }
        });
        Stream<String> mixed = mixtures.isEmpty()
                ? Stream.empty()
                : Stream.of("these states are mixtures, with the weight of the term in brackets, so their names are in"
                        + " doubt: "
                        + String.join(", ", mixtures.stream().distinct().toList()));
        return Stream.concat(mixed, renamed.stream().distinct()).toList();
    }

    /** Those in which one level has changed places with one that it mixes with. */
    List<Assignment> exchanges() {
        List<Assignment> exchanges = new ArrayList<>();
        places.forEach((key, place) -> place.partners.forEach(partner -> {
            Map<Key, Place> changed = new LinkedHashMap<>(places);
            changed.replaceAll((other, its) -> other.problem.equals(key.problem)
                            && other.jz == key.jz
                            && its.block.equals(place.block)
                            && its.rank == partner
                    ? its.at(place.rank)
                    : its);
            changed.put(key, place.at(partner));
            Assignment exchange = new Assignment(changed);
            if (exchanges.stream().noneMatch(known -> known.ranks().equals(exchange.ranks()))) {
                exchanges.add(exchange);
            }
        }));
        return exchanges;
    }

    /**
     * Follows its levels to another point.
     *
     * @param problem that of the row, as it is at the start
     * @param found takes the places that the levels have there
     */
    LevelChoice following(Problem problem, Map<Key, Place> found) {
        return (named, jz, lowest) -> {
            Key key = new Key(problem, jz, named.term());
            List<Eigenstate> block = block(named, lowest);
            int rank = block.stream().map(Level::term).toList().indexOf(named.term());
            if (rank < 0) {
                return named;
            }
            Place before = places.get(key);
            if (before != null
                    && !before.partners.isEmpty()
                    && partners(block, rank).contains(before.rank)) {
                rank = before.rank;
            }
            Eigenstate level = block.get(rank);
            found.put(key, new Place(symmetries(level), rank, level.term(), level.weight(), partners(block, rank)));
            return level;
        };
    }

    /** The levels with the symmetries of one, with the next above it if that may be its partner. */
    private static List<Eigenstate> block(Eigenstate named, IntFunction<Solution> lowest) {
        List<Level> known = lowest.apply(1).levels();
        List<Eigenstate> block = alike(named, known);
        boolean highest = block.get(block.size() - 1).term().equals(named.term());
        return highest && named.weight() < Level.SAFE
                ? alike(named, lowest.apply(known.size() + MORE).levels())
                : block;
    }

    private static List<Eigenstate> alike(Eigenstate one, List<Level> levels) {
        return levels.stream()
                .filter(level -> symmetries(level).equals(symmetries(one)))
                .map(Eigenstate.class::cast)
                .toList();
    }

    private static List<OptionalInt> symmetries(Level level) {
        return List.of(level.c(), level.h());
    }

    private static List<Integer> partners(List<Eigenstate> block, int rank) {
        return IntStream.rangeClosed(Math.max(0, rank - REACH), Math.min(block.size() - 1, rank + REACH))
                .filter(other -> other != rank
                        && Math.max(block.get(rank).weight(), block.get(other).weight()) < Level.SAFE)
                .boxed()
                .toList();
    }
}
