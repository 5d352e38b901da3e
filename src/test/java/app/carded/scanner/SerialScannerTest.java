package app.carded.scanner;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.evidence.document.Documents;
import app.carded.settings.ScannerSettings;
import app.carded.testing.Shared;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SerialScannerTest {
    @TempDir
    Path folder;

    private final Heard heard = new Heard();
    private final List<Process> started = new ArrayList<>();

    private ScannerSettings settings() {
        return Scanners.settings("serial_port = '%s'".formatted(folder.resolve("scanner")));
    }

    /** What is written to the process comes out of a pseudo-terminal. */
    private Process plugIn() throws IOException {
        Process socat = new ProcessBuilder(
                        Shared.program("socat").toString(),
                        "-u",
                        "STDIN",
                        "PTY,rawer,link=" + folder.resolve("scanner"))
                .start();
        started.add(socat);
        return socat;
    }

    private static void scan(Process scanner, byte[] content) throws IOException {
        scanner.getOutputStream().write(content);
        scanner.getOutputStream().flush();
    }

    @AfterEach
    void unplug() throws InterruptedException {
        for (Process socat : started) {
            socat.destroy();
            socat.waitFor();
        }
    }

    @Test
    void scans_arrive_whole_before_and_after_the_scanner_is_unplugged() throws IOException, InterruptedException {
        try (SerialScanner unused = SerialScanner.start(settings(), heard).orElseThrow()) {
            assertThat(heard.next()).isEqualTo(ScannerProblem.NO_SERIAL_PORT);
            assertThat(SerialScanner.problem(settings())).contains(ScannerProblem.NO_SERIAL_PORT);

            Process scanner = plugIn();
            assertThat(heard.next()).isEqualTo(Heard.READY);
            assertThat(SerialScanner.problem(settings())).isEmpty();
            for (Sample sample : List.of(Sample.LICENCE, Sample.DENSE_QR)) {
                scan(scanner, sample.content());
                assertThat(heard.next()).isEqualTo(sample.content());
            }

            unplug();
            assertThat(heard.next()).isEqualTo(ScannerProblem.NO_SERIAL_PORT);
            scanner = plugIn();
            assertThat(heard.next()).isEqualTo(Heard.READY);
            scan(scanner, new byte[3 * Documents.MAX_BYTES]);
            assertThat((byte[]) heard.next()).hasSize(Documents.MAX_BYTES + 1);
        }
    }

    @Test
    void with_no_port_in_the_settings_nothing_starts_and_nothing_is_wrong() {
        assertThat(SerialScanner.start(ScannerSettings.defaults(), heard)).isEmpty();
        assertThat(SerialScanner.problem(ScannerSettings.defaults())).isEmpty();
    }
}
