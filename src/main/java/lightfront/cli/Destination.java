package lightfront.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import lightfront.files.AtomicFile;
import lightfront.model.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the results go, and in which format. */
final class Destination {
    /** The formats of all commands together. */
    enum Format {
        TEXT(".txt"),
        CSV(".csv"),
        JSON(".json"),
        LATEX(".tex"),
        MARKDOWN(".md");

        private final String ending;

        Format(String ending) {
            this.ending = ending;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Terminal terminal;
    private final List<Format> formats;

    @Option(
            names = "--format",
            order = 50,
            paramLabel = "NAME",
            description = "One of the formats named above (default: by the ending of --output, else the first).")
    private @Nullable String format;

    @Option(
            names = "--output",
            order = 51,
            paramLabel = "FILE",
            description = "Write the results to this file instead of stdout.")
    private @Nullable Path output;

    /** The first format is the default. */
    Destination(Terminal terminal, Format... formats) {
        this.terminal = terminal;
        this.formats = List.of(formats);
    }

    /** Also refuses a file that cannot be written, so commands call it before they compute. */
    Format format() {
        file().ifPresent(AtomicFile::requireWritable);
        if (format == null) {
            String name = String.valueOf(output).toLowerCase(Locale.ROOT);
            return formats.stream()
                    .filter(f -> name.endsWith(f.ending))
                    .findFirst()
                    .orElse(formats.get(0));
        }
        return formats.stream()
                .filter(f -> f.toString().equalsIgnoreCase(format))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "format",
                        "must be one of "
                                + formats.stream().map(Format::toString).collect(Collectors.joining(", ")) + ", not '"
                                + format + "'"));
    }

    Optional<Path> file() {
        return Optional.ofNullable(output).map(terminal.folder()::resolve);
    }

    /** Refuses to put the results in the place of a file that the command also uses. */
    void requireOtherThan(Path used) {
        if (file().filter(file -> AtomicFile.isSame(file, used)).isPresent()) {
            throw new BadInputException("output", "would overwrite " + used);
        }
    }

    boolean unicode() {
        return output == null && terminal.unicode();
    }

    void write(String text) {
        file().ifPresentOrElse(file -> AtomicFile.write(file, text), () -> terminal.print(text));
    }
}
