package app.carded.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.crypto.Bytes;
import app.carded.storage.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecretsTest {
    @Test
    void the_search_finds_a_secret_that_was_kept_as_a_hash(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("log"), "seen " + Bytes.hex(Bytes.sha256("X1234567L".getBytes(UTF_8))));
        assertThatThrownBy(() -> new Secrets().text("X1234567L").areNowhereIn(new Home(folder)))
                .isInstanceOf(AssertionError.class);
    }
}
