package app.carded.input;

/** Wrong usage or settings. A command that meets one exits with status 2. */
public final class Misconfiguration extends Refusal {
    private static final long serialVersionUID = 1L;

    public Misconfiguration(String sentence) {
        super(sentence);
    }

    public Misconfiguration(String sentence, Throwable cause) {
        super(sentence, cause);
    }
}
