package app.carded.bench;

import app.carded.crypto.Providers;
import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.peers.EudiVerifier;
import app.carded.peers.MultipazVerifier;
import app.carded.schema.Format;
import app.carded.testing.Shops;
import app.carded.trust.Trusting;
import java.security.GeneralSecurityException;
import java.security.Security;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The same mdocs in Multipaz and the same SD-JWTs in the EUDI library. Each benchmark has a JVM of its own, so the
 * provider that one installs does not reach the others. The EUDI library checks signatures on a thread of
 * its own, and its time includes that hand-over.
 */
@State(Scope.Thread)
@Warmup(iterations = 7, time = 1)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class PeerBenchmark {
    @Param({"MDOC", "SD_JWT"})
    public Format format;

    private Terms terms;
    private Ring<Contest> contests;

    private record Contest(Sample ours, BooleanSupplier theirs) {}

    /** Puts Carded's provider first, where a library that asks the JDK for an algorithm finds it. */
    @State(Scope.Benchmark)
    public static class OurProvider {
        @Setup
        public void install() {
            Security.insertProviderAt(Providers.main(), 1);
        }
    }

    @Setup
    public void mint() throws GeneralSecurityException {
        // The EUDI library reads the system's clock.
        Instant now = Instant.now();
        EuAnswers answers = new EuAnswers(now);
        MultipazVerifier multipaz = new MultipazVerifier(answers.anchor());
        EudiVerifier eudi = new EudiVerifier(answers.anchor());
        terms = Shops.terms(answers.trusted(new Trusting()).snapshot(), now);
        contests = new Ring<>(
                Ring.SIZE,
                () -> format == Format.MDOC ? contest(answers.mdoc(), multipaz, now) : contest(answers.sdJwt(), eudi));
    }

    @Benchmark
    @Against(baseline = "peerAsShipped", atMost = 0.1)
    @Against(baseline = "peerOnOurProvider", atMost = 1)
    public Verdict carded() {
        return contests.next().ours.verify(terms);
    }

    @Benchmark
    public void peerAsShipped() {
        if (!contests.next().theirs.getAsBoolean()) {
            throw new IllegalStateException("The library did not find the claim.");
        }
    }

    @Benchmark
    public void peerOnOurProvider(OurProvider installed) {
        peerAsShipped();
    }

    private static Contest contest(EuAnswers.Mdoc mdoc, MultipazVerifier multipaz, Instant now) {
        return new Contest(
                mdoc.sample(),
                () -> multipaz.isTrue(mdoc.response(), mdoc.transcript(), EuAnswers.DOCTYPE, EuAnswers.ELEMENT, now));
    }

    private static Contest contest(EuAnswers.SdJwt sdJwt, EudiVerifier eudi) {
        return new Contest(
                sdJwt.sample(),
                () -> eudi.claims(sdJwt.text(), EuAnswers.AUDIENCE, sdJwt.nonce(), EuAnswers.VCT)
                        .containsKey("birthdate"));
    }
}
