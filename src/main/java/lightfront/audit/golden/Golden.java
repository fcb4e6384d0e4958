package lightfront.audit.golden;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lightfront.audit.Errata;
import lightfront.audit.Erratum;
import lightfront.audit.Grade;
import lightfront.document.Source;
import lightfront.files.FileFailure;
import lightfront.model.BadInputException;

/**
 * The files of a folder shaped like golden/, each part in the order of its names.
 *
 * @param published the numbers of one publication, which the model tests
 * @param reference values from other programs, which test the solver
 */
public record Golden(Optional<About> about, List<Source> published, List<Source> reference, List<Erratum> errata) {
    private static final String BUNDLED = "lightfront/golden";
    private static final String ABOUT = "about.txt";
    static final List<String> PARTS = List.of("published", "reference", "errata");

    public static Golden read(Path folder) {
        List<Source> published = sources(folder, "published");
        StrayFiles.refuse(
                folder,
                PARTS.stream()
                        .flatMap(part -> filesIfAny(folder, part).stream())
                        .toList());
        if (published.isEmpty()) {
            throw new BadInputException(folder.resolve("published") + " holds no table");
        }
        return new Golden(
                isThere(folder.resolve(ABOUT))
                        ? Optional.of(About.read(source(ABOUT, folder.resolve(ABOUT))))
                        : Optional.empty(),
                published,
                sourcesIfAny(folder, "reference"),
                sourcesIfAny(folder, "errata").stream()
                        .map(source -> Errata.read(source.name().replaceAll("^errata/|\\.[a-z]+$", ""), source))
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

    /** That version wrote no number into a folder. It shows by errata without grades, and by nothing of later ones. */
    boolean hasFormatOfFirstRelease() {
        return about.isEmpty()
                && reference.isEmpty()
                && !errata.isEmpty()
                && errata.stream().allMatch(erratum -> erratum.grade() == Grade.UNGRADED);
    }

    /** So is a link that leads nowhere, which must be refused and not taken for an absent part. */
    private static boolean isThere(Path path) {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }

    private static List<Source> sourcesIfAny(Path folder, String part) {
        return isThere(folder.resolve(part)) ? sources(folder, part) : List.of();
    }

    private static List<Source> sources(Path folder, String part) {
        return files(folder, part).stream()
                .map(file -> source(part + "/" + file.getFileName(), file))
                .sorted(Comparator.comparing(Source::name))
                .toList();
    }

    private static List<Path> filesIfAny(Path folder, String part) {
        return isThere(folder.resolve(part)) ? files(folder, part) : List.of();
    }

    private static List<Path> files(Path folder, String part) {
        try (Stream<Path> files = Files.list(folder.resolve(part))) {
            return files.filter(file -> !file.getFileName().toString().matches("\\..*|README.*|.*~"))
                    .toList();
        } catch (IOException failure) {
            throw new BadInputException("cannot read " + folder.resolve(part) + ": " + FileFailure.reason(failure));
        }
    }

    /** Named relative to the folder, so that reports do not depend on where it lies. */
    private static Source source(String name, Path file) {
        return new Source(name, Source.of(file).text());
    }
}
