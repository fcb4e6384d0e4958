package lightfront.thesis.mesonix;

import static lightfront.thesis.mesonix.Formats.real;
import static lightfront.thesis.mesonix.Formats.whole;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import lightfront.files.AtomicFile;
import lightfront.model.BadInputException;
import lightfront.model.Binding;
import lightfront.report.Version;
import lightfront.solver.Block;
import lightfront.solver.grid.GridHamiltonian;
import lightfront.spectrum.Mesh;

/** Runs an input file and writes what Mesonix wrote, in the same places and number formats. */
public final class Mesonix {
    private static final String DOUBLE_RULE = "=".repeat(68) + "\n\n";
    private static final String GAUSS_RULE = "-".repeat(75) + "\n";

    private final Input input;
    private final Path workingFolder;
    private final List<Path> written = new ArrayList<>();

    /** The files written, and what the user should know. */
    public record Outcome(List<Path> files, List<String> notes) {}

    private Mesonix(Input input, Path workingFolder) {
        this.input = input;
        this.workingFolder = workingFolder;
    }

    public static Outcome run(Input input, Path workingFolder) {
        return new Mesonix(input, workingFolder).run();
    }

    private Outcome run() {
        Path log = output("mesonix.log");
        Path eigenvalues = output("EigenValues/EVs" + input.id() + "J" + input.jz() + ".dat");
        AtomicFile.createFolders(output("EigenValues"));
        AtomicFile.createFolders(output("EigenFunctions"));
        AtomicFile.requireWritable(log);
        if (input.countertermsOnly()) {
            writeGaussPoints();
            append(log, logHeader() + "\n" + DOUBLE_RULE);
            String note = "trix=1 is not needed: counterterms are computed in every run. No eigenvalues were written";
            return new Outcome(written, List.of(note));
        }
        AtomicFile.requireWritable(eigenvalues);
        MesonixRun solution = MesonixRun.of(input.model(), input.method());
        writeGaussPoints();
        if (input.jz() == 0) {
            writeBlocks(solution);
        }
        if (input.eigenfunctions()) {
            new Eigenfunctions(input, solution)
                    .files()
                    .forEach((name, text) -> write(output("EigenFunctions/" + name), text));
        }
        // Appending comes last, so that a run that fails can be repeated without doubling an entry.
        List<Double> all = solution.eigenvalues();
        int count = Math.min(input.eigenvalues(), all.size());
        String missing = "\n".repeat(input.eigenvalues() - count);
        append(eigenvalues, whole(input.n1(), 3) + "\n" + masses(all.subList(0, count)) + missing);
        append(log, logHeader() + coefficients(all) + "\n" + DOUBLE_RULE);
        return new Outcome(written, notes());
    }

    private void writeGaussPoints() {
        if (input.wantsGaussPoints()) {
            write(output("gauss_values.dat"), gaussPoints(GridHamiltonian.mesh(input.model(), input.method())));
        }
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (input.jz() != 0 && input.asksForSymmetries()) {
            notes.add("the (C,H) blocks exist only at J_z = 0, so the run went on as if test held 4096");
        }
        if (input.jz() != 0 && input.wantsBlockFiles()) {
            notes.add("test bit 4 asks for the eigenvalues of the (C,H) blocks, which exist only at J_z = 0");
        }
        return notes;
    }

    /** Mesonix put these in the working folder, not under default_directory. */
    private void writeBlocks(MesonixRun solution) {
        for (int b = 0; b < solution.blocks().size(); b++) {
            Block block = solution.blocks().get(b).block();
            String c = block.c() > 0 ? "+" : "-";
            String h = block.h() > 0 ? "+" : "-";
            String masses = masses(solution.blocks().get(b).eigenvalues());
            if (input.symmetric()) {
                write(workingFolder.resolve("EVs_" + (b + 1) + ".dat"), "C=" + c + ",H=" + h + "\n" + masses);
            }
            if (input.wantsBlockFiles()) {
                write(
                        workingFolder.resolve("EV_" + (b + 1) + ".dat"),
                        "Sector: CH = " + c + h + "\n---------------\n\n" + masses);
            }
        }
    }

    private String masses(List<Double> eigenvalues) {
        return eigenvalues.stream()
                .map(eigenvalue -> real((4 + eigenvalue) * input.mass() * input.mass()) + "\n")
                .collect(Collectors.joining());
    }

    private String gaussPoints(Mesh mesh) {
        StringBuilder text = new StringBuilder("""
                Gauss-Legendre integration :       MESONIX.C
                ----------------------------

                               mu-integration                      theta-integration

                  n         abscissa        weight            abscissa            weight
                """ + GAUSS_RULE);
        for (int i = 0; i < input.n1(); i++) {
            Mesh.Point ring = mesh.point(input.n1() - 1 - i, 0);
            boolean angle = i < input.n2();
            text.append("%s |    %s   %s    |   %s     %s \n"
                    .formatted(
                            whole(i + 1, 3),
                            real(ring.momentum().mu() * input.mass(), 12, 8),
                            real(ring.radialWeight() * input.mass(), 12, 8),
                            real(angle ? mesh.point(0, i).momentum().cosTheta() : 0, 12, 8),
                            real(angle ? mesh.point(0, i).angularWeight() : 0, 12, 8)));
        }
        return text.append(GAUSS_RULE).toString();
    }

    private String logHeader() {
        return "\nM E S O N I X" + " ".repeat(42) + "LOG file\n" + DOUBLE_RULE + "PARAMETERS:\n"
                + entry("m", real(input.mass()), "fermion mass")
                + entry("lambda", real(input.cutoff()), "cut-off")
                + entry("alpha", real(input.alpha()), "coupling")
                + "\nOPTIONS:\n"
                + entry("test", whole(input.test(), 5), "test variable")
                + entry("J_z", whole(input.jz(), 5), "ang. momentum sector")
                + entry("Anni", whole(input.anni(), 5), "annihilation graph")
                + entry("N1", whole(input.n1(), 5), "number of MU values")
                + entry("N2", whole(input.n2(), 5), "number of THETA values")
                + entry("number_EV", whole(input.eigenvalues(), 5), "number of eigenvalues")
                + "\n" + "-".repeat(68) + "\n\nWritten by positronium " + Version.current() + "\n";
    }

    private static String entry(String name, String value, String meaning) {
        return " ".repeat(18 - name.length()) + name + " = " + value + " ; " + meaning + "\n";
    }

    /** Of the two lowest eigenvalues, whatever their terms. */
    private String coefficients(List<Double> eigenvalues) {
        double singlet = Binding.coefficient(eigenvalues.get(0), input.alpha());
        double triplet = Binding.coefficient(eigenvalues.get(1), input.alpha());
        return "\n       B_s  = " + real(singlet, 12, 8) + "\n       B_t  = " + real(triplet, 12, 8)
                + "\n       C_hf = " + real(Binding.hyperfine(singlet, triplet, input.alpha()), 12, 8) + "\n";
    }

    private Path output(String name) {
        try {
            return workingFolder.resolve(input.directory() + name);
        } catch (InvalidPathException invalid) {
            throw new BadInputException(
                    "default_directory or special_id cannot be part of a path: " + invalid.getReason());
        }
    }

    private void write(Path file, String text) {
        AtomicFile.write(file, text);
        written.add(file);
    }

    private void append(Path file, String text) {
        AtomicFile.append(file, text);
        written.add(file);
    }
}
