package lightfront.thesis.mesonix;

import java.util.Map;
import lightfront.document.Source;
import lightfront.model.BadInputException;
import lightfront.model.Model;
import lightfront.model.Parameters;
import lightfront.solver.Method;

/**
 * The thirteen fields of Input_mes.dat.
 *
 * @param mass the fermion mass, in the unit of the cutoff
 * @param test bits that ask for extra files, or for the matrix without its symmetries
 * @param anni anything but 0 switches annihilation on; the log repeats it as it is given
 * @param countertermsOnly the field trix
 * @param directory put before every file name as it stands, so it normally ends in a slash
 */
public record Input(
        double mass,
        double cutoff,
        double alpha,
        int test,
        int jz,
        int anni,
        int n1,
        int n2,
        int eigenvalues,
        boolean countertermsOnly,
        String directory,
        String id,
        boolean eigenfunctions) {
    static final int MAX_EIGENVALUES = 100_000;

    private static final int GAUSS_POINTS_BIT = 1;
    private static final int BLOCK_FILES_BIT = 4;
    private static final int NO_SYMMETRY_BITS = 4096 | 16384;

    private static final Map<String, String> LABEL_OF_PARAMETER =
            Map.of("alpha", "coupling", "cutoff", "cut-off/fermion_mass", "jz", "J_z", "n1", "N1", "n2", "N2");

    public static Input read(Source source) {
        InputFields fields = InputFields.of(source);
        Input input = new Input(
                fields.number("fermion_mass"),
                fields.number("cut-off"),
                fields.number("coupling"),
                fields.whole("test"),
                fields.whole("J_z"),
                fields.whole("Anni"),
                fields.whole("N1"),
                fields.whole("N2"),
                fields.whole("number_EV"),
                fields.whole("trix") != 0,
                fields.name("default_directory"),
                fields.name("special_id"),
                fields.whole("print_EF") > 0);
        if (!(input.mass >= 1e-100 && input.mass <= 1e100)) {
            throw source.error("fermion_mass must be positive, between 1e-100 and 1e100");
        }
        if (input.eigenvalues < 0 || input.eigenvalues > MAX_EIGENVALUES) {
            throw source.error("number_EV must be between 0 and " + MAX_EIGENVALUES);
        }
        if (input.id.contains("/")) {
            throw source.error("special_id is part of a file name and cannot hold a slash");
        }
        try {
            input.model();
            input.method();
        } catch (BadInputException refusal) {
            String name = String.valueOf(refusal.parameter());
            throw source.error(LABEL_OF_PARAMETER.getOrDefault(name, name)
                    + refusal.getMessage().substring(name.length()));
        }
        return input;
    }

    /** In units of the fermion mass. */
    Model model() {
        return Model.of(new Parameters(alpha, cutoff / mass, jz, anni != 0));
    }

    Method.Grid method() {
        return Method.thesis(n1, n2);
    }

    boolean wantsGaussPoints() {
        return (test & GAUSS_POINTS_BIT) != 0;
    }

    boolean wantsBlockFiles() {
        return (test & BLOCK_FILES_BIT) != 0;
    }

    boolean asksForSymmetries() {
        return (test & NO_SYMMETRY_BITS) == 0;
    }

    /** Whether the output has the form of the four (C, H) blocks. */
    boolean symmetric() {
        return jz == 0 && asksForSymmetries();
    }
}
