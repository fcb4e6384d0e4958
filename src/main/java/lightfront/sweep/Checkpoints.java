package lightfront.sweep;

import java.util.function.LongSupplier;

/**
 * Says when a growing file is saved. Only replacing all of it keeps it whole at every moment, and to do that after every
 * point would take a time that grows with their square. So saving gets a fixed share of the time: a point that takes
 * longer than ten savings is saved at once, and faster ones in batches.
 */
public final class Checkpoints {
    private static final int WORK_PER_SAVING = 10;

    private final LongSupplier clock;
    private long due;

    public Checkpoints(LongSupplier clock) {
        this.clock = clock;
        this.due = clock.getAsLong();
    }

    /** Runs the saving, unless the last one was too recent. The first is always run. */
    public void offer(Runnable saving) {
        long start = clock.getAsLong();
        if (start - due >= 0) {
            saving.run();
            long end = clock.getAsLong();
            due = end + WORK_PER_SAVING * (end - start);
        }
    }
}
