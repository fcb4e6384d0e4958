package lightfront.release;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** What the jar of one release wrote. These files never change; their README says how they were made. */
record Release(String version) {
    static final List<Release> ALL = List.of(new Release("1.0.0"), new Release("1.1.0"), new Release("1.2.0"));

    /** For each release, each of its items after the release itself. */
    static Stream<Arguments> each(Function<Release, Stream<Object[]>> items) {
        return ALL.stream()
                .flatMap(release -> items.apply(release)
                        .map(item -> Arguments.of(Stream.concat(Stream.of(release), Stream.of(item))
                                .toArray())));
    }

    Path folder() {
        return Path.of("src", "test", "resources", "stored", version);
    }

    List<String> lines(String name) {
        try {
            return Files.readAllLines(folder().resolve(name));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    List<String> namesIn(String folder) {
        return Stream.of(folder().resolve(folder).toFile().list()).sorted().toList();
    }

    /** The flags that resume a stored sweep. The first two releases varied the cutoff alone. */
    String flagsOf(String file) {
        String name = file.replaceFirst("\\..*", "");
        return entry("sweeps.txt", name)
                .orElseGet(() -> " --vary cutoff --values 1,2,0.5"
                        + entry("models.txt", name).orElseGet(() -> modelNamed(name)));
    }

    private Optional<String> entry(String list, String name) {
        return Files.exists(folder().resolve(list))
                ? lines(list).stream()
                        .filter(line -> line.startsWith(name + " "))
                        .findFirst()
                        .map(line -> line.substring(name.length()))
                : Optional.empty();
    }

    /** The first release has the model in the file's name. */
    private static String modelNamed(String name) {
        String method = name.split("-", 2)[0];
        return (method.equals("spectral") ? " --tolerance 1e-5" : " --n1 5 --n2 5 --method " + method)
                + (name.contains("annihilation") ? " --annihilation" : "");
    }

    @Override
    public String toString() {
        return version;
    }
}
