package app.carded.peers;

import static app.carded.peers.Kotlin.await;
import static org.multipaz.cbor.DataItemExtensionsKt.toDataItem;

import app.carded.crypto.Certificates;
import app.carded.crypto.Identity;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kotlinx.io.bytestring.ByteString;
import org.multipaz.cbor.Bstr;
import org.multipaz.cbor.Cbor;
import org.multipaz.cbor.DataItem;
import org.multipaz.cbor.Tagged;
import org.multipaz.cose.Cose;
import org.multipaz.cose.CoseNumberLabel;
import org.multipaz.cose.CoseSign1;
import org.multipaz.crypto.Algorithm;
import org.multipaz.crypto.AsymmetricKey;
import org.multipaz.crypto.Crypto;
import org.multipaz.crypto.EcCurve;
import org.multipaz.crypto.EcPrivateKey;
import org.multipaz.crypto.EcPrivateKeyJvmKt;
import org.multipaz.crypto.X509Cert;
import org.multipaz.crypto.X509CertChain;
import org.multipaz.mdoc.devicesigned.DeviceNamespaces;
import org.multipaz.mdoc.issuersigned.IssuerNamespaces;
import org.multipaz.mdoc.mso.MobileSecurityObject;
import org.multipaz.mdoc.response.DeviceResponse;

/** An mdoc that Multipaz issued and presents. Only its signer's certificate is made by Carded's code. */
public final class MultipazMdoc {
    private final String doctype;
    private final String namespace;
    private final IssuerNamespaces elements;
    private final EcPrivateKey deviceKey;
    private final CoseSign1 issuerAuth;

    /** Valid for 30 days from {@code now}. A value is a boolean, a LocalDate or a string. */
    public MultipazMdoc(Identity signer, String doctype, String namespace, Map<String, ?> values, Instant now) {
        this.doctype = doctype;
        this.namespace = namespace;
        this.elements = new IssuerNamespaces.Builder()
                .addNamespace(
                        namespace,
                        Kotlin.block(into -> values.forEach((name, value) -> into.addDataElement(name, item(value)))))
                .build();
        this.deviceKey = await(next -> Crypto.INSTANCE.createEcPrivateKey(EcCurve.P256, next));
        Instant from = now.truncatedTo(ChronoUnit.SECONDS);
        Map<String, ? extends Map<Long, ByteString>> digests =
                await(next -> elements.getValueDigests(Algorithm.SHA256, next));
        MobileSecurityObject securityObject = new MobileSecurityObject(
                "1.0",
                doctype,
                instant(from),
                instant(from),
                instant(from.plus(Duration.ofDays(30))),
                null,
                Algorithm.SHA256,
                digests,
                deviceKey.getPublicKey(),
                List.of(),
                Map.of(),
                Map.of(),
                null);
        byte[] payload = Cbor.INSTANCE.encode(
                new Tagged(Tagged.ENCODED_CBOR, new Bstr(Cbor.INSTANCE.encode(securityObject.toDataItem()))));
        EcPrivateKey signerKey = EcPrivateKeyJvmKt.toEcPrivateKey(
                signer.key().privateKey(), signer.certificate().getPublicKey(), EcCurve.P256);
        X509CertChain chain = new X509CertChain(
                signer.chain().stream().map(MultipazMdoc::certificate).toList());
        this.issuerAuth = await(next -> Cose.INSTANCE.coseSign1Sign(
                AsymmetricKey.Companion.anonymous(signerKey, Algorithm.ESP256),
                payload,
                true,
                Map.of(
                        new CoseNumberLabel(Cose.COSE_LABEL_ALG),
                        toDataItem(Algorithm.ES256.getCoseAlgorithmIdentifier())),
                Map.of(new CoseNumberLabel(Cose.COSE_LABEL_X5CHAIN), chain.toDataItem()),
                next));
    }

    /** A DeviceResponse for one transcript, which discloses those of the named elements that it holds. */
    public byte[] present(Collection<String> names, byte[] transcript) {
        var disclosed = new LinkedHashMap<>(elements.getData().get(namespace));
        disclosed.keySet().retainAll(names);
        DeviceResponse.Builder response = await(next -> new DeviceResponse.Builder(
                        Cbor.INSTANCE.decode(transcript), DeviceResponse.STATUS_OK, null, null)
                .addDocument(
                        doctype,
                        issuerAuth,
                        new IssuerNamespaces(Map.of(namespace, disclosed)),
                        new DeviceNamespaces(Map.of()),
                        AsymmetricKey.Companion.anonymous(deviceKey, Algorithm.ESP256),
                        Map.of(),
                        next));
        return Cbor.INSTANCE.encode(response.build().toDataItem());
    }

    static X509Cert certificate(X509Certificate certificate) {
        byte[] der = Certificates.der(certificate);
        return new X509Cert(new ByteString(der, 0, der.length));
    }

    static kotlin.time.Instant instant(Instant moment) {
        return kotlin.time.Instant.Companion.fromEpochMilliseconds(moment.toEpochMilli());
    }

    private static DataItem item(Object value) {
        if (value instanceof Boolean flag) {
            return toDataItem(flag);
        }
        DataItem text = toDataItem(value.toString());
        return value instanceof LocalDate ? new Tagged(Tagged.FULL_DATE_STRING, text) : text;
    }
}
