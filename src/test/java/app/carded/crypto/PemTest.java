package app.carded.crypto;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.input.Refusal;
import java.io.IOException;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.DERNull;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.junit.jupiter.api.Test;

class PemTest {
    @Test
    void a_key_of_an_unknown_algorithm_is_refused_by_its_files_name() throws IOException {
        byte[] der = new PrivateKeyInfo(new AlgorithmIdentifier(new ASN1ObjectIdentifier("1.2.3.4")), DERNull.INSTANCE)
                .getEncoded();

        assertThatThrownBy(() -> Pem.readKey(Pem.write("PRIVATE KEY", der), "", "shop.key"))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("shop.key is damaged");
    }
}
