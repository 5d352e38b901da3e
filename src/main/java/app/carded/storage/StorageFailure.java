package app.carded.storage;

import app.carded.input.Refusal;

/** The disk or the database did not do what was asked. Whatever depended on the write has not happened. */
public final class StorageFailure extends Refusal {
    private static final long serialVersionUID = 1L;

    public StorageFailure(String sentence, Throwable cause) {
        super(sentence, cause);
    }
}
