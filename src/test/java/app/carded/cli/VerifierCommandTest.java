package app.carded.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.Bytes;
import app.carded.crypto.CertificateDraft;
import app.carded.crypto.Certificates;
import app.carded.crypto.Identity;
import app.carded.crypto.Jws;
import app.carded.crypto.KeyType;
import app.carded.crypto.Providers;
import app.carded.crypto.SigningKey;
import app.carded.journal.Entry;
import app.carded.testing.Cli;
import app.carded.testing.Client;
import app.carded.testing.EuShop;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentVerifierProviderBuilder;
import org.bouncycastle.pkcs.PKCS10CertificationRequest;
import org.bouncycastle.pkcs.PKCSException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class VerifierCommandTest {
    private final Instant now = Instant.now();
    private final Identity root =
            draft("Registrar root", KeyType.P256).authority(1).selfSigned();
    private final Identity registrar =
            draft("Registrar", KeyType.P256).authority(0).signedBy(root);

    @TempDir
    private Path folder;

    private EuShop shop;

    @BeforeEach
    void start() {
        shop = EuShop.start(folder.resolve("home"));
    }

    @AfterEach
    void stop() {
        shop.close();
    }

    @Test
    void the_request_is_signed_names_the_host_and_keeps_its_key()
            throws IOException, OperatorCreationException, PKCSException {
        PKCS10CertificationRequest first = request();
        PKCS10CertificationRequest again = request("--subject", "CN=Corner Shop, C=ES");

        assertThat(first.isSignatureValid(new JcaContentVerifierProviderBuilder()
                        .setProvider(Providers.bouncyCastle())
                        .build(first.getSubjectPublicKeyInfo())))
                .isTrue();
        assertThat(first.getSubject()).hasToString("O=Corner Shop,CN=localhost");
        assertThat(again.getSubject()).hasToString("C=ES,CN=Corner Shop");
        assertThat(again.getSubjectPublicKeyInfo()).isEqualTo(first.getSubjectPublicKeyInfo());
        assertThat(run("request", "--subject", "no name").status()).isEqualTo(2);
    }

    @Test
    void the_answer_signs_from_the_next_check_with_its_chain_in_order_and_no_anchor() throws IOException {
        EuShop.Asked earlier = shop.ask("eudi");
        X509Certificate leaf = answer(request(), Duration.ofDays(365));
        shop.kiosk().set("wallets.eudi_client_id", "x509_san_dns");

        Cli imported = run("import", pem(root.certificate(), leaf, registrar.certificate()));

        assertThat(imported.succeeded().out())
                .contains("x509_san_dns:localhost")
                .doesNotContain("request");
        assertThat(Jws.parse(shop.requestObject(shop.open()), "The request").x5c())
                .containsExactly(Certificates.der(leaf), Certificates.der(registrar.certificate()));
        assertThat(actions()).endsWith("verifier-key-made", "verifier-certificate-imported");
        assertThat(shop.ask(earlier.check(), "eudi").wallet()).isEqualTo(earlier.wallet());
        assertThat(earlier.answer(shop.adultToken(earlier.wallet()))).isEqualTo("pass ok");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void the_keys_are_readable_by_their_owner_alone() throws IOException {
        shop.open();
        run("import", pem(answer(request(), Duration.ofDays(365)))).succeeded();
        request();

        for (String file : List.of("verifier.pem", "verifier-local.pem", "verifier-next.key")) {
            assertThat(Files.getPosixFilePermissions(shop.kiosk().home().file("tls/" + file)))
                    .allMatch(permission -> permission.name().startsWith("OWNER"));
        }
    }

    @Test
    void a_renewal_for_the_same_key_needs_no_request_and_ends_the_warning() throws IOException {
        PKCS10CertificationRequest request = request();

        assertThat(run("import", pem(answer(request, Duration.ofDays(10)))).out())
                .contains("expires on");
        assertThat(shop.kiosk().kiosk().health().warnings())
                .anyMatch(warning -> warning.contains("verifier certificate"));
        assertThat(run("import", pem(answer(request, Duration.ofDays(365))))
                        .succeeded()
                        .out())
                .doesNotContain("expires on");
    }

    @Test
    void an_unfit_certificate_is_refused_and_nothing_changes() throws IOException {
        String before = shop.open().parameter("eudi", "client_id");
        X509Certificate expired = answer(request(), Duration.ofHours(-1));

        assertThat(run("import", pem(expired)).err()).contains("and not now");
        assertThat(run("import", pem(registrar.certificate())).err()).contains("no certificate for this kiosk's key");
        assertThat(run("import", shop.kiosk().home().settings()).err()).contains("no whole certificate");
        assertThat(importPair(draft("Shop", KeyType.P256).selfSigned()).err()).contains("self-signed");
        assertThat(importPair(draft("Shop", KeyType.P384).signedBy(registrar)).err())
                .contains("P-256");
        assertThat(shop.open().parameter("eudi", "client_id")).isEqualTo(before);
        assertThat(actions()).doesNotContain("verifier-certificate-imported");
    }

    @Test
    void a_pkcs12_pair_without_the_host_s_name_signs_by_hash_and_says_so()
            throws IOException, GeneralSecurityException {
        Identity pair =
                draft("Shop", KeyType.P256).hosts(List.of("other.example")).signedBy(registrar);
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        store.setKeyEntry(
                "shop",
                pair.key().privateKey(),
                "secret".toCharArray(),
                pair.chain().toArray(X509Certificate[]::new));
        try (OutputStream out = Files.newOutputStream(folder.resolve("shop.P12"))) {
            store.store(out, "secret".toCharArray());
        }
        shop.kiosk().set("wallets.eudi_client_id", "x509_san_dns");

        Cli imported = run("import", folder.resolve("shop.P12"), "--password", "secret");

        assertThat(imported.succeeded().out()).contains("does not carry the DNS name localhost");
        assertThat(shop.open().parameter("eudi", "client_id"))
                .isEqualTo("x509_hash:" + Bytes.base64url(Bytes.sha256(Certificates.der(pair.certificate()))));
    }

    @Test
    void a_damaged_pair_costs_the_eudi_link_alone_until_it_is_removed() {
        shop.kiosk().home().write(shop.kiosk().home().file("tls/verifier.pem"), "damaged");

        Client.Opened check = shop.open();
        assertThat(check.links()).containsKey("eu-av").doesNotContainKey("eudi");
        assertThat(shop.kiosk().client().get(check.link("page")).statusCode()).isEqualTo(200);
        assertThat(shop.kiosk().kiosk().health().warnings()).anyMatch(warning -> warning.startsWith("EUDI wallets"));

        run("remove").succeeded();
        assertThat(shop.open().links()).containsKey("eudi");
        assertThat(run("show").out()).contains("local CA's certificate");
        assertThat(run("remove").status()).isEqualTo(1);
    }

    private Cli run(Object... args) {
        return Cli.on(
                shop.kiosk().home(),
                Stream.concat(Stream.of("verifier"), Arrays.stream(args)).toArray());
    }

    private Cli importPair(Identity pair) throws IOException {
        Path file = Files.writeString(folder.resolve("pair.pem"), pair.pem());
        return run("import", file, "--key", file);
    }

    private PKCS10CertificationRequest request(String... options) throws IOException {
        Cli made =
                run(Stream.concat(Stream.of("request"), Arrays.stream(options)).toArray());
        try (PEMParser parser = new PEMParser(new StringReader(made.succeeded().out()))) {
            return (PKCS10CertificationRequest) parser.readObject();
        }
    }

    private X509Certificate answer(PKCS10CertificationRequest request, Duration life) throws IOException {
        return Certificates.fromDer(new X509v3CertificateBuilder(
                        X500Name.getInstance(registrar
                                .certificate()
                                .getSubjectX500Principal()
                                .getEncoded()),
                        BigInteger.valueOf(life.abs().toHours()),
                        Date.from(now.minus(Duration.ofDays(1))),
                        Date.from(now.plus(life)),
                        request.getSubject(),
                        request.getSubjectPublicKeyInfo())
                .addExtension(request.getRequestedExtensions().getExtension(Extension.subjectAlternativeName))
                .build(CertificateDraft.contentSigner(registrar.key()))
                .getEncoded());
    }

    private Path pem(X509Certificate... certificates) throws IOException {
        return Files.writeString(folder.resolve("answer.pem"), Certificates.pem(List.of(certificates)));
    }

    private List<String> actions() {
        List<String> actions = new ArrayList<>();
        shop.kiosk()
                .shop()
                .journal()
                .forEach(Entry.Kind.ACTION, row -> actions.add(row.entry().reason()));
        return actions;
    }

    private CertificateDraft draft(String name, KeyType type) {
        return new CertificateDraft(
                name, SigningKey.generate(type), now.minus(Duration.ofDays(2)), now.plus(Duration.ofDays(900)));
    }
}
