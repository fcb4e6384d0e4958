package lightfront.cli;

import lightfront.problem.Refinement;
import picocli.CommandLine.Option;

/** The flag that asks for decay constants and widths. */
final class ObservablesOption {
    @Option(
            names = "--observables",
            order = 25,
            description =
                    "Add decay constants, two-photon widths and pair widths, each to 1e-6 of its value; with --mass, lifetimes too.")
    private boolean wanted;

    Refinement refinement() {
        return wanted ? Refinement.OBSERVABLES : Refinement.NONE;
    }
}
