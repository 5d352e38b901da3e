package app.carded.trust;

import static java.nio.charset.StandardCharsets.US_ASCII;

import app.carded.crypto.Bytes;
import app.carded.crypto.CertificateDraft;
import app.carded.crypto.Certificates;
import app.carded.crypto.Dids;
import app.carded.crypto.Identity;
import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.input.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.CRLDistPoint;
import org.bouncycastle.asn1.x509.CRLReason;
import org.bouncycastle.asn1.x509.DistributionPoint;
import org.bouncycastle.asn1.x509.DistributionPointName;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.cert.X509v2CRLBuilder;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Makes what list managers, CAs and issuers publish. Every JWS is signed by jose4j. */
public final class Publisher {
    public static final Instant NOW = Instant.parse("2026-03-01T12:00:00Z");
    public static final Instant NEXT_UPDATE = Instant.parse("2026-04-01T00:00:00Z");
    public static final Identity ROOT = draft("List Root").authority(1).selfSigned();
    public static final Identity SEAL =
            draft("List Seal", SigningKey.generate(KeyType.RSA)).signedBy(ROOT);

    private Publisher() {}

    public static SigningKey newKey() {
        return SigningKey.generate(KeyType.P256);
    }

    public static String newDid() {
        return did(newKey());
    }

    public static String did(SigningKey key) {
        return Dids.didKey(key.verifyingKey());
    }

    public static CertificateDraft draft(String name) {
        return draft(name, newKey());
    }

    public static CertificateDraft draft(String name, SigningKey key) {
        return new CertificateDraft(
                name, key, Instant.parse("2025-01-01T00:00:00Z"), Instant.parse("2090-01-01T00:00:00Z"));
    }

    public static List<byte[]> der(Identity identity) {
        return identity.chain().stream().map(Certificates::der).toList();
    }

    /** An issuer whitelist whose entries are beside its status-list object, each for type K. */
    public static ObjectNode issuerList(String id, Instant nextUpdate, List<String> dids, URI... points) {
        ObjectNode list = Json.object().set("trustIssuersStatusList", head(id, nextUpdate, points));
        ArrayNode entries = list.putArray("trustIssuerList");
        for (String did : dids) {
            ObjectNode entry = entries.addObject();
            entry.putArray("issuerName").addObject().put("lang", "es").put("text", "Emisor");
            entry.putArray("authorizedToIssue").add("K");
            entry.putArray("serviceDigitalIdentities")
                    .addObject()
                    .putObject("digitalId")
                    .put("did", did);
        }
        return list;
    }

    public static ObjectNode providerList(JsonNode... entries) {
        ObjectNode list = Json.object().set("trustContentProviderStatusList", head("TCPSL20260301", NEXT_UPDATE));
        list.putArray("trustContentProviderList").addAll(List.of(entries));
        return list;
    }

    public static byte[] sealed(JsonNode list) {
        return sealed(list, SEAL, "RS512");
    }

    public static byte[] sealed(JsonNode payload, Identity signer, String algorithm) {
        return jws(
                payload,
                signer.key(),
                algorithm,
                Map.of("x5c", signer.chain().stream().map(Certificates::base64).toList()));
    }

    public static byte[] jws(JsonNode payload, SigningKey key, String algorithm, Map<String, Object> header) {
        JsonWebSignature jws = new JsonWebSignature();
        jws.setAlgorithmHeaderValue(algorithm);
        header.forEach(jws.getHeaders()::setObjectHeaderValue);
        jws.setPayloadBytes(Json.bytes(payload));
        jws.setKey(key.privateKey());
        try {
            return jws.getCompactSerialization().getBytes(US_ASCII);
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The claims of a status list token that lasts a day. */
    public static ObjectNode statusClaims(URI address, Instant issued, int... revoked) {
        ObjectNode claims = Json.object()
                .put("sub", address.toString())
                .put("iat", issued.getEpochSecond())
                .put("exp", issued.plus(Duration.ofDays(1)).getEpochSecond());
        claims.putObject("status_list")
                .put("bits", 1)
                .put("lst", Bytes.base64url(Trusting.compressedStatuses(revoked)));
        return claims;
    }

    public static byte[] statusList(SigningKey key, JsonNode claims) {
        return jws(claims, key, "ES256", Map.of("typ", "statuslist+jwt"));
    }

    /** A DID document whose assertion methods are {@code #key-1} and so on. */
    public static ObjectNode document(String did, SigningKey... keys) {
        ObjectNode document = Json.object().put("id", did);
        ArrayNode methods = document.putArray("verificationMethod");
        ArrayNode assertions = document.putArray("assertionMethod");
        for (SigningKey key : keys) {
            String id = did + "#key-" + (methods.size() + 1);
            methods.addObject()
                    .put("id", id)
                    .put("type", "JsonWebKey2020")
                    .set("publicKeyJwk", key.verifyingKey().jwk());
            assertions.add(id);
        }
        return document;
    }

    public static CertificateDraft withCrl(CertificateDraft draft, URI address) {
        return draft.extension(Extension.cRLDistributionPoints, false, new CRLDistPoint(new DistributionPoint[] {
            new DistributionPoint(point(address), null, null)
        }));
    }

    static DistributionPointName point(URI address) {
        return new DistributionPointName(
                new GeneralNames(new GeneralName(GeneralName.uniformResourceIdentifier, address.toString())));
    }

    /** A CRL that lasts a day. */
    public static byte[] crl(Identity authority, Instant issued, List<Identity> revoked, Extension... extensions) {
        X509v2CRLBuilder builder = new X509v2CRLBuilder(
                        X500Name.getInstance(authority
                                .certificate()
                                .getSubjectX500Principal()
                                .getEncoded()),
                        Date.from(issued))
                .setNextUpdate(Date.from(issued.plus(Duration.ofDays(1))));
        revoked.forEach(each ->
                builder.addCRLEntry(each.certificate().getSerialNumber(), Date.from(issued), CRLReason.keyCompromise));
        try {
            for (Extension extension : extensions) {
                builder.addExtension(extension);
            }
            return builder.build(CertificateDraft.contentSigner(authority.key()))
                    .getEncoded();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ObjectNode head(String id, Instant nextUpdate, URI... points) {
        ObjectNode head = Json.object().put("id", id);
        head.putObject("nextUpdate").put("dateTime", nextUpdate.toString());
        head.putObject("distributionPoints")
                .set("uri", Json.array(Stream.of(points).map(URI::toString).toList()));
        return head;
    }
}
