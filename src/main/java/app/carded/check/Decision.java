package app.carded.check;

import app.carded.evidence.Reason;
import app.carded.evidence.Verdict;
import app.carded.journal.Row;
import java.util.function.Consumer;

/**
 * How a check ends, as the journal will have it.
 *
 * @param method the wallet profile, or the kind of in-person check
 * @param staff who decided, or empty
 * @param alongside what must be stored with the row or not at all; it runs in the row's transaction
 */
public record Decision(
        Outcome outcome, Reason reason, String method, String staff, String note, Consumer<Row> alongside) {

    public Decision {
        if (outcome == Outcome.PENDING || (outcome == Outcome.PASS) != (reason == Reason.OK)) {
            throw new IllegalArgumentException(outcome + " does not go with " + reason);
        }
    }

    public static Decision of(Verdict verdict, String method) {
        String note = verdict.uncheckedStatus().isEmpty() ? "" : "status-unchecked";
        return new Decision(
                verdict.passed() ? Outcome.PASS : Outcome.FAIL, verdict.reason(), method, "", note, row -> {});
    }

    static Decision noVerdict(Outcome outcome, Reason reason, String method) {
        return new Decision(outcome, reason, method, "", "", row -> {});
    }

    public Decision by(String member) {
        return new Decision(outcome, reason, method, member, note, alongside);
    }

    public Decision storing(Consumer<Row> more) {
        return new Decision(outcome, reason, method, staff, note, alongside.andThen(more));
    }
}
