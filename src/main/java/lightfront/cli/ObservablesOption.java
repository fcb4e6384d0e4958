package lightfront.cli;

import lightfront.observable.Observable;
import lightfront.solver.Goal;
import picocli.CommandLine.Option;

/** The flag that asks for decay constants and widths. */
final class ObservablesOption {
    @Option(
            names = "--observables",
            order = 25,
            description =
                    "Add decay constants, two-photon widths and pair widths, each to 1e-6 of its value; with --mass, lifetimes too.")
    private boolean wanted;

    Goal.Source goals() {
        return wanted ? Observable.GOALS : Goal.NONE;
    }
}
