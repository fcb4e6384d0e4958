package lightfront.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What the jar of release 1.0.0 wrote. These files never change; their README says how they were made. */
final class Release {
    static final Path FILES = Path.of("src", "test", "resources", "stored", "1.0.0");

    private Release() {}

    static List<String> lines(String name) throws IOException {
        return Files.readAllLines(FILES.resolve(name));
    }

    static List<String> namesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(FILES.resolve(folder))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
