package lightfront.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import lightfront.problem.Quantities;
import lightfront.problem.Quantity;
import lightfront.problem.Selection;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that pick what is given besides the masses. Their help comes from the declarations. */
final class QuantityOptions {
    private final Quantities quantities;
    private final OptionSpec picked;

    @Option(
            names = "--observables",
            order = 25,
            description =
                    "Add all that follows from the wavefunction of one state, such as decay constants and widths.")
    private boolean observables;

    QuantityOptions(Quantities quantities) {
        this.quantities = quantities;
        List<Quantity> results =
                quantities.all().stream().filter(Quantity::isResult).toList();
        this.picked = OptionSpec.builder("--quantities")
                .order(26)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .splitRegex(",")
                .paramLabel("FIELD")
                .completionCandidates(results.stream().map(Quantity::field).toList())
                .description("Add these fields, and compute no others: "
                        + results.stream().map(QuantityOptions::item).collect(Collectors.joining(", "))
                        + ". Not every system has each.")
                .build();
    }

    private static String item(Quantity quantity) {
        return quantity.field()
                + (quantity.is(Quantity.Trait.AT_TRANSFER) ? "(Q2)" : "")
                + (quantity.states() == 2 ? " (of two states)" : "");
    }

    @Spec
    void declareIn(CommandSpec command) {
        if (command.findOption("--quantities") == null) {
            command.addOption(picked);
        }
    }

    /** @param more fields that another flag stands for */
    Selection selection(List<String> more) {
        List<String> fields = new ArrayList<>(Objects.requireNonNullElse(picked.getValue(), List.of()));
        fields.addAll(more);
        return new Selection(quantities, observables, fields);
    }
}
