package app.carded.peers;

import static app.carded.peers.SpanishWallet.map;

import java.io.IOException;
import java.math.BigInteger;
import java.security.KeyPair;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** A whitelist manager written from section 2.6 of the Spanish protocol, with none of Carded's code. */
public final class SpanishLists {
    private static final Instant FROM = Instant.parse("2024-01-01T00:00:00Z");
    private static final Instant UNTIL = Instant.parse("2099-01-01T00:00:00Z");

    private final KeyPair seal = SpanishWallet.keys("RSA");
    private final String certificate;

    public SpanishLists() {
        X500Name name = new X500Name("CN=Sample list manager");
        try {
            certificate = Base64.getEncoder()
                    .encodeToString(new JcaX509v3CertificateBuilder(
                                    name, BigInteger.ONE, Date.from(FROM), Date.from(UNTIL), name, seal.getPublic())
                            .build(new JcaContentSignerBuilder("SHA256withRSA").build(seal.getPrivate()))
                            .getEncoded());
        } catch (IOException | OperatorCreationException e) {
            throw new IllegalStateException(e);
        }
    }

    public String sealPem() {
        return "-----BEGIN CERTIFICATE-----\n" + certificate.replaceAll("(.{64})(?=.)", "$1\n")
                + "\n-----END CERTIFICATE-----\n";
    }

    /** A list of issuers of type K, with an id such as {@code TISL20260101}. */
    public String issuerList(String id, List<String> dids) {
        List<?> entries = dids.stream()
                .map(did -> map(
                        "issuerName", List.of(map("lang", "en", "text", "Sample issuer")),
                        "authorizedToIssue", List.of("K"),
                        "serviceDigitalIdentities", List.of(map("digitalId", map("did", did)))))
                .toList();
        SpanishWallet.Token list = new SpanishWallet.Token(
                seal,
                map(
                        "trustIssuersStatusList",
                        map("id", id, "nextUpdate", map("dateTime", UNTIL.toString())),
                        "trustIssuerList",
                        entries));
        list.header.putAll(map("kid", "seal", "x5c", List.of(certificate)));
        return list.sign();
    }
}
