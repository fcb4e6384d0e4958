package lightfront.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lightfront.document.Source;
import lightfront.files.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read a table, and the reading of its file. */
final class TableInput {
    @Option(
            names = "--columns",
            order = 20,
            paramLabel = "LIST",
            description =
                    "What each column is, in order: term; M, M2 or B = 4(2 - M)/alpha^2; B_s and B_t, which are B of 1^1S_0 and 1^3S_1; C_hf, their difference in M over alpha^4; error; a parameter; quoted for other people's numbers; or - to skip it. B(jz=1) gives one column its own J_z.")
    private @Nullable String columns;

    @Option(
            names = "--table",
            order = 24,
            paramLabel = "NUMBER|LABEL",
            split = ",",
            description =
                    "Take only these tables: by their place in the file, by their label, or as \"Table 2\" by the paper's own number.")
    private List<String> tables = new ArrayList<>();

    Optional<String> columns() {
        return Optional.ofNullable(columns);
    }

    List<String> tables() {
        return tables;
    }

    /** A file, or standard input for "-". */
    static Source read(Path file, Terminal terminal, Destination destination) {
        if (file.toString().equals("-")) {
            return new Source(
                    Source.STANDARD_INPUT, TextFile.read(terminal.in(), Source.STANDARD_INPUT, Source.MAX_MEGABYTES));
        }
        Path path = terminal.folder().resolve(file);
        destination.requireOtherThan(path);
        return Source.of(path);
    }
}
