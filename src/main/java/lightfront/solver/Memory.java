package lightfront.solver;

import lightfront.model.BadInputException;

/** Decides, before anything is allocated, whether a calculation fits in the Java heap. */
public final class Memory {
    private static final long MEGABYTE = 1 << 20;
    /** For everything but the matrices. */
    private static final long RESERVE = 32 * MEGABYTE;
    /** A garbage collector cannot fill the heap to the brim. */
    private static final double OVERHEAD = 1.25;

    private Memory() {}

    public static boolean fits(long bytes) {
        return heapFor(bytes) <= Runtime.getRuntime().maxMemory();
    }

    /** Refuses a calculation that does not fit, with the amount that it needs. */
    public static void require(long bytes, String calculation) {
        if (!fits(bytes)) {
            // A tenth more, because some collectors report less than -Xmx as their maximum.
            long megabytes = heapFor(bytes) * 11 / 10 / MEGABYTE;
            throw BadInputException.outOfMemory(
                    calculation + " needs about " + megabytes + " MB of memory and Java may use "
                            + Runtime.getRuntime().maxMemory() / MEGABYTE + " MB",
                    megabytes);
        }
    }

    private static long heapFor(long bytes) {
        return RESERVE + (long) (OVERHEAD * bytes);
    }
}
