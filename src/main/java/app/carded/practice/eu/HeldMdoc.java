package app.carded.practice.eu;

import app.carded.crypto.Bytes;
import app.carded.crypto.CoseKeys;
import app.carded.crypto.CoseSign1;
import app.carded.crypto.Identity;
import app.carded.crypto.SigningKey;
import app.carded.evidence.mdoc.DeviceAuthentication;
import app.carded.input.Cbor;
import com.upokecenter.cbor.CBORObject;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * An mdoc in a practice wallet, with its device key.
 *
 * @param items each element's IssuerSignedItem, encoded
 */
public record HeldMdoc(
        String doctype, String namespace, Map<String, byte[]> items, CBORObject issuerAuth, SigningKey deviceKey) {
    private static final Duration LIFE = Duration.ofDays(90);
    private static final int DATE_TIME = 0;

    /** Valid from {@code now} for 90 days. An element's value is a string, a boolean, a number or a CBORObject. */
    public static HeldMdoc issue(
            Identity signer,
            String doctype,
            String namespace,
            Map<String, ?> elements,
            SigningKey deviceKey,
            Instant now) {
        Map<String, byte[]> items = new LinkedHashMap<>();
        CBORObject digests = CBORObject.NewMap();
        elements.forEach((name, value) -> {
            int digestId = items.size();
            byte[] item = CBORObject.NewOrderedMap()
                    .Add("digestID", digestId)
                    .Add("random", Bytes.random(16))
                    .Add("elementIdentifier", name)
                    .Add("elementValue", value)
                    .EncodeToBytes();
            items.put(name, item);
            digests.Add(digestId, Bytes.sha256(Cbor.embed(item).EncodeToBytes()));
        });
        CBORObject securityObject = CBORObject.NewOrderedMap()
                .Add("version", "1.0")
                .Add("digestAlgorithm", "SHA-256")
                .Add("valueDigests", Map.of(namespace, digests))
                .Add("deviceKeyInfo", Map.of("deviceKey", CoseKeys.write(deviceKey.verifyingKey())))
                .Add("docType", doctype)
                .Add(
                        "validityInfo",
                        Map.of("signed", date(now), "validFrom", date(now), "validUntil", date(now.plus(LIFE))));
        CBORObject issuerAuth = CoseSign1.sign(
                signer.key(),
                CBORObject.NewMap(),
                CoseSign1.x5chainHeader(signer.chain()),
                Cbor.embed(securityObject.EncodeToBytes()).EncodeToBytes());
        return new HeldMdoc(doctype, namespace, items, issuerAuth, deviceKey);
    }

    /** Whether it holds the claim at a DCQL path, which is a namespace and an element. */
    public boolean has(List<String> path) {
        return path.size() == 2 && path.get(0).equals(namespace) && items.containsKey(path.get(1));
    }

    /** A DeviceResponse for one transcript, which discloses those of the claims that it holds. */
    public byte[] present(Collection<List<String>> paths, byte[] transcript) {
        List<CBORObject> disclosed = paths.stream()
                .filter(this::has)
                .map(path -> Cbor.embed(Objects.requireNonNull(items.get(path.get(1)))))
                .toList();
        CBORObject noDeviceElements = Cbor.embed(CBORObject.NewMap().EncodeToBytes());
        CBORObject signature = CoseSign1.signDetached(
                deviceKey, DeviceAuthentication.bytes(transcript, doctype, noDeviceElements.EncodeToBytes()));
        CBORObject document = CBORObject.NewOrderedMap()
                .Add("docType", doctype)
                .Add("issuerSigned", Map.of("nameSpaces", Map.of(namespace, disclosed), "issuerAuth", issuerAuth))
                .Add(
                        "deviceSigned",
                        Map.of("nameSpaces", noDeviceElements, "deviceAuth", Map.of("deviceSignature", signature)));
        return CBORObject.NewOrderedMap()
                .Add("version", "1.0")
                .Add("documents", List.of(document))
                .Add("status", 0)
                .EncodeToBytes();
    }

    private static CBORObject date(Instant moment) {
        return CBORObject.FromObjectAndTag(
                moment.truncatedTo(ChronoUnit.SECONDS).toString(), DATE_TIME);
    }
}
