package judge;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Counts a program's steps and samples its live heap, by the rules of Steps.cs and HeapSampler.cs. */
public final class Steps {
    private static final int MAX_SITES = 1 << 16;
    private static final int MAX_INTERVAL = 1024;
    private static final double SAMPLE_FACTOR = 1.06;

    private static final long[] counts = new long[MAX_SITES];
    private static final List<String> sites = new ArrayList<>();
    private static final Runtime runtime = Runtime.getRuntime();

    private static int untilCheck;
    private static long steps, allocated, lastUsed, startBytes, peakBytes;
    private static double nextSteps, nextAllocated;

    private Steps() {}

    public static void count(int site) {
        counts[site]++;
        if (--untilCheck <= 0) {
            check();
        }
    }

    static synchronized int addSite(int line, String file) {
        sites.add(new StringBuilder().append(line).append(' ').append(file).toString());
        return sites.size() - 1;
    }

    static void start() {
        Thread watcher = new Thread(Steps::stopWhenDue);
        watcher.setDaemon(true);
        // Whatever reading the clock allocates for good is not the program's.
        cpuMilliseconds();
        runtime.addShutdownHook(new Thread(() -> save("finished")));
        watcher.start();
        startBytes = peakBytes = lastUsed = liveBytes();
    }

    private static synchronized void check() {
        untilCheck = (int) Math.min(1 + steps / 64, MAX_INTERVAL);
        steps += untilCheck;
        long used = runtime.totalMemory() - runtime.freeMemory();
        allocated += Math.max(0, used - lastUsed);
        lastUsed = used;
        // The watcher's own garbage is a few kilobytes.
        if (used > peakBytes + peakBytes / 1000 + 8192 && (steps >= nextSteps || allocated >= nextAllocated)) {
            lastUsed = liveBytes();
            peakBytes = Math.max(peakBytes, lastUsed);
            nextSteps = steps * SAMPLE_FACTOR;
            nextAllocated = allocated * SAMPLE_FACTOR;
        }
    }

    private static long liveBytes() {
        System.gc();
        return runtime.totalMemory() - runtime.freeMemory();
    }

    private static long cpuMilliseconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
    }

    private static void stopWhenDue() {
        long limit = Long.parseLong(System.getenv("JUDGE_STOP_AFTER_MS"));
        try {
            for (long left = limit; left > 0; left = limit - cpuMilliseconds()) {
                Thread.sleep(Math.max(left / 2, 50));
            }
        } catch (InterruptedException interruption) {
            return;
        }
        save("stopped");
        runtime.halt(0);
    }

    private static synchronized void save(String ending) {
        long peak = Math.max(peakBytes, liveBytes()) - startBytes;
        StringBuilder text = new StringBuilder().append(ending).append(' ').append(peak).append('\n');
        for (int site = 0; site < sites.size(); site++) {
            text.append(counts[site]).append(' ').append(sites.get(site)).append('\n');
        }
        try {
            Files.writeString(Path.of("/results/counts"), text);
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }
}
