package lightfront.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
        MARKDOWN(".md"),
        JUNIT(".xml");

        private final String ending;

        Format(String ending) {
            this.ending = ending;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Endings that promise a particular format. Any other, such as .txt or .dat, may hold whatever is written. */
    private static final Pattern PROMISE = Pattern.compile(
            "\\.(csv|tsv|jsonl?|tex|latex|md|markdown|xml|html?|ya?ml|toml|pdf|svg|png|jpe?g|xlsx?|ods|docx?|h5|np[yz]|gz|zip)$");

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
            converter = Arguments.OutputFile.class,
            description = "Write the results to this file instead of stdout (-).")
    private @Nullable Path output;

    /** The first format is the default. */
    Destination(Terminal terminal, Format... formats) {
        this.terminal = terminal;
        this.formats = List.of(formats);
    }

    /** Also refuses a file that cannot be written, so commands call it before they compute. */
    Format format() {
        place().ifPresent(AtomicFile::requireWritable);
        if (format == null) {
            return formatOfTheEnding();
        }
        return formats.stream()
                .filter(f -> f.toString().equalsIgnoreCase(format))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("format", "must be one of " + names() + ", not '" + format + "'"));
    }

    private Format formatOfTheEnding() {
        String name = String.valueOf(output).toLowerCase(Locale.ROOT);
        Optional<Format> named =
                formats.stream().filter(f -> name.endsWith(f.ending)).findFirst();
        Matcher promise = PROMISE.matcher(name);
        if (named.isEmpty() && promise.find()) {
            throw new BadInputException(
                    "output",
                    "ends in " + promise.group() + ", but this command writes " + names() + "; use "
                            + formats.stream().map(f -> f.ending).collect(Collectors.joining(", "))
                            + ", or name one with --format");
        }
        return named.orElse(formats.get(0));
    }

    private String names() {
        return formats.stream().map(Format::toString).collect(Collectors.joining(", "));
    }

    /** The file that holds the results afterwards. Empty for standard output, a pipe or any other device. */
    Optional<Path> file() {
        return place().filter(file -> !AtomicFile.isDevice(file));
    }

    /** Empty for standard output, under any of its names. */
    private Optional<Path> place() {
        return Optional.ofNullable(output)
                .filter(name -> !name.toString().equals("-"))
                .map(terminal.folder()::resolve)
                .filter(file -> !AtomicFile.isStandardOutput(file));
    }

    /** Refuses to put the results in the place of a file that the command also uses. */
    void requireOtherThan(Path used) {
        if (file().filter(file -> AtomicFile.isSame(file, used)).isPresent()) {
            throw new BadInputException("output", "would overwrite " + used);
        }
    }

    /** Whether the results would scroll past on a screen, with nothing said about their form. */
    boolean isScreenByDefault() {
        return terminal.screen() && output == null && format == null;
    }

    boolean unicode() {
        return place().isEmpty() && terminal.unicode();
    }

    void write(String text) {
        place().ifPresentOrElse(file -> AtomicFile.write(file, text), () -> terminal.print(text));
    }
}
