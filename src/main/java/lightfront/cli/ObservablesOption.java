package lightfront.cli;

import lightfront.problem.Refinement;
import picocli.CommandLine.Option;

/** The flag that asks for decay constants and widths. */
final class ObservablesOption {
    @Option(
            names = "--observables",
            order = 25,
            description =
                    "Add decay constants. Positronium also gets its widths into two photons and into a lighter pair, and with --mass its lifetimes.")
    private boolean wanted;

    Refinement refinement() {
        return wanted ? Refinement.OBSERVABLES : Refinement.NONE;
    }
}
