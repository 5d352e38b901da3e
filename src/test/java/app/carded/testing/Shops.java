package app.carded.testing;

import app.carded.age.LeapDay;
import app.carded.age.Requirement;
import app.carded.evidence.Terms;
import app.carded.schema.Definitions;
import app.carded.settings.PolicySettings;
import app.carded.storage.DataFiles;
import app.carded.trust.TrustSnapshot;
import app.carded.trust.Trusting;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;

/** The terms of a shop that sells to those over 18, with the packed definitions and the default policy. */
public final class Shops {
    private static final Definitions DEFINITIONS = Definitions.load(DataFiles.packed());

    private Shops() {}

    public static Terms trusting(X509Certificate anchor, List<String> types, Instant now) {
        return terms(
                new Trusting().certificate(anchor, types.toArray(String[]::new)).snapshot(), now);
    }

    public static Terms terms(TrustSnapshot trust, Instant now) {
        Requirement over18 = Requirement.minimumAge(18, LocalDate.ofInstant(now, ZoneOffset.UTC), LeapDay.MARCH_1, 7);
        return new Terms(over18, PolicySettings.DEFAULTS, DEFINITIONS, trust, now);
    }
}
