package lightfront.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import lightfront.model.BadInputException;

/** Writes a file so that a reader, a crash or a full disk finds either all of the old content or all of the new. */
public final class AtomicFile {
    private AtomicFile() {}

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path file, byte[] bytes) {
        requireWritable(file);
        try {
            if (isDevice(file)) {
                Files.write(file, bytes, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), bytes);
            }
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        }
    }

    /** Adds to the end of a file, which need not exist. */
    public static void append(Path file, String text) {
        byte[] added = text.getBytes(StandardCharsets.UTF_8);
        try {
            byte[] old = Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
            byte[] both = Arrays.copyOf(old, old.length + added.length);
            System.arraycopy(added, 0, both, old.length, added.length);
            write(file, both);
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        }
    }

    public static void createFolders(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw cannotWrite(folder, failure);
        }
    }

    /** Refuses a place that cannot be written, before a long calculation is spent on it. */
    public static void requireWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new BadInputException("cannot write " + file + ": it is a folder");
        }
        if (!Files.isDirectory(folder)) {
            throw cannotWrite(file, new NoSuchFileException(folder.toString()));
        }
        if ((Files.exists(file) && !Files.isWritable(file)) || (!isDevice(file) && !Files.isWritable(folder))) {
            throw cannotWrite(file, new AccessDeniedException(file.toString()));
        }
    }

    /** Whether two names, which need not exist yet, lead to one file. */
    public static boolean isSame(Path first, Path second) {
        try {
            return Files.isSameFile(first, second);
        } catch (IOException notBothThere) {
            return first.toAbsolutePath()
                    .normalize()
                    .equals(second.toAbsolutePath().normalize());
        }
    }

    /** A pipe, a terminal or an open descriptor such as /dev/stdout, which renaming would destroy. */
    public static boolean isDevice(Path file) {
        Path absolute = file.toAbsolutePath();
        return Files.exists(file)
                && (!Files.isRegularFile(file) || absolute.startsWith("/dev/stdout") || absolute.startsWith("/dev/fd"));
    }

    private static void replace(Path file, byte[] bytes) throws IOException {
        Path draft =
                file.resolveSibling(".positronium-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
        draft.toFile().deleteOnExit();
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                ByteBuffer buffer = ByteBuffer.wrap(bytes);
                while (buffer.hasRemaining()) {
                    channel.write(buffer);
                }
                channel.force(true);
            }
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static BadInputException cannotWrite(Path file, IOException failure) {
        return new BadInputException("cannot write " + file + ": " + FileFailure.reason(failure));
    }
}
