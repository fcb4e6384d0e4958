package lightfront.cli;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import lightfront.model.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What all commands share: the terminal, the threads and the layout of their help. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        mixinStandardHelpOptions = true,
        versionProvider = Main.class)
abstract class Subcommand implements Callable<Integer> {
    private static final int MAX_THREADS = 256;

    final Terminal terminal;

    @Option(
            names = "--threads",
            order = 90,
            paramLabel = "N",
            description = "Threads to use (default: all cores). Results do not depend on it.")
    private @Nullable Integer threads;

    Subcommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Returns the exit code. */
    abstract int run();

    /** Parallel streams use the pool of the thread that starts them, so this pool bounds the whole solver. */
    @Override
    public final Integer call() throws InterruptedException, ExecutionException {
        int count = threads != null
                ? threads
                : Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
        if (count < 1 || count > MAX_THREADS) {
            throw new BadInputException("threads", "must be between 1 and " + MAX_THREADS + ", not " + count);
        }
        ForkJoinPool pool = new ForkJoinPool(count);
        try {
            // A FutureTask, because waiting on the pool's own task would put this thread to work as well.
            FutureTask<Integer> task = new FutureTask<>(this::run);
            pool.execute(task);
            return task.get();
        } finally {
            pool.shutdown();
        }
    }
}
