package app.carded.evidence.w3c;

import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import com.ethlo.time.ITU;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Moments as credentials write them: a JWT's seconds, or a date and time with its offset. */
final class Times {
    private Times() {}

    /** The moments among these members that are present. One that is present and unreadable is malformed. */
    static List<Instant> stated(JsonNode... members) {
        List<Instant> moments = new ArrayList<>();
        for (JsonNode member : members) {
            if (member.isNumber()) {
                moments.add(Instant.ofEpochSecond((long) member.doubleValue()));
            } else if (!member.isMissingNode()) {
                Rejection.require(member.isString(), Reason.MALFORMED);
                moments.add(ITU.parseDateTime(member.stringValue()).toInstant());
            }
        }
        return moments;
    }
}
