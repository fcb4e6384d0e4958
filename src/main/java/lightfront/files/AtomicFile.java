package lightfront.files;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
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
import java.util.Optional;
import lightfront.model.BadInputException;

/** Writes a file so that a reader, a crash or a full disk finds either all of the old content or all of the new. */
public final class AtomicFile {
    private AtomicFile() {}

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** A link stays a link, and a device or an open descriptor is written to, not replaced. */
    public static void write(Path file, byte[] bytes) {
        Target target = writable(file);
        try {
            if (target.isDevice()) {
                send(target, bytes);
            } else {
                replace(target.path(), bytes);
            }
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        }
    }

    /**
     * Adds all of a text, or none of it, to the end of a file that need not exist. Processes take turns by a lock on
     * the file, and threads, which share that lock, by being synchronized.
     */
    public static synchronized void append(Path file, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        Target target = writable(file);
        try {
            if (target.isDevice()) {
                send(target, bytes);
            } else {
                extend(target.path(), bytes);
            }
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
        writable(file);
    }

    /** Whether two names, which need not exist yet, lead to one file. */
    public static boolean isSame(Path first, Path second) {
        try {
            return Files.isSameFile(first, second);
        } catch (IOException notBothThere) {
            return target(first).isPresent() && target(first).equals(target(second));
        }
    }

    /** A pipe, a terminal or an open descriptor such as /dev/stderr, which can be neither replaced nor read back. */
    public static boolean isDevice(Path file) {
        return target(file).filter(Target::isDevice).isPresent();
    }

    /** Whether this is one of the names of standard output, such as /dev/stdout. */
    public static boolean isStandardOutput(Path file) {
        return target(file).filter(target -> target.isDescriptor(1)).isPresent();
    }

    private static Optional<Target> target(Path file) {
        try {
            return Optional.of(Target.of(file));
        } catch (IOException leadsNowhere) {
            return Optional.empty();
        }
    }

    private static Target writable(Path file) {
        try {
            Target target = Target.of(file);
            Path path = target.path();
            Path folder = path.getParent();
            if (folder == null || Files.isDirectory(path)) {
                throw new IOException("it is a folder");
            }
            if (!Files.isDirectory(folder)) {
                throw new NoSuchFileException(folder.toString());
            }
            if (target.isDescriptor() && !target.isOpenForWriting()) {
                throw new IOException("it is not open for writing");
            }
            boolean readOnly = Files.exists(path) && !Files.isWritable(path);
            boolean noRoomForDraft = !target.isDevice() && !Files.isWritable(folder);
            if (!target.isDescriptor() && (readOnly || noRoomForDraft)) {
                throw new AccessDeniedException(file.toString());
            }
            return target;
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        }
    }

    /** Standard output and error are not opened anew, or what follows on them would overwrite these bytes. */
    private static void send(Target device, byte[] bytes) throws IOException {
        if (device.isDescriptor(1) || device.isDescriptor(2)) {
            new FileOutputStream(device.isDescriptor(1) ? FileDescriptor.out : FileDescriptor.err).write(bytes);
        } else {
            Files.write(device.path(), bytes, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
        }
    }

    private static void extend(Path file, byte[] bytes) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            try {
                channel.lock();
            } catch (IOException noLocksHere) {
                // Some network folders have none. The system still puts each write at the end.
            }
            long before = channel.size();
            try {
                writeAll(channel, bytes);
            } catch (IOException failure) {
                channel.truncate(before);
                throw failure;
            }
        }
    }

    private static void writeAll(FileChannel channel, byte[] bytes) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
        channel.force(true);
    }

    private static void replace(Path file, byte[] bytes) throws IOException {
        Path draft =
                file.resolveSibling(".positronium-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
        draft.toFile().deleteOnExit();
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                writeAll(channel, bytes);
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
