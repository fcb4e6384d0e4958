package lightfront.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import lightfront.files.AtomicFile;
import lightfront.model.BadInputException;
import lightfront.thesis.Gallery;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {"Draws our version of each kind of plot in the thesis.", "Formats: PNG, SVG.%n"},
        footer = {"%nExamples:", "  positronium gallery", "  positronium gallery toy-matrix --folder . --svg"})
final class GalleryCommand extends Subcommand {
    @Parameters(
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "The figures to draw (default: all, with an index): ${COMPLETION-CANDIDATES}.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--folder", paramLabel = "DIR", description = "Where to put them (default reports/gallery).")
    private Path folder = Path.of("reports", "gallery");

    @Option(names = "--svg", description = "Write SVG instead of PNG.")
    private boolean svg;

    GalleryCommand(Terminal terminal) {
        super(terminal);
    }

    /** For the help and shell completion. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Gallery.pictures().stream().map(Gallery.Picture::name).iterator();
        }
    }

    @Override
    int run() {
        List<Gallery.Picture> pictures = names.isEmpty()
                ? Gallery.pictures()
                : names.stream().map(GalleryCommand::named).toList();
        Path target = terminal.folder().resolve(folder);
        String ending = svg ? ".svg" : ".png";
        AtomicFile.createFolders(target);
        StringBuilder written = new StringBuilder();
        try (Progress progress = Progress.counting(terminal, "figures", pictures.size())) {
            for (Gallery.Picture picture : pictures) {
                Path file = target.resolve(picture.name() + ending);
                AtomicFile.requireWritable(file);
                picture.figure().get().save(file);
                written.append(file).append('\n');
                progress.step();
            }
        }
        if (names.isEmpty()) {
            AtomicFile.write(target.resolve("gallery.md"), Gallery.index(ending));
        }
        terminal.print(written.toString());
        return ExitCode.SUCCESS;
    }

    private static Gallery.Picture named(String name) {
        return Gallery.pictures().stream()
                .filter(picture -> picture.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("there is no figure '" + name + "'; see 'positronium gallery --help'"));
    }
}
