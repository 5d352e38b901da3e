package app.carded.evidence;

/** Ends a verification with FAIL. It carries a reason code and nothing of the evidence. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Reason reason;

    public Rejection(Reason reason) {
        super(reason.code(), null, false, false);
        if (reason == Reason.OK) {
            throw new IllegalArgumentException("A rejection needs a reason.");
        }
        this.reason = reason;
    }

    public static void require(boolean holds, Reason otherwise) {
        if (!holds) {
            throw new Rejection(otherwise);
        }
    }

    public Reason reason() {
        return reason;
    }
}
