package app.carded.bench;

import app.carded.settings.TrustSettings;
import app.carded.storage.Database;
import app.carded.storage.Home;
import app.carded.testing.TestClock;
import app.carded.trust.Change;
import app.carded.trust.Publisher;
import app.carded.trust.TrustSnapshot;
import app.carded.trust.TrustStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Importing a signed whitelist over its predecessor, and loading it in a kiosk that runs beside the import. */
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class ImportBenchmark {

    /** A store on disk that already holds the list. */
    @State(Scope.Thread)
    public abstract static class Cache {
        private Path folder;
        private Database database;
        private TrustStore store;
        private byte[] list;

        abstract int issuers();

        @Setup
        public void open() throws IOException {
            folder = Files.createTempDirectory("carded-benchmark");
            database = Database.open(new Home(folder));
            list = Publisher.sealed(Publisher.issuerList(
                    "TISL20260301",
                    Publisher.NEXT_UPDATE,
                    Stream.generate(Publisher::newDid).limit(issuers()).toList()));
            store = newStore();
            store.addSigner(Publisher.ROOT.certificate());
            importList();
        }

        TrustStore newStore() {
            TrustSettings settings = TrustSettings.defaults();
            return new TrustStore(database, () -> settings, new TestClock(Publisher.NOW));
        }

        final Change importList() {
            return store.importFile(list, "the list", false);
        }

        @TearDown
        public void close() throws IOException {
            database.close();
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    public static class Small extends Cache {
        @Override
        int issuers() {
            return 1000;
        }
    }

    public static class Large extends Cache {
        @Override
        int issuers() {
            return 10_000;
        }
    }

    @Benchmark
    public Change import1000(Small cache) {
        return cache.importList();
    }

    /** Ten times the issuers, with half as much again for the noise of a disk. */
    @Benchmark
    @Against(baseline = "import1000", atMost = 15)
    public Change import10000(Large cache) {
        return cache.importList();
    }

    /** The longest that one check can wait for a snapshot after another process has changed the list. */
    @Benchmark
    @Against(baseline = "import10000", atMost = 0.25)
    public TrustSnapshot load10000(Large cache) {
        return cache.newStore().snapshot();
    }
}
