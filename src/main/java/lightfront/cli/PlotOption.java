package lightfront.cli;

import java.nio.file.Path;
import java.util.Optional;
import lightfront.figure.Figure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that asks for a figure. Commands draw it last, so that the numbers come out even if that fails. */
final class PlotOption {
    @Option(
            names = "--plot",
            order = 52,
            paramLabel = "FILE",
            description = "Also draw a figure, as SVG or PNG by the file's name.")
    private @Nullable Path plot;

    /** The file, checked before anything is computed. */
    Optional<Path> file(Terminal terminal, Destination destination) {
        if (plot == null) {
            return Optional.empty();
        }
        Path file = terminal.folder().resolve(plot);
        Figure.requireWritable(file);
        destination.requireOtherThan(file);
        return Optional.of(file);
    }
}
