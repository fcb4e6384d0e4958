package lightfront.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lightfront.numerics.Digits;
import lightfront.observable.Estimate;
import lightfront.observable.Mass;
import lightfront.observable.MultipletWaves;
import lightfront.spectrum.Term;

/**
 * The 2J + 1 states of one term, at J_z = −J … J. They would have one mass if the model kept rotational symmetry.
 *
 * <pre>
 * M = √(Σ M²(J_z) / (2J + 1))        spread = max M(J_z) − min M(J_z)
 * </pre>
 *
 * @param members by J_z from 0, which is always there; those of negative J_z are their mirror images
 */
public record Multiplet(Term term, Map<Integer, Eigenstate> members) implements Level {

    public Multiplet {
        members = Map.copyOf(members);
    }

    /** Empty where the model has none, as a small basis may. */
    public Optional<Eigenstate> member(int jz) {
        return Optional.ofNullable(members.get(Math.abs(jz)));
    }

    /** The member at J_z = 0. */
    public Eigenstate central() {
        return Objects.requireNonNull(members.get(0));
    }

    /** The lowest J_z at which it has no member. */
    public OptionalInt gap() {
        return IntStream.rangeClosed(0, term.total())
                .filter(jz -> !members.containsKey(jz))
                .findFirst();
    }

    /** Those that it has, from J_z = −J to J. */
    public List<Eigenstate> all() {
        return IntStream.rangeClosed(-term.total(), term.total())
                .boxed()
                .flatMap(jz -> member(jz).stream())
                .toList();
    }

    /** The central member with the mean M² of all; empty if one is missing. */
    public Optional<Eigenstate> mean() {
        if (gap().isPresent() || term.total() == 0) {
            return Optional.of(central()).filter(any -> gap().isEmpty());
        }
        List<Estimate> eigenvalues = all().stream().map(Eigenstate::eigenvalue).toList();
        return Optional.of(central().at(Estimate.mean(eigenvalues)));
    }

    /** For the formulas of widths, with its mean mass or a given one. Empty if a member is missing. */
    public Optional<MultipletWaves> waves(Optional<Mass> given) {
        return mean().map(mean -> new MultipletWaves(
                term,
                given.orElseGet(mean::mass),
                all().stream().skip(term.total()).map(Eigenstate::wave).toList()));
    }

    /** Empty if a member is missing, or has no mass. */
    public Optional<Estimate> spread() {
        if (gap().isPresent() || all().stream().anyMatch(member -> member.massSquared() <= 0)) {
            return Optional.empty();
        }
        if (term.total() == 0) {
            return Optional.of(new Estimate(0, OptionalDouble.of(0)));
        }
        List<Estimate> shifts = all().stream().map(this::shift).toList();
        Estimate lowest = highest(shifts.stream().map(shift -> shift.times(-1)).toList());
        Estimate spread = highest(shifts).minus(lowest.times(-1));
        boolean bounded = shifts.stream().allMatch(shift -> shift.error().isPresent());
        return Optional.of(bounded ? spread : new Estimate(spread.value(), OptionalDouble.empty()));
    }

    /** M of a member less that of the central one, from the eigenvalues, with the error of the member alone. */
    private Estimate shift(Eigenstate member) {
        double mass = Math.sqrt(member.massSquared());
        double shift = (member.eigenvalue().value() - central().eigenvalue().value())
                / (mass + Math.sqrt(central().massSquared()));
        Estimate square = new Estimate(member.massSquared(), member.eigenvalue().error());
        return new Estimate(shift, square.root().error());
    }

    /** Within their errors, another one may be the highest. */
    private static Estimate highest(List<Estimate> values) {
        double top = values.stream().mapToDouble(Estimate::value).max().orElseThrow();
        return new Estimate(
                top,
                values.stream()
                        .mapToDouble(each -> each.value() - top + each.error().orElse(0))
                        .max());
    }

    /** That of its least pure member. */
    @Override
    public double weight() {
        return all().stream().mapToDouble(Eigenstate::weight).min().orElseThrow();
    }

    @Override
    public OptionalInt c() {
        return central().c();
    }

    @Override
    public OptionalInt h() {
        return OptionalInt.empty();
    }

    /** By mean mass. One without a mean stands where its central member does. */
    static Comparator<Multiplet> byMass() {
        return Comparator.comparingDouble(
                each -> each.mean().orElse(each.central()).eigenvalue().value());
    }

    /** Why it has no mean, if it has none. */
    public Optional<String> whyNoMean(Problem problem) {
        return gap().stream()
                .mapToObj(jz -> problem.scheme().text(term) + " has no mean, since it lacks its member at J_z = " + jz
                        + ": "
                        + (jz > Problem.MAX_JZ ? "the limit of J_z is " + Problem.MAX_JZ : problem.whyMissing()))
                .findFirst();
    }

    /** What a user should know before quoting the means of some multiplets, one sentence each. */
    static List<String> warnings(List<Multiplet> multiplets, Problem problem) {
        List<String> warnings = new ArrayList<>();
        multiplets.forEach(each -> each.whyNoMean(problem).ifPresent(warnings::add));
        List<Multiplet> mixed = multiplets.stream()
                .filter(each -> each.isMixture() && each.gap().isEmpty())
                .toList();
        if (!mixed.isEmpty()) {
            warnings.add(mixed.stream()
                            .map(each -> problem.scheme().text(each.term))
                            .collect(Collectors.joining(
                                    ", ",
                                    mixed.size() == 1 ? "a member of " : "a member of each of ",
                                    " is a mixture in which its term has a weight below "))
                    + Digits.fixed(MIXED, 2)
                    + ", so it may belong to another multiplet; the mean and the spread are in doubt");
        }
        return warnings;
    }
}
