package lightfront.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on stderr, shown only on a terminal and wiped when the work ends. */
final class Progress implements AutoCloseable {
    static final String WIPE = "\r\u001B[K";

    private static final int UNKNOWN = -1;
    private static final int QUIET_MILLIS = 1500;
    private static final int MAX_WIDTH = 100;

    private final Terminal terminal;
    private final String task;
    private final int total;

    private @Nullable ProgressBar bar;
    private long done;
    private volatile boolean closed;

    private Progress(Terminal terminal, String task, int total) {
        this.terminal = terminal;
        this.task = task;
        this.total = total;
    }

    /** For a known number of steps. */
    static Progress counting(Terminal terminal, String task, int total) {
        Progress progress = new Progress(terminal, task, total);
        progress.show();
        return progress;
    }

    /** For work of unknown length, which shows nothing if it ends soon. */
    static Progress waiting(Terminal terminal, String task) {
        Progress progress = new Progress(terminal, task, UNKNOWN);
        if (terminal.watched()) {
            // On the timer's own thread, since the pools are busy.
            CompletableFuture.delayedExecutor(QUIET_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(progress::show);
        }
        return progress;
    }

    /** Waits for one piece of work. */
    static <T> T during(Terminal terminal, String task, Supplier<T> work) {
        try (Progress ignored = waiting(terminal, task)) {
            return work.get();
        }
    }

    private synchronized void show() {
        if (terminal.watched() && !closed) {
            // A line that reaches the last column wraps, and then cannot be wiped.
            int width = Math.min(MAX_WIDTH, terminal.columns().getAsInt() - 1);
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(250)
                    .continuousUpdate()
                    .setConsumer(new DelegatingProgressBarConsumer(line -> draw(line, width), width))
                    .build()
                    .stepTo(done);
            bar.refresh();
        }
    }

    private void draw(String line, int width) {
        if (!closed) {
            terminal.err().print("\r" + line.substring(0, Math.min(width, line.length())));
        }
    }

    synchronized void step() {
        done++;
        if (bar != null) {
            bar.step();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (bar != null) {
            bar.close();
            terminal.err().print(WIPE);
        }
    }
}
