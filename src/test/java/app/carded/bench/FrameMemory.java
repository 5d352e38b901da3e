package app.carded.bench;

import app.carded.evidence.Terms;
import app.carded.evidence.document.Documents;
import app.carded.evidence.document.Sales;
import app.carded.input.InputFile;
import app.carded.scanner.CodeReader;
import app.carded.scanner.Frame;
import app.carded.scanner.Sample;
import app.carded.scanner.Shot;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** Takes 10,000 720p frames to their verdicts, and prints the live heap after each thousand. Fails if it grows. */
public final class FrameMemory {
    private static final int FRAMES = 10_000;
    private static final int STEP = 1000;
    private static final long ALLOWED_GROWTH = 512 * InputFile.KIB;

    private FrameMemory() {}

    public static void main(String[] args) {
        Shot shot = Sample.LICENCE.shot(Sample.LICENCE.content());
        Frame clean = shot.take(Shot.Condition.CLEAN, 1);
        Frame tilted = shot.take(Shot.Condition.TILTED, 1);
        Documents documents = new Documents();
        Terms terms = Sales.of(21, Sample.TODAY);
        List<Long> live = new ArrayList<>();
        for (int i = 1; i <= FRAMES; i++) {
            Frame seen = i % 20 == 0 ? tilted : clean;
            // A copy, as from a camera, so that a frame which is kept shows in the heap.
            Frame frame =
                    new Frame(seen.width(), seen.height(), seen.luminance().clone());
            if (!documents
                    .judge(CodeReader.read(frame).orElseThrow(), terms)
                    .verdict()
                    .passed()) {
                throw new IllegalStateException("Frame " + i + " did not pass.");
            }
            if (i % STEP == 0) {
                // The serial collector leaves dead objects in place at three full collections out of four.
                long used = LongStream.range(0, 4)
                        .map(unused -> heapAfterCollection())
                        .min()
                        .orElseThrow();
                live.add(used);
                System.out.printf("%6d frames: %d KiB live%n", i, used / InputFile.KIB);
            }
        }
        if (live.get(live.size() - 1) - live.get(0) > ALLOWED_GROWTH) {
            throw new IllegalStateException("The heap grew.");
        }
    }

    private static long heapAfterCollection() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
