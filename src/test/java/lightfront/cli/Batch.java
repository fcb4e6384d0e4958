package lightfront.cli;

import lightfront.problem.Quantities;

/** Runs each argument as a command line, so that many share the start of one JVM. It stops at the first that fails. */
final class Batch {
    private Batch() {}

    public static void main(String[] commands) {
        for (String command : commands) {
            int exit = Main.run(Terminal.ofProcess(), Quantities.STANDARD, command.split(" ", -1));
            if (exit != 0) {
                System.err.println("failed: " + command);
                System.exit(exit);
            }
        }
    }
}
