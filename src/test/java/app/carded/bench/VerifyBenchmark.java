package app.carded.bench;

import app.carded.evidence.Verdict;
import app.carded.trust.Trusting;
import java.security.GeneralSecurityException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * From a wallet's bytes to the verdict, against the signature checks alone. The bytes are the POST body for the W3C
 * kinds, the DeviceResponse for an mdoc and the presentation for an SD-JWT.
 */
@State(Scope.Thread)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class VerifyBenchmark {
    @Param({
        Workload.TYPE_K,
        "AGE_OVER_18",
        "AGE_DATE",
        "AGE_BOOLEAN",
        "AGE_RANGE",
        "AGE_ESTIMATE",
        "BASIC_PERSON",
        "VERIFIED_PERSON",
        "DRIVING_LICENCE",
        "BIRTH_CERTIFICATE",
        Workload.MDOC,
        Workload.SD_JWT
    })
    public String kind;

    private Workload workload;

    @Setup
    public void mint() {
        workload = new Workload(kind, Ring.SIZE, new Trusting());
    }

    @Benchmark
    @Warmup(iterations = 6, time = 1)
    @Against(baseline = "bareSignatures", atMost = 1.5)
    public Verdict verdict() {
        return workload.verifyNext();
    }

    /** Nearly all native code, which is warm at once. */
    @Benchmark
    @Warmup(iterations = 1, time = 1)
    public void bareSignatures() throws GeneralSecurityException {
        workload.checkNextSignatures();
    }
}
