package app.carded.wallet.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.input.Json;
import app.carded.testing.Cli;
import app.carded.testing.TestKiosk;
import app.carded.testing.Visit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A wallet that declines on {@code es} or {@code w3c} makes no FAIL. */
class WalletErrorsTest {
    private static TestKiosk kiosk;

    @BeforeAll
    static void start(@TempDir Path folder) {
        kiosk = TestKiosk.start(folder, "es");
    }

    @AfterAll
    static void stop() {
        kiosk.close();
    }

    @ParameterizedTest
    @CsvSource({"es, state", "es, nonce", "w3c, state"})
    void an_error_inside_the_response_cancels_the_check_that_it_names(String profile, String handle) {
        Visit visit = Visit.to(kiosk, profile);

        assertThat(visit.post(signedError(handle, "another")).statusCode()).isEqualTo(400);
        assertThat(visit.state()).isEqualTo("pending");
        assertThat(visit.post(signedError(handle, visit.requested(handle))).statusCode())
                .isEqualTo(200);
        assertThat(visit.state()).isEqualTo("cancelled");
    }

    @Test
    void a_saved_error_is_told_as_one(@TempDir Path folder) throws IOException {
        Visit visit = Visit.to(kiosk, "es");
        Path request = Files.writeString(folder.resolve("request.json"), visit.request());

        for (String body : List.of("error=access_denied", signedError("state", visit.requested("state")))) {
            Path answer = Files.writeString(folder.resolve("answer.txt"), body);
            assertThat(Cli.on(kiosk.home(), "verify", answer, "--request", request, "--category", "alcohol")
                            .lastLine())
                    .isEqualTo("FAIL wallet-declined");
        }
    }

    private static String signedError(String handle, String value) {
        return "response="
                + SigningKey.generate(KeyType.P256)
                        .jws(
                                Json.object(),
                                Json.object().put("error", "access_denied").put(handle, value));
    }
}
