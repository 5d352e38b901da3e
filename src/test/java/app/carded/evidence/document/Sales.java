package app.carded.evidence.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import app.carded.age.LeapDay;
import app.carded.age.Requirement;
import app.carded.evidence.Reason;
import app.carded.evidence.Terms;
import app.carded.schema.Definitions;
import app.carded.settings.PolicySettings;
import app.carded.storage.DataFiles;
import app.carded.trust.TrustSnapshot;
import app.carded.trust.Trusting;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;

/** The terms of a sale, for tests of documents. */
public final class Sales {
    private static final Definitions DEFINITIONS = Definitions.load(DataFiles.packed());
    private static final TrustSnapshot NOBODY = new Trusting().snapshot();

    private Sales() {}

    public static Terms of(int age, Instant now, TrustSnapshot trust) {
        LocalDate today = LocalDate.ofInstant(now, ZoneOffset.UTC);
        return new Terms(
                Requirement.minimumAge(age, today, LeapDay.MARCH_1, 7),
                PolicySettings.DEFAULTS,
                DEFINITIONS,
                trust,
                now);
    }

    public static Terms of(int age, LocalDate today) {
        return of(age, today.atTime(12, 0).toInstant(ZoneOffset.UTC), NOBODY);
    }

    static Reason reason(String scanned, int age, LocalDate today) {
        return new Documents()
                .judge(scanned.getBytes(ISO_8859_1), of(age, today))
                .verdict()
                .reason();
    }
}
