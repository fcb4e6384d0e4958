package lightfront.audit.golden;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import lightfront.document.text.DataFile;
import lightfront.files.FileFailure;
import lightfront.model.BadInputException;

/** Finds the golden files of a folder that lie where the audit does not read them, and so would pass unseen. */
final class StrayFiles extends SimpleFileVisitor<Path> {
    private static final int HEADER_BYTES = 1 << 16;
    private static final int MAX_NAMED = 5;

    /** One of these keys marks a golden file. */
    private static final Set<String> OWN_KEYS = Set.of("table", "rows", "certainty");
    /** Other files have one of these too, so it takes two. */
    private static final Set<String> COMMON_KEYS =
            Set.of("kind", "source", "reason", "figure", "title", "grade", "where", "cause", "evidence");

    /** Where programs keep earlier versions of the files. */
    private static final String HISTORY = "\\.(git|hg|svn|jj|history|ipynb_checkpoints)";
    /** "references", "Published" or "erratum". */
    private static final String LIKE_A_PART = "(publish(ed)?|publications?|refs?|references?|errat(a|as|um|ums))";

    private final Path folder;
    private final List<Path> read;
    private final List<String> strays = new ArrayList<>();

    private StrayFiles(Path folder, List<Path> read) {
        this.folder = folder;
        this.read = read;
    }

    /** @param read the files that the audit reads */
    static void refuse(Path folder, List<Path> read) {
        StrayFiles search = new StrayFiles(folder, read);
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, search);
        } catch (IOException failure) {
            throw new BadInputException("cannot search " + folder + ": " + FileFailure.reason(failure));
        }
        int count = search.strays.size();
        if (count > 0) {
            throw new BadInputException(
                    search.strays.stream().sorted().limit(MAX_NAMED).collect(Collectors.joining(", "))
                            + (count > MAX_NAMED ? " and " + (count - MAX_NAMED) + " more" : "")
                            + (count > 1 ? " look like golden files" : " looks like a golden file")
                            + ", and would not be checked; the audit reads the files in "
                            + String.join("/, ", Golden.PARTS) + "/, except those named .*, README* or *~");
        }
    }

    @Override
    public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
        return name(directory).matches(HISTORY) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
        if (attributes.isRegularFile() && !read.contains(file) && looksGolden(file) && !isCopy(file)) {
            strays.add(folder.relativize(file).toString());
        }
        return FileVisitResult.CONTINUE;
    }

    /** A loop of links leads to nothing new, and a folder that is closed to us is none of the audit's. */
    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
        return FileVisitResult.CONTINUE;
    }

    /** A table needs no more header than its parameters, which is enough in a folder that is named almost right. */
    private boolean looksGolden(Path file) throws IOException {
        Set<String> keys = Files.isReadable(file) ? DataFile.openingKeys(start(file)) : Set.of();
        boolean inMisnamedPart = name(folder.relativize(file).getName(0))
                .toLowerCase(Locale.ROOT)
                .matches(LIKE_A_PART);
        return keys.stream().anyMatch(OWN_KEYS::contains)
                || keys.stream().filter(COMMON_KEYS::contains).count() > 1
                || (inMisnamedPart && (keys.contains("alpha") || keys.contains("system")));
    }

    /** The keys are ASCII, so they show in any encoding once the other bytes are gone. */
    private static String start(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEADER_BYTES), ISO_8859_1).replaceAll("[\\x00\\x80-\\xFF]", "");
        }
    }

    /** An editor's backup of a file that is read, or the same bytes as one. */
    private boolean isCopy(Path file) throws IOException {
        if (read.contains(file.resolveSibling(name(file).replaceFirst("~$", "")))) {
            return true;
        }
        for (Path original : read) {
            if (Files.isRegularFile(original) && Files.mismatch(original, file) < 0) {
                return true;
            }
        }
        return false;
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName());
    }
}
