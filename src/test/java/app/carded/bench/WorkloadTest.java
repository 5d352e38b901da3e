package app.carded.bench;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.trust.Trusting;
import java.security.GeneralSecurityException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jmh.annotations.Param;

/** Keeps the benchmarks' inputs good, since the build compiles the benchmarks but does not run them. */
class WorkloadTest {
    static String[] kinds() throws NoSuchFieldException {
        return VerifyBenchmark.class.getField("kind").getAnnotation(Param.class).value();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void every_benchmarked_kind_passes_and_its_bare_signatures_verify(String kind) throws GeneralSecurityException {
        Workload workload = new Workload(kind, 1, new Trusting());

        workload.checkNextSignatures();
        assertThat(workload.verifyNext().line()).isEqualTo("PASS");
    }
}
