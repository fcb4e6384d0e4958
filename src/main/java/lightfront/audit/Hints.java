package lightfront.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lightfront.calculation.SpectrumCache;
import lightfront.model.BadInputException;
import lightfront.model.Model;
import lightfront.solver.Method;
import lightfront.spectrum.State;
import lightfront.table.Quantity;

/** Says what a value that does not match would match: another state, the other setting of annihilation, another method. */
final class Hints {
    /** Each costs up to four more runs, so a table that is wrong throughout gets hints for its first runs only. */
    private static final int MAX_RUNS = 6;

    private final SpectrumCache spectra;
    private final Set<Item.Run> explained = new HashSet<>();

    Hints(SpectrumCache spectra) {
        this.spectra = spectra;
    }

    /** @param shell the highest that the table needs of the item's run */
    String explain(Item item, int shell) {
        if (!explained.contains(item.run()) && explained.size() >= MAX_RUNS) {
            return "";
        }
        explained.add(item.run());
        List<String> hints = new ArrayList<>();
        otherState(item, shell).ifPresent(state -> hints.add("the value belongs to " + state.term()));
        Model model = item.run().model();
        if (matches(
                item,
                new Item.Run(
                        model.withAnnihilation(!model.annihilation()),
                        item.run().method()),
                shell)) {
            hints.add("it would match " + (model.annihilation() ? "without" : "with") + " annihilation");
        }
        // With an explanation in hand, a slow and loose match on another method would only blur it.
        for (Method method : hints.isEmpty() ? otherMethods(item.run().method()) : List.<Method>of()) {
            if (matches(item, new Item.Run(model, method), shell)) {
                hints.add("it would match with --method " + method.name()
                        + (method instanceof Method.Grid grid ? " --n1 " + grid.n1() + " --n2 " + grid.n2() : ""));
            }
        }
        return String.join("; ", hints);
    }

    private Optional<State> otherState(Item item, int shell) {
        double printed = item.entry().printed().value();
        Quantity quantity = item.entry().quantity();
        if (quantity == Quantity.HYPERFINE) {
            return Optional.empty();
        }
        return spectra.upToShell(item.run().model(), item.run().method(), shell + 1).states().stream()
                .filter(state -> {
                    Level level = Level.of(state, quantity);
                    return Check.agree(printed, level.value(), item.allowed(level));
                })
                .min(Comparator.comparingDouble(
                        state -> Math.abs(Level.of(state, quantity).value() - printed)));
    }

    private static List<Method> otherMethods(Method used) {
        Method.Grid grid =
                used instanceof Method.Grid own ? own : Method.grid(Method.DEFAULT_POINTS, Method.DEFAULT_POINTS);
        return Stream.<Method>of(
                        Method.spectral(Method.DEFAULT_TOLERANCE),
                        Method.grid(grid.n1(), grid.n2()),
                        Method.thesis(grid.n1(), grid.n2()))
                .filter(method -> !method.name().equals(used.name()))
                .toList();
    }

    private boolean matches(Item item, Item.Run run, int shell) {
        try {
            spectra.upToShell(run.model(), run.method(), shell);
            return item.with(run).reproduced(spectra);
        } catch (BadInputException outOfReach) {
            // A run that the user did not ask for must not end the audit.
            return false;
        }
    }
}
