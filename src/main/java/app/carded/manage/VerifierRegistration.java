package app.carded.manage;

import app.carded.check.Shop;
import app.carded.crypto.Bytes;
import app.carded.crypto.Certificates;
import app.carded.crypto.Identity;
import app.carded.crypto.KeyType;
import app.carded.crypto.Pem;
import app.carded.crypto.SigningKey;
import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.storage.Home;
import app.carded.wallet.openid.Signer;
import app.carded.wallet.openid.VerifierCertificate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.security.auth.x500.X500Principal;

/**
 * Gets the shop the certificate that EUDI wallets ask for: a signing request goes to the registrar, and its answer is
 * imported. The private key stays in the home. Each change is journalled, and counts from the next check.
 */
public final class VerifierRegistration {
    /** The key of a request that is out. The certificate in use keeps its own until the answer is in. */
    private static final String NEXT_KEY = "tls/verifier-next.key";

    private final Shop shop;
    private final Home home;

    public VerifierRegistration(Shop shop) {
        this.shop = shop;
        this.home = shop.home();
    }

    /** What signs requests now. */
    public Signer current() {
        return certificate().current();
    }

    public List<String> warnings() {
        return certificate().warnings(shop.settings().wallets());
    }

    public boolean awaitsAnswer() {
        return Files.exists(home.file(NEXT_KEY));
    }

    /** The subject for a registrar that names none: the shop, at its host. */
    public X500Principal usualSubject() {
        return SigningRequests.subject(shop.settings().store().name(), host());
    }

    /** A PKCS#10 request as PEM. Asking again keeps the key, so that the answer to an earlier request still fits. */
    public String request(X500Principal subject, String staff) {
        if (!awaitsAnswer()) {
            change(
                    staff,
                    "verifier-key-made",
                    "",
                    () -> home.writePrivate(home.file(NEXT_KEY), Pem.write(SigningKey.generate(KeyType.P256))));
        }
        return SigningRequests.pem(subject, host(), Pem.readKey(home.file(NEXT_KEY), ""));
    }

    /** Imports the answer to {@link #request}, or a renewal for the key in use, with any CA certificates beside it. */
    public Signer importAnswer(List<Path> files, String staff) {
        List<X509Certificate> certificates =
                files.stream().flatMap(file -> Certificates.read(file).stream()).toList();
        Optional<SigningKey> next = keyFor(certificates, NEXT_KEY);
        SigningKey key = next.or(() -> keyFor(certificates, VerifierCertificate.FILE))
                .orElseThrow(() -> new Refusal(InputFile.nameOf(files.get(0))
                        + " has no certificate for this kiosk's key; send the registrar the output of"
                        + " \"carded verifier request\", or name the key that it was made for with --key."));
        Signer installed = importPair(Identity.matching(key, certificates, files.get(0)), staff);
        if (next.isPresent()) {
            delete(NEXT_KEY);
        }
        return installed;
    }

    /** Imports a pair whose key the registrar made. */
    public Signer importPair(Identity pair, String staff) {
        Identity ordered = new Identity(pair.key(), pathWithoutAnchor(pair));
        requireFit(ordered);
        change(
                staff,
                "verifier-certificate-imported",
                Certificates.fingerprint(ordered.certificate()),
                () -> home.writePrivate(home.file(VerifierCertificate.FILE), ordered.pem()));
        return current();
    }

    /** Goes back to the local CA's certificate. The imported pair is set aside, since it may be the only copy. */
    public Path remove(String staff) {
        Path file = home.file(VerifierCertificate.FILE);
        if (Files.notExists(file)) {
            throw new Refusal("No verifier certificate has been imported, so there is none to remove.");
        }
        byte[] content = InputFile.bytes(file, Certificates.MAX_FILE_BYTES);
        Path aside = home.file(
                "tls/verifier-removed-" + Bytes.hex(Bytes.sha256(content)).substring(0, 8) + ".pem");
        change(staff, "verifier-certificate-removed", "", () -> {
            home.writePrivate(aside, content);
            delete(VerifierCertificate.FILE);
        });
        return aside;
    }

    private void requireFit(Identity pair) {
        X509Certificate leaf = pair.certificate();
        if (pair.key().verifyingKey().type() != KeyType.P256) {
            throw new Refusal("The key is not on P-256, the one curve that every wallet knows; get a certificate"
                    + " for the key of \"carded verifier request\".");
        }
        if (isRoot(leaf)) {
            throw new Refusal("The certificate is self-signed, which wallets refuse; import the registrar's answer.");
        }
        if (!Certificates.isValidAt(leaf, shop.clock().instant())) {
            throw new Refusal("The certificate is valid from %s to %s, and not now; import one that is."
                    .formatted(
                            leaf.getNotBefore().toInstant(), leaf.getNotAfter().toInstant()));
        }
    }

    /** HAIP wants {@code x5c} in order and without the anchor, however the registrar bundled it. */
    private static List<X509Certificate> pathWithoutAnchor(Identity pair) {
        List<X509Certificate> unused = new ArrayList<>(pair.chain());
        List<X509Certificate> path = new ArrayList<>();
        Optional<X509Certificate> next = Optional.of(pair.certificate());
        while (next.isPresent()) {
            X509Certificate last = next.get();
            unused.remove(last);
            path.add(last);
            next = unused.stream()
                    .filter(above -> !isRoot(above))
                    .filter(above -> above.getSubjectX500Principal().equals(last.getIssuerX500Principal()))
                    .findFirst();
        }
        return path;
    }

    private static boolean isRoot(X509Certificate certificate) {
        return certificate.getSubjectX500Principal().equals(certificate.getIssuerX500Principal());
    }

    private Optional<SigningKey> keyFor(List<X509Certificate> certificates, String keyFile) {
        return Optional.of(home.file(keyFile))
                .filter(Files::exists)
                .map(file -> Pem.readKey(file, ""))
                .filter(key -> certificates.stream()
                        .anyMatch(certificate -> Arrays.equals(
                                certificate.getPublicKey().getEncoded(),
                                key.verifyingKey().publicKey().getEncoded())));
    }

    /** The journal's entry is kept only if the files were changed. */
    private void change(String staff, String action, String detail, Runnable files) {
        shop.database().change(sql -> {
            shop.journal().action(staff, action, detail);
            files.run();
        });
    }

    private void delete(String name) {
        try {
            Files.deleteIfExists(home.file(name));
        } catch (IOException e) {
            throw new Refusal(name + " cannot be deleted; check the permissions of the kiosk's folder.", e);
        }
    }

    private VerifierCertificate certificate() {
        return new VerifierCertificate(home, shop.settings().listener(), shop.clock());
    }

    private String host() {
        return shop.settings().listener().host();
    }
}
