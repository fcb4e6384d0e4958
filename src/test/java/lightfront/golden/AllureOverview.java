package lightfront.golden;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import lightfront.audit.Erratum;
import lightfront.audit.Grade;
import lightfront.audit.golden.GoldenFindings;
import lightfront.report.GoldenSummary;

/** Puts the audit's verdict and findings on Allure's first page, whose one panel for free text is the environment. */
final class AllureOverview {
    private AllureOverview() {}

    /** They go before the facts of the build, since the panel shows five rows until it is unfolded. */
    static void state(GoldenFindings golden) throws IOException {
        Path results = Path.of(System.getProperty("allure.results.directory", "target/allure-results"));
        Path file = Files.createDirectories(results).resolve("environment.properties");
        GoldenSummary summary = new GoldenSummary(golden);
        List<Erratum> grave = golden.errata(Grade.CHANGES_A_RESULT);
        List<String> lines = new ArrayList<>(List.of(
                property("Verdict of the audit", summary.verdict()),
                property("Conclusion", summary.conclusion().orElse("None, since the audit fails.")),
                property(
                        "Errata that change a result",
                        grave.stream()
                                .map(erratum -> erratum.id().substring(0, 2) + ": " + erratum.title())
                                .collect(Collectors.joining("\n"))),
                property(
                        "Lesser errata",
                        (golden.errata().size() - grave.size())
                                + " wrong labels, misprints and remarks. A test under Errata"
                                + " passes if we find the right value that the erratum records.")));
        if (Files.exists(file)) {
            List<String> names = lines.stream()
                    .map(line -> line.substring(0, line.indexOf('=') + 1))
                    .toList();
            Files.readAllLines(file).stream()
                    .filter(line -> names.stream().noneMatch(line::startsWith))
                    .forEach(lines::add);
        }
        Files.write(file, lines);
    }

    /** In ASCII, since Allure reads the file as Latin-1. */
    private static String property(String name, String value) {
        return name.replace(" ", "\\ ") + "="
                + value.chars()
                        .mapToObj(c -> c < ' ' || c > '~' || c == '\\'
                                ? "\\u" + HexFormat.of().toHexDigits((char) c)
                                : Character.toString(c))
                        .collect(Collectors.joining());
    }
}
