package app.carded.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BenchmarksTest {
    @Test
    void the_table_pairs_timings_of_equal_parameters_and_says_which_targets_were_missed() {
        List<String> rows = Benchmarks.table(List.of(
                new Benchmarks.Timing(PeerBenchmark.class, "carded", "MDOC", 100),
                new Benchmarks.Timing(PeerBenchmark.class, "peerAsShipped", "SD_JWT", 5000),
                new Benchmarks.Timing(PeerBenchmark.class, "peerAsShipped", "MDOC", 500),
                new Benchmarks.Timing(PeerBenchmark.class, "peerOnOurProvider", "MDOC", 200)));

        assertThat(rows.stream().skip(1).map(row -> row.replaceAll(" +", " ")))
                .containsExactly(
                        "Peer.carded MDOC peerAsShipped 100.0 500.0 0.200 0.10 MISSED",
                        "Peer.carded MDOC peerOnOurProvider 100.0 200.0 0.500 1.00 met");
    }
}
