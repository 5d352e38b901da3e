package app.carded.counter;

import app.carded.input.Refusal;

/** A scan that is no document, or a damaged one. Nothing is recorded, and the cashier may scan again. */
public final class Unreadable extends Refusal {
    private static final long serialVersionUID = 1L;

    Unreadable(Refusal cause) {
        super(cause.sentence(), cause);
    }
}
