package lightfront.settings;

import java.util.Optional;
import java.util.OptionalInt;
import lightfront.observable.Unit;
import lightfront.problem.AllSectors;
import lightfront.problem.Problem;

/**
 * The settings that every system has, by which the tools know them. Where a system keeps a value in a place of its own,
 * its catalogue says so with {@link Setting#again}.
 */
public final class SharedSettings {

    /** The value of {@link #JZ} that stands for whole multiplets. */
    public static final String ALL = "all";

    public static final Setting<Double> ALPHA = Setting.named("alpha", Syntax.NUMBER)
            .spelled("(α|alpha)(s(\\(0\\))?)?|(strong)?coupling(constant|alpha|α)?")
            .shownAs("α")
            .sweptAs("coupling α")
            .help("A", "The coupling, such as 0.3 or 1/137.036; for mesons alpha_s(0)")
            .unbound();

    public static final Setting<OptionalInt> JZ = Setting.named("jz", Syntax.wholeNumberOr(ALL))
            .spelled("mj|j3|jzsector|sectorjz")
            .usually("0", "1", "2", "3", ALL)
            .shownAs("Jz")
            .sweptAs("Jz (ħ)")
            .help(
                    "N|all",
                    "The angular momentum J_z along the light front's axis, from -10 to 10. With all, each level is a whole"
                            + " multiplet, with the mean and the spread of its masses")
            .byDefault(OptionalInt.of(0))
            .in(
                    Problem.class,
                    now -> Optional.of(now.isOfMultiplets() ? OptionalInt.empty() : OptionalInt.of(now.jz())),
                    (now, jz) -> jz.isPresent() ? now.inSector(jz.getAsInt()) : new AllSectors(now));

    /** No table can name it, since there "tolerance" means that of the comparison. */
    public static final Setting<Double> TOLERANCE = Setting.named("tolerance", Syntax.NUMBER)
            .help(
                    "T",
                    "The error for the solver to reach: in B, or in a meson's mass. Default: 1e-8, but 1e-6 for mesons and with --cutoff inf")
            .unbound();

    public static final Setting<Unit> UNIT = Setting.named("unit", Masses.UNIT)
            .help(
                    "UNIT",
                    "Repeat energies in eV, keV, MeV, GeV, Hz, MHz or GHz. Positronium needs --mass for that, and then has MeV by default")
            .unbound();

    /** A table cannot call it "masses", as its shorter flag does, since there that word means the levels. */
    public static final Setting<Boolean> WIDTH_MASSES = Setting.named("width-masses", Masses.MODEL_OR_MEASURED)
            .shownAs("masses in the widths")
            .help(
                    "model|measured",
                    "Named mesons: the masses from which widths take the photon's energy and their other factors of M")
            .unbound();

    private SharedSettings() {}
}
