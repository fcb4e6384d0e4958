package lightfront.table.value;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lightfront.spectrum.Term;

/** What a table says about a state: a whole term, or just some quantum numbers, as in 2P, ³S₁ or J^PC. */
public record StateLabel(Map<Part, Integer> parts) {
    public static final StateLabel NONE = new StateLabel(Map.of());

    /** No sector's lowest states reach beyond this shell. */
    private static final int LAST_SHELL = 24;

    /** A quantum number. */
    public enum Part {
        /** The shell. */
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

        int of(Term term) {
            return switch (this) {
                case N -> term.shell();
                case NODES -> term.shell() - term.orbital() - 1;
                case S -> term.spin();
                case L -> term.orbital();
                case J -> term.total();
                case P -> term.orbital() % 2 == 0 ? -1 : 1;
                case C -> term.chargeParity();
                case H -> term.tParity();
            };
        }

        String text(int value) {
            return (compareTo(P) >= 0 && value > 0 ? "+" : "") + value;
        }
    }

    public StateLabel {
        parts = Map.copyOf(parts);
    }

    public static StateLabel of(Term term) {
        return new StateLabel(
                Map.of(Part.N, term.shell(), Part.S, term.spin(), Part.L, term.orbital(), Part.J, term.total()));
    }

    public static StateLabel of(Part part, int value) {
        return new StateLabel(Map.of(part, value));
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    /** This label, and the other where this one is silent. */
    public StateLabel over(StateLabel other) {
        Map<Part, Integer> all = new EnumMap<>(Part.class);
        all.putAll(other.parts);
        all.putAll(parts);
        return new StateLabel(all);
    }

    public boolean contradicts(StateLabel other) {
        Optional<Term> known = term();
        return known.isPresent()
                ? !other.admits(known.get())
                : other.parts.entrySet().stream()
                        .anyMatch(part -> !part.getValue().equals(parts.getOrDefault(part.getKey(), part.getValue())));
    }

    public boolean admits(Term term) {
        return parts.entrySet().stream().allMatch(part -> part.getKey().of(term) == part.getValue());
    }

    /** The one term that it leaves, if it names the shell or the nodes. */
    public Optional<Term> term() {
        Integer orbital = parts.get(Part.L);
        Integer nodes = parts.get(Part.NODES);
        Integer shell =
                orbital != null && nodes != null ? parts.getOrDefault(Part.N, nodes + orbital + 1) : parts.get(Part.N);
        Integer spin = parts.get(Part.S);
        Integer total = parts.get(Part.J);
        if (shell != null && spin != null && orbital != null && total != null) {
            boolean exists =
                    spin <= 1 && orbital < shell && total >= Math.abs(orbital - spin) && total <= orbital + spin;
            return Optional.ofNullable(exists ? new Term(shell, spin, orbital, total) : null)
                    .filter(this::admits);
        }
        List<Term> left = shell == null || shell > LAST_SHELL
                ? List.of()
                : Term.upToShell(shell, 0).stream().filter(this::admits).toList();
        return left.size() == 1 ? Optional.of(left.get(0)) : Optional.empty();
    }

    /** The lowest shell up to which a sector has so many states of this kind; empty if it never has. */
    public Optional<Integer> shellHolding(int states, int jz) {
        for (int shell = 1; shell <= LAST_SHELL; shell++) {
            if (Term.upToShell(shell, jz).stream().filter(this::admits).count() >= states) {
                return Optional.of(shell);
            }
        }
        return Optional.empty();
    }

    @Override
    public String toString() {
        return term().map(Term::toString)
                .orElseGet(() -> new TreeMap<>(parts)
                        .entrySet().stream()
                                .map(part -> part.getKey() + "=" + part.getKey().text(part.getValue()))
                                .collect(Collectors.joining(" ")));
    }
}
