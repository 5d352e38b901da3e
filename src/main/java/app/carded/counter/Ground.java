package app.carded.counter;

import app.carded.evidence.Reason;

/** Why a cashier refuses a sale. */
public enum Ground {
    NO_PROOF(Reason.NO_PROOF),
    UNDER_AGE(Reason.UNDER_AGE),
    DOUBTFUL_DOCUMENT(Reason.DOUBTFUL_DOCUMENT),
    INTOXICATED(Reason.INTOXICATED),
    PROXY_PURCHASE(Reason.PROXY_PURCHASE),
    OTHER(Reason.OTHER_REFUSAL);

    private final Reason reason;

    Ground(Reason reason) {
        this.reason = reason;
    }

    Reason reason() {
        return reason;
    }
}
