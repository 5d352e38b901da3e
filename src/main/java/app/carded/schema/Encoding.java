package app.carded.schema;

import app.carded.input.Refusal;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A way to write an element's value: as an integer or a short code, and where nothing is lost, back again. */
public final class Encoding {
    private final String name;
    private final String spec;
    private final UnaryOperator<String> encoder;
    private final @Nullable UnaryOperator<String> decoder;

    /** Each function refuses a value with an {@link IllegalArgumentException} that says what to give instead. */
    Encoding(String name, String spec, UnaryOperator<String> encoder, @Nullable UnaryOperator<String> decoder) {
        this.name = name;
        this.spec = spec;
        this.encoder = encoder;
        this.decoder = decoder;
    }

    public String name() {
        return name;
    }

    public String spec() {
        return spec;
    }

    public String encode(String value) {
        return apply(encoder, "encode", value);
    }

    public String decode(String encoded) {
        if (decoder == null) {
            throw new Refusal(name + " cannot be reversed; encode the value that you expect, and compare.");
        }
        return apply(decoder, "decode", encoded);
    }

    private String apply(UnaryOperator<String> function, String verb, String value) {
        try {
            return function.apply(value);
        } catch (IllegalArgumentException wanted) {
            // The value stays out of the sentence, because it may be a customer's.
            throw new Refusal("%s cannot %s that value; give %s.".formatted(name, verb, wanted.getMessage()));
        }
    }
}
