package app.carded.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.evidence.Rejection;
import app.carded.input.Refusal;
import app.carded.input.Text;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One parser for Jazzer.
 *
 * @param seeds genuine inputs, each of which the parser takes
 */
public record Target(List<byte[]> seeds, Consumer<byte[]> parser, Runnable release) implements AutoCloseable {
    public Target(List<byte[]> seeds, Consumer<byte[]> parser) {
        this(seeds, parser, () -> {});
    }

    /** For a parser of text, which gets its bytes decoded as a file's are. */
    public static Target ofText(Stream<String> seeds, Consumer<String> parser) {
        return new Target(
                seeds.map(seed -> seed.getBytes(UTF_8)).toList(),
                bytes -> parser.accept(Text.decode(bytes, "The input")));
    }

    @Override
    public void close() {
        release.run();
    }

    /** Whatever this throws is a finding. */
    void run(byte[] input) {
        try {
            parser.accept(input);
        } catch (Refusal | Rejection expected) {
            // The two ways in which a parser says no.
        }
    }
}
