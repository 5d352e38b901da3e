package app.carded.input;

import static java.util.Objects.requireNonNull;

/**
 * Input that Carded will not take. The message is one sentence for a person, with the cause and the remedy, and never
 * quotes a customer's evidence.
 */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String sentence) {
        super(sentence);
    }

    public Refusal(String sentence, Throwable cause) {
        super(sentence, cause);
    }

    public String sentence() {
        return requireNonNull(getMessage());
    }
}
