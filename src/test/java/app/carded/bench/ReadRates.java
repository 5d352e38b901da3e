package app.carded.bench;

import app.carded.scanner.CodeReader;
import app.carded.scanner.Frame;
import app.carded.scanner.Sample;
import app.carded.scanner.Shot;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/** Prints the share of single frames that are read, by Carded and by bare zxing. Arguments: frames a cell, first seed. */
public final class ReadRates {
    private ReadRates() {}

    public static void main(String[] args) {
        int frames = args.length > 0 ? Integer.parseInt(args[0]) : 50;
        int firstSeed = args.length > 1 ? Integer.parseInt(args[1]) : 1000;
        System.out.println("| Code | "
                + Arrays.stream(Shot.Condition.values()).map(Enum::name).collect(Collectors.joining(" | ")) + " |");
        for (Sample sample : Sample.values()) {
            System.out.print("| " + sample + " |");
            for (Shot.Condition condition : Shot.Condition.values()) {
                System.out.print(cell(sample, condition, frames, firstSeed));
            }
            System.out.println();
        }
    }

    private static String cell(Sample sample, Shot.Condition condition, int frames, int firstSeed) {
        byte[] content = sample.content();
        Shot shot = sample.shot(content);
        int read = 0;
        int bare = 0;
        for (int i = 0; i < frames; i++) {
            Frame frame = shot.take(condition, firstSeed + i);
            Optional<byte[]> found = CodeReader.read(frame);
            if (found.isPresent() && !Arrays.equals(found.get(), content)) {
                throw new IllegalStateException("Misread: %s, %s, seed %d".formatted(sample, condition, firstSeed + i));
            }
            read += found.isPresent() ? 1 : 0;
            bare += FrameBenchmark.zxing(frame).isPresent() ? 1 : 0;
        }
        return " %d%% (%d%%) |".formatted(100 * read / frames, 100 * bare / frames);
    }
}
