package lightfront.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A program that was written against a release still compiles and links. */
class ReleasedApiTest {
    @Test
    void everyReleasedSignatureRemains() throws IOException, ClassNotFoundException {
        List<String> missing = new ArrayList<>(Release.lines("api.txt"));
        List<String> types = missing.stream()
                .map(line -> line.split("[ $]", 2)[0])
                .distinct()
                .toList();
        assertThat(types).hasSize(12);
        missing.removeAll(Signatures.of(types));
        assertThat(missing).isEmpty();
    }
}
