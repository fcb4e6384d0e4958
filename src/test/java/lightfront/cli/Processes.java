package lightfront.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Starts real processes in a folder that holds nothing but a copy of the jar. */
final class Processes {
    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
    static final Path BUILT_JAR = Path.of("target", "positronium.jar");

    private final Path folder;

    Processes(Path folder) throws IOException {
        this.folder = folder;
        Files.copy(BUILT_JAR, folder.resolve("positronium.jar"));
    }

    /** A shell command, in which $JAVA is this JDK. */
    Process start(String command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("stdout").toFile())
                .redirectError(folder.resolve("stderr").toFile());
        builder.environment()
                .keySet()
                .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "COLUMNS", "JAVA_OPTS"));
        builder.environment().put("JAVA", JAVA.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        process.getOutputStream().close();
        return process;
    }

    Cli run(String command) throws IOException, InterruptedException {
        Process process = start(command);
        try {
            int exit = process.waitFor();
            return new Cli(
                    exit, Files.readString(folder.resolve("stdout")), Files.readString(folder.resolve("stderr")));
        } finally {
            // After a timeout, nothing may go on computing.
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    static String jar(String javaOptions, String arguments) {
        return java(javaOptions + " -jar positronium.jar " + arguments);
    }

    /** These runs are too short for the optimising compiler to pay. */
    static String java(String arguments) {
        return "exec \"$JAVA\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC " + arguments;
    }
}
