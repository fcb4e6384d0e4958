package lightfront.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lightfront.audit.compare.Instructions;
import lightfront.document.Source;
import lightfront.meson.MeasuredMasses;
import lightfront.meson.Quarkonium;
import lightfront.spectrum.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MeasuredMassesTest {
    @ParameterizedTest
    @EnumSource
    void theProgramHasThoseOfTheExampleTables(Quarkonium system) throws IOException {
        Map<Term, Double> masses = new HashMap<>();
        for (String ending : List.of(".csv", "-unfitted.csv")) {
            Path file = Path.of("examples", system + ending);
            if (Files.exists(file)) {
                FitData.of(new Source(file.toString(), Files.readString(file)), Instructions.NONE, List.of())
                        .values()
                        .forEach(value -> masses.put(value.term(), value.printed() / value.factor()));
            }
        }
        assertThat(MeasuredMasses.of(system)).isEqualTo(masses);
    }
}
