package app.carded.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.proof.Target;
import java.util.stream.Stream;

/** A till's order, for the fuzzer. */
public final class OrderTarget {
    private OrderTarget() {}

    public static Target orders() {
        return new Target(
                Stream.of(
                                "{\"category\":\"alcohol\",\"reference\":\"sale 1\"}",
                                "{\"categories\":[\"a\",\"b\"],\"minimumAge\":21,\"display\":false}")
                        .map(seed -> seed.getBytes(UTF_8))
                        .toList(),
                OrderJson::read);
    }
}
