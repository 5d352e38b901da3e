package app.carded.crypto;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.input.Refusal;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class DamagedNameTest {
    @Test
    void a_certificate_whose_name_is_not_utf_8_is_refused_when_it_is_read() {
        byte[] der = Certificates.der(
                new CertificateDraft("Damaged", SigningKey.generate(KeyType.P256), Instant.EPOCH, Instant.EPOCH)
                        .selfSigned()
                        .certificate());
        der[new String(der, ISO_8859_1).lastIndexOf("Damaged")] = (byte) 0xff;

        assertThatThrownBy(() -> Certificates.fromDer(der)).isInstanceOf(Refusal.class);
    }
}
