package lightfront.files;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;

/** Where a name leads once its links are followed: a file, which need not exist yet, a device or an open descriptor. */
record Target(Path path) {
    private static final int MAX_LINKS = 40;

    /** Stops at a descriptor, since the file behind /dev/stderr is the shell's and must not be replaced. */
    static Target of(Path name) throws IOException {
        Path path = name.toAbsolutePath();
        for (int links = 0; links <= MAX_LINKS; links++) {
            Path folder = path.getParent();
            Target target =
                    new Target(folder == null ? path : folder.toRealPath().resolve(path.getFileName()));
            if (target.isDescriptor() || !Files.isSymbolicLink(target.path)) {
                return target;
            }
            path = target.path.resolveSibling(Files.readSymbolicLink(target.path));
        }
        throw new FileSystemException(name.toString(), null, "its links form a loop");
    }

    boolean isDescriptor() {
        return path.toString().matches("(/dev|/proc/\\d+(/task/\\d+)?)/fd/\\d+");
    }

    /** Whether it is this process's descriptor of that number. */
    boolean isDescriptor(int number) {
        return isDescriptor()
                && path.endsWith(Integer.toString(number))
                && (path.startsWith("/dev")
                        || path.startsWith("/proc/" + ProcessHandle.current().pid()));
    }

    /** What renaming would destroy. */
    boolean isDevice() {
        return isDescriptor() || (Files.exists(path) && !Files.isRegularFile(path));
    }

    /** Linux opens the file behind a descriptor anew, even if it was given for reading, or is Java's own jar. */
    boolean isOpenForWriting() throws IOException {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS)
                && Files.getPosixFilePermissions(path, LinkOption.NOFOLLOW_LINKS)
                        .contains(PosixFilePermission.OWNER_WRITE);
    }
}
