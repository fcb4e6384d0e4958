package lightfront.solver.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lightfront.model.Model;
import lightfront.solver.Block;
import lightfront.solver.Method;
import org.junit.jupiter.api.Test;

class DiagonalCacheTest {
    @Test
    void aSharedDiagonalChangesNoBitOfAnyMatrix() {
        DiagonalCache shared = new DiagonalCache();
        Method.Grid grid = Method.grid(3, 3);
        for (Model plain :
                List.of(Model.of(0.3, 1), Model.of(0.3, 2), Model.of(0.3, 1).withJz(1))) {
            for (Model model : List.of(plain, plain.withAnnihilation(true))) {
                for (Method.Grid method : List.of(
                        Method.thesis(3, 3),
                        grid,
                        grid.withCounterterm(Method.Counterterm.SHARED),
                        grid.withPoints(3, 2))) {
                    assertThat(new GridHamiltonian(model, method, shared).matrix(Block.WHOLE))
                            .as("%s by %s", model, method)
                            .isDeepEqualTo(new GridHamiltonian(model, method).matrix(Block.WHOLE));
                }
            }
        }
    }
}
