package lightfront.table.remark;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import lightfront.problem.Quantity;
import lightfront.table.heading.QuantityNames;
import lightfront.table.value.Printed;
import lightfront.table.value.Refusal;

/** The lines of a file that instruct the audit, such as {@code # tolerance: 1e-6}. */
public final class Directives {
    public static final Directives NONE = new Directives();

    /** The key under which our own output gives the solver's tolerance. No line of a file has it. */
    public static final String SAVED_TOLERANCE = "saved tolerance";

    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, Double> tolerances = new HashMap<>();

    private Directives() {}

    public Directives(Map<String, Surroundings.Directive> lines, QuantityNames names) {
        lines.entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getValue().line()))
                .forEach(entry -> add(entry.getKey(), entry.getValue(), names));
    }

    private void add(String key, Surroundings.Directive directive, QuantityNames names) {
        texts.put(key, directive.value());
        if (key.startsWith("tolerance")) {
            String of = key.substring("tolerance".length());
            double tolerance = Refusal.at(directive.line(), "", () -> Printed.parseTolerance(directive.value()));
            tolerances.put(names.named(of).map(Quantity::toString).orElse(of), tolerance);
        }
    }

    public Optional<String> text(String key) {
        return Optional.ofNullable(texts.get(key)).filter(text -> !text.isEmpty());
    }

    /** The value of {@code # tolerance: ...}, or with a suffix, of a line such as {@code # tolerance C_hf: ...}. */
    public OptionalDouble tolerance(String suffix) {
        Double tolerance = tolerances.get(suffix);
        return tolerance == null ? OptionalDouble.empty() : OptionalDouble.of(tolerance);
    }
}
