package lightfront.audit;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import lightfront.files.FileFailure;
import lightfront.model.BadInputException;
import lightfront.table.Source;

/** The files of a folder shaped like golden/: published tables and errata, each in the order of their names. */
public record Golden(List<Source> published, List<Erratum> errata) {
    private static final String BUNDLED = "lightfront/golden";

    public static Golden read(Path folder) {
        List<Source> published = sources(folder, "published");
        if (published.isEmpty()) {
            throw new BadInputException(folder.resolve("published") + " holds no table");
        }
        List<Source> errata = Files.exists(folder.resolve("errata")) ? sources(folder, "errata") : List.of();
        return new Golden(
                published,
                errata.stream()
                        .map(source -> Erratum.read(source.name().replaceAll("^errata/|\\.[a-z]+$", ""), source))
                        .toList());
    }

    /** The copy that is built into the jar. */
    public static Golden bundled() {
        try {
            return inClassPath(Path.of(Golden.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()));
        } catch (URISyntaxException | IOException failure) {
            throw new IllegalStateException("the built-in golden data cannot be read", failure);
        }
    }

    /** From a folder of classes or a jar. */
    static Golden inClassPath(Path entry) throws IOException {
        if (Files.isDirectory(entry)) {
            return read(entry.resolve(BUNDLED));
        }
        try (FileSystem jar = FileSystems.newFileSystem(entry)) {
            return read(jar.getPath(BUNDLED));
        }
    }

    /** Named relative to the folder, so that reports do not depend on where it lies. */
    private static List<Source> sources(Path folder, String part) {
        try (Stream<Path> files = Files.list(folder.resolve(part))) {
            return files.filter(file -> !file.getFileName().toString().matches("\\..*|README.*|.*~"))
                    .map(file -> new Source(
                            part + "/" + file.getFileName(), Source.of(file).text()))
                    .sorted(Comparator.comparing(Source::name))
                    .toList();
        } catch (IOException failure) {
            throw new BadInputException("cannot read " + folder.resolve(part) + ": " + FileFailure.reason(failure));
        }
    }
}
