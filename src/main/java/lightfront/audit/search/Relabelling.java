package lightfront.audit.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lightfront.audit.compare.Comparison;
import lightfront.audit.compare.ComparisonPlan;
import lightfront.audit.compare.Instructions;
import lightfront.model.BadInputException;
import lightfront.problem.SolutionCache;
import lightfront.settings.Choices;
import lightfront.spectrum.Term;
import lightfront.table.Table;
import org.jspecify.annotations.Nullable;

/** Explains a table by its labels: each value that fails goes to a state that it fits and that no other row has. */
record Relabelling(Table table, Instructions instructions, List<Comparison> values, SolutionCache cache) {
    private static final int MAX_NAMED = 6;

    Optional<Cause> cause() {
        Set<List<Object>> taken = new HashSet<>();
        List<Comparison> failing = new ArrayList<>();
        for (Comparison value : values) {
            if (value.reproduced(cache)) {
                taken.add(claim(value, value.state(cache)));
            } else {
                failing.add(value);
            }
        }
        int explained = values.size() - failing.size();
        int shell = 1 + values.stream().mapToInt(Comparison::shell).max().orElse(1);
        Set<String> moves = new LinkedHashSet<>();
        for (Comparison value : failing) {
            for (Term term :
                    value.fittingStates(cache, value.problem().cost() > Hints.MAX_COST ? value.shell() : shell)) {
                if (taken.add(claim(value, term))) {
                    moves.add(value.entry().row() + " as " + value.text(term));
                    explained++;
                    break;
                }
            }
        }
        String change = "other labels ("
                + String.join(", ", moves.stream().limit(MAX_NAMED).toList())
                + (moves.size() > MAX_NAMED ? ", ...)" : ")");
        return moves.isEmpty() ? Optional.empty() : Optional.of(new Cause(change, explained, command(explained)));
    }

    private static List<Object> claim(Comparison value, @Nullable Term term) {
        return List.of(value.run(), value.quantity(), Optional.ofNullable(term));
    }

    /** Taking the terms for mere names matches the rows in order of mass, which does it if the table skips no state. */
    private String command(int explained) {
        try {
            Instructions byOrder = instructions.withColumns(table.mapping().replaceAll("(?<=^|,)term(?=,|$)", "row"));
            Table unlabelled = byOrder.open(table.source()).get(table.number(), true);
            List<Comparison> ranked = new ComparisonPlan(unlabelled, byOrder, Choices.NONE).ofModel();
            return Trial.of(Choices.NONE, ranked, cache).reproduced() >= explained
                    ? ShellCommand.of(table, byOrder)
                    : "";
        } catch (BadInputException noSuchMapping) {
            return "";
        }
    }
}
