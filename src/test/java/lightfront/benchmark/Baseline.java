package lightfront.benchmark;

import java.util.Arrays;
import java.util.stream.IntStream;
import lightfront.model.Binding;
import lightfront.model.Model;
import lightfront.model.Parameters;
import lightfront.solver.Block;
import lightfront.solver.Method;
import lightfront.solver.grid.GridHamiltonian;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The thesis's way, as a whole process: the 21×21 matrix without symmetry blocks, fully decomposed by EJML on one thread.
 * It skips the smaller grid of the error estimate and the naming, which the product's times include.
 */
public final class Baseline {
    private Baseline() {}

    /** The arguments are J_z and whether there is annihilation. */
    public static void main(String[] arguments) {
        System.setProperty("java.util.concurrent.ForkJoinPool.common.parallelism", "0");
        Model model =
                Model.of(new Parameters(0.3, 1, Integer.parseInt(arguments[0]), Boolean.parseBoolean(arguments[1])));
        double[] eigenvalues = decompose(new GridHamiltonian(model, Method.thesis(21, 21)).matrix(Block.WHOLE));
        Arrays.stream(eigenvalues)
                .limit(35)
                .forEach(value -> System.out.println(Binding.coefficient(value, model.alpha())));
    }

    static double[] decompose(double[][] matrix) {
        var solver = DecompositionFactory_DDRM.eig(matrix.length, true, true);
        if (!solver.decompose(new DMatrixRMaj(matrix))) {
            throw new IllegalStateException("EJML did not converge");
        }
        return IntStream.range(0, matrix.length)
                .mapToDouble(i -> solver.getEigenvalue(i).real)
                .sorted()
                .toArray();
    }
}
