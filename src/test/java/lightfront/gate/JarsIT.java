package lightfront.gate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** What the build puts in the jars. */
class JarsIT {
    private static final Path JAR = Path.of("target", "positronium.jar");

    @Test
    void theNoticesNameTheLibraryOfEveryClass() throws IOException {
        String notices = text("META-INF/THIRD-PARTY.txt");
        Set<String> unnamed = new TreeSet<>(entries(JAR));
        unnamed.removeIf(entry -> !entry.endsWith(".class") || entry.startsWith("lightfront/"));
        assertThat(unnamed).isNotEmpty();
        for (String element : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            // Maven keeps a library in .../artifact/version/.
            Path version = Path.of(element).toAbsolutePath().getParent();
            if (element.endsWith(".jar")
                    && notices.contains(":" + version.getParent().getFileName() + ":" + version.getFileName() + "\n")) {
                entries(Path.of(element)).forEach(unnamed::remove);
            }
        }
        assertThat(unnamed).isEmpty();
    }

    @Test
    void theNoticesHoldEachLicenceInFull() throws IOException {
        String notices = text("META-INF/THIRD-PARTY.txt");
        List<Path> texts = files(Path.of("src", "main", "notices")).stream()
                .filter(file -> file.toString().endsWith(".txt"))
                .toList();
        assertThat(texts).isNotEmpty();
        for (Path licence : texts) {
            assertThat(notices.contains(Files.readString(licence)))
                    .as("%s", licence)
                    .isTrue();
        }
    }

    @Test
    void theJarHoldsAllGoldenDataButTheSnapshots() throws IOException {
        List<String> expected = new ArrayList<>();
        for (Path file : files(Path.of("golden"))) {
            if (!file.startsWith(Path.of("golden", "approved"))) {
                String entry = "lightfront/" + file.toString().replace(File.separatorChar, '/');
                expected.add(entry);
                assertThat(text(entry)).as(entry).isEqualTo(Files.readString(file));
            }
        }
        assertThat(entries(JAR))
                .filteredOn(entry -> entry.startsWith("lightfront/golden/"))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    @EnabledIfSystemProperty(named = "javadoc.jar", matches = ".*\\.jar", disabledReason = "-Dquick makes no Javadoc")
    void theJavadocShowsTheApiAndNothingElse() throws IOException {
        List<String> pages = (Files.readString(Path.of("docs", "java-api.md"))
                        + Files.readString(Path.of("docs", "mesons.md"))
                        + Files.readString(Path.of("docs", "auditing-tables.md")))
                .lines()
                .filter(line -> line.startsWith("| `"))
                .flatMap(row -> Pattern.compile("`(?:lightfront\\.|(?=[a-z]+\\.))((?:[a-z]+\\.)*[A-Z]\\w*)`")
                        .matcher(row.split("\\|", -1)[1])
                        .results())
                .map(type -> "lightfront/" + type.group(1).replace('.', '/') + ".html")
                .toList();
        assertThat(entries(Path.of(System.getProperty("javadoc.jar"))))
                .map(entry -> entry.replace("lightfront.positronium/", ""))
                .filteredOn(entry -> entry.matches("lightfront/([a-z]+/)*[A-Z]\\w*\\.html"))
                .hasSizeGreaterThan(12)
                .containsExactlyInAnyOrderElementsOf(pages);
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            // Maven leaves out what editors and file managers drop.
            return files.filter(file -> Files.isRegularFile(file)
                            && !file.getFileName().toString().matches("\\..*|.*~"))
                    .toList();
        }
    }

    private static List<String> entries(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
        }
    }

    private static String text(String name) throws IOException {
        try (ZipFile zip = new ZipFile(JAR.toFile())) {
            assertThat(zip.getEntry(name)).as(name).isNotNull();
            return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
        }
    }
}
