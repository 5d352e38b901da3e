package app.carded.crypto;

import app.carded.input.InputFile;
import app.carded.input.Json;
import app.carded.input.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import tools.jackson.databind.node.ArrayNode;

/** A private key with its certificate chain, leaf first. */
public record Identity(SigningKey key, List<X509Certificate> chain) {

    public X509Certificate certificate() {
        return chain.get(0);
    }

    /** Reads a PEM pair. Both may be in one file, and the leaf need not come first. */
    public static Identity fromPem(Path certificates, Path keyFile, String password) {
        return matching(Pem.readKey(keyFile, password), Certificates.read(certificates), certificates);
    }

    public static Identity fromPkcs12(Path file, String password) {
        byte[] content = InputFile.bytes(file, Certificates.MAX_FILE_BYTES);
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(new ByteArrayInputStream(content), password.toCharArray());
            for (String alias : Collections.list(store.aliases())) {
                if (store.getKey(alias, password.toCharArray()) instanceof PrivateKey key) {
                    List<X509Certificate> chain = new ArrayList<>();
                    for (Certificate certificate : store.getCertificateChain(alias)) {
                        chain.add(Certificates.fromDer(certificate.getEncoded()));
                    }
                    return matching(Pem.withPublicHalf(PrivateKeyInfo.getInstance(key.getEncoded())), chain, file);
                }
            }
        } catch (IOException | GeneralSecurityException e) {
            throw new Refusal(InputFile.nameOf(file) + " is not PKCS#12, or its password is wrong; check both.", e);
        }
        throw new Refusal(InputFile.nameOf(file) + " holds no private key; export it again with its key.");
    }

    /** Key and chain in one text, so that one atomic write replaces both. */
    public String pem() {
        return Pem.write(key) + Certificates.pem(chain);
    }

    /** The chain as a JOSE header carries it. */
    public ArrayNode x5c() {
        return Json.array(chain.stream().map(Certificates::base64).toList());
    }

    /** Puts the key's own certificate first. {@code source} names the certificates in the refusal. */
    public static Identity matching(SigningKey key, List<X509Certificate> certificates, Path source) {
        byte[] encoded = key.verifyingKey().publicKey().getEncoded();
        X509Certificate leaf = certificates.stream()
                .filter(certificate -> Arrays.equals(certificate.getPublicKey().getEncoded(), encoded))
                .findFirst()
                .orElseThrow(() -> new Refusal(InputFile.nameOf(source)
                        + " has no certificate for this private key; use the pair that was made together."));
        return new Identity(
                key,
                Stream.concat(Stream.of(leaf), certificates.stream()).distinct().toList());
    }
}
