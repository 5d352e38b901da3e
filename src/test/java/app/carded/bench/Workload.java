package app.carded.bench;

import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.practice.Kind;
import app.carded.testing.Shops;
import app.carded.trust.Trusting;
import java.security.GeneralSecurityException;
import java.time.Instant;

/** A shop that trusts the practice issuers, and a queue of adults who each show it one kind of credential. */
final class Workload {
    static final String TYPE_K = "TYPE_K";
    static final String MDOC = "MDOC";
    static final String SD_JWT = "SD_JWT";

    private final Terms terms;
    private final Ring<Sample> samples;

    /** {@code kind} is one of the three constants, or the name of a {@link Kind}. {@code others} are trusted as well. */
    Workload(String kind, int customers, Trusting others) {
        Instant now = Instant.now();
        EuAnswers eu = new EuAnswers(now);
        W3cAnswers w3c = new W3cAnswers();
        this.terms = Shops.terms(w3c.trusted(eu.trusted(others)).snapshot(), now);
        this.samples = new Ring<>(customers, () -> switch (kind) {
            case TYPE_K -> w3c.typeK(terms);
            case MDOC -> eu.mdoc().sample();
            case SD_JWT -> eu.sdJwt().sample();
            default -> w3c.of(Kind.valueOf(kind), terms);
        });
    }

    Verdict verifyNext() {
        return samples.next().verify(terms);
    }

    void checkNextSignatures() throws GeneralSecurityException {
        samples.next().checkSignatures();
    }
}
