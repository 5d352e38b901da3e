package app.carded.journal;

/** A place in the chain: a row's number and its hash. */
public record Link(long seq, String hash) {
    /** What the very first row follows. */
    public static final Link START = new Link(0, "");
}
