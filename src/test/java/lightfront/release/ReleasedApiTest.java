package lightfront.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program that was written against a release still compiles and links. */
class ReleasedApiTest {
    @ParameterizedTest
    @CsvSource({"1.0.0,12", "1.1.0,36", "1.2.0,46"})
    void everyReleasedSignatureRemains(String version, int count) throws ClassNotFoundException {
        List<String> missing = new ArrayList<>(new Release(version).lines("api.txt"));
        List<String> types = missing.stream()
                .map(line -> line.split("[ $]", 2)[0])
                .distinct()
                .toList();
        assertThat(types).hasSize(count);
        missing.removeAll(Signatures.of(types));
        // The manual does not list errata as API, since only a check shows them. They keep their constructors and
        // methods.
        missing.removeIf(line -> line.matches("lightfront\\.audit\\.Erratum\\S* has components .*"));
        assertThat(missing).isEmpty();
    }
}
