package app.carded.bench;

import app.carded.crypto.CertificateDraft;
import app.carded.crypto.Identity;
import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.evidence.Verdict;
import app.carded.trust.Trusting;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A verification among three trusted issuers and among 10,000, found by DID for type K and by chain for an mdoc. */
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class IssuersBenchmark {
    private static final int MANY = 10_000;

    /** The practice issuers alone. */
    @State(Scope.Thread)
    public static class Few {
        @Param({Workload.TYPE_K, Workload.MDOC})
        public String kind;

        private Workload workload;

        @Setup
        public void mint() {
            workload = new Workload(kind, Ring.SIZE, others());
        }

        Trusting others() {
            return new Trusting();
        }

        Verdict verifyNext() {
            return workload.verifyNext();
        }
    }

    /** With a crowd of CAs, each with its own name and key, and trusted for the same types. */
    public static class Many extends Few {
        @Override
        Trusting others() {
            Trusting crowd = new Trusting();
            Instant now = Instant.now();
            for (int each = 0; each < MANY; each++) {
                Identity authority = new CertificateDraft(
                                "CA " + each, SigningKey.generate(KeyType.P256), now, now.plusSeconds(3600))
                        .authority(0)
                        .selfSigned();
                crowd.certificate(authority.certificate(), "K", EuAnswers.DOCTYPE);
            }
            return crowd;
        }
    }

    @Benchmark
    @Against(baseline = "amongFew", atMost = 1.1)
    public Verdict among10000(Many shop) {
        return shop.verifyNext();
    }

    @Benchmark
    public Verdict amongFew(Few shop) {
        return shop.verifyNext();
    }
}
