package lightfront.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.IntStream;
import lightfront.gate.Posix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
    @TempDir
    Path folder;

    @Posix
    @Test
    void aLinkToAFileThatIsNotThereYetIsFollowed() throws IOException {
        Files.createDirectories(folder.resolve("far/away"));
        Files.createSymbolicLink(folder.resolve("near"), Path.of("far/away"));
        Files.createSymbolicLink(folder.resolve("near/second"), Path.of("../file"));
        Path link = Files.createSymbolicLink(folder.resolve("first"), Path.of("near/second"));
        AtomicFile.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("far/file")).hasContent("new");
    }

    @Posix
    @Test
    void aLinkThatLeadsNowhereIsRefusedAndKept() throws IOException {
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        Path lost = Files.createSymbolicLink(folder.resolve("lost"), Path.of("no/folder"));
        assertThatThrownBy(() -> AtomicFile.write(loop, "new")).hasMessageContaining("form a loop");
        assertThatThrownBy(() -> AtomicFile.append(lost, "new")).hasMessageContaining("no such file or folder");
        assertThat(List.of(loop, lost)).allMatch(Files::isSymbolicLink);
    }

    @Test
    void appendingSideBySideLosesNothing() throws IOException {
        Path log = folder.resolve("log");
        IntStream.range(0, 40).parallel().forEach(line -> AtomicFile.append(log, line + "\n"));
        assertThat(Files.readAllLines(log)).hasSize(40).doesNotHaveDuplicates();
    }

    @Test
    void aStreamIsReadLikeAFileAndOnlyUpToTheLimit() throws IOException {
        assertThat(TextFile.read(new ByteArrayInputStream(new byte[] {-1, -2, 'a', 0, '\r', 0}), "the input", 1))
                .isEqualTo("a\n");
        InputStream large = new ByteArrayInputStream(new byte[2 * TextFile.MEGABYTE]);
        assertThatThrownBy(() -> TextFile.read(large, "the input", 1))
                .hasMessage("the input is larger than the limit of 1 MB");
        assertThat(large.available()).isEqualTo(TextFile.MEGABYTE - 1);
    }

    @Posix
    @Test
    void replacingKeepsLinksAndPermissionsAndLeavesNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        AtomicFile.write(link, "new");
        AtomicFile.append(link, " and more");
        assertThat(file).hasContent("new and more");
        assertThat(link).isSymbolicLink();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "link");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void everyEncodingAndLineEndGivesTheSameText(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "M²\r\n3.9 ± 0.1\r–\n").getBytes(Charset.forName(charset));
        assertThat(TextFile.decode(bytes, "t")).isEqualTo("M²\n3.9 ± 0.1\n–\n");
    }

    @Test
    void whatIsNoTextOrTooLargeIsRefused() throws IOException {
        assertThatThrownBy(() -> TextFile.decode(new byte[] {'P', 'K', 3, 4, 20, 0, 0, 8}, "t.xlsx"))
                .hasMessageContaining("not a text file");
        assertThatThrownBy(() -> TextFile.decode(new byte[] {-1, -2, 'a', 0, 'b'}, "t"))
                .hasMessageContaining("cut short");
        Path large = Files.writeString(folder.resolve("large"), "a".repeat(TextFile.MEGABYTE + 1));
        assertThatThrownBy(() -> TextFile.read(large, 1)).hasMessageContaining("limit of 1 MB");
    }
}
