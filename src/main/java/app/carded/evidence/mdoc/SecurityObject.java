package app.carded.evidence.mdoc;

import static app.carded.evidence.Rejection.require;

import app.carded.crypto.Bytes;
import app.carded.crypto.Certificates;
import app.carded.crypto.CoseKeys;
import app.carded.crypto.VerifyingKey;
import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import app.carded.evidence.StatusClaim;
import app.carded.input.Cbor;
import app.carded.input.Refusal;
import app.carded.trust.Issuer;
import com.upokecenter.cbor.CBORObject;
import com.upokecenter.cbor.CBORType;
import java.security.MessageDigest;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Set;
import tools.jackson.databind.node.MissingNode;

/** The mobile security object: the digests, dates and device key that the issuer's signature covers. */
final class SecurityObject {
    private static final Set<String> DIGEST_ALGORITHMS = Set.of("SHA-256", "SHA-384", "SHA-512");
    private static final Duration SKEW = Duration.ofSeconds(60);

    private final CBORObject content;
    private final String digestAlgorithm;
    private final CBORObject digests;

    private SecurityObject(CBORObject content) {
        this.content = content;
        this.digestAlgorithm = Members.text(content, "digestAlgorithm").toUpperCase(Locale.ROOT);
        this.digests = Members.map(content, "valueDigests");
        Members.requireVersionOne(content);
        require(DIGEST_ALGORITHMS.contains(digestAlgorithm), Reason.ALGORITHM_REFUSED);
    }

    static SecurityObject read(byte[] signedPayload) {
        return new SecurityObject(Members.opened(Cbor.parse(signedPayload, "The security object")));
    }

    String doctype() {
        return Members.text(content, "docType");
    }

    void requireDigest(String namespace, long digestId, byte[] itemAsReceived) {
        byte[] signed = Cbor.member(digests, namespace)
                .flatMap(ofNamespace -> Cbor.bytes(ofNamespace, digestId))
                .orElseThrow(() -> new Rejection(Reason.DIGEST_MISMATCH));
        require(MessageDigest.isEqual(signed, Bytes.digest(digestAlgorithm, itemAsReceived)), Reason.DIGEST_MISMATCH);
    }

    /** Skew is allowed where a period starts, since a credential may be seconds old, and never where it ends. */
    void requireValid(X509Certificate signer, Instant now) {
        CBORObject validity = Members.map(content, "validityInfo");
        Instant signed = Members.instant(validity, "signed");
        require(
                Certificates.isValidAt(signer, signed) || Certificates.isValidAt(signer, signed.plus(SKEW)),
                Reason.ISSUER_CERTIFICATE);
        Instant latestStart = now.plus(SKEW);
        require(!signed.isAfter(latestStart), Reason.CREDENTIAL_NOT_YET_VALID);
        require(!Members.instant(validity, "validFrom").isAfter(latestStart), Reason.CREDENTIAL_NOT_YET_VALID);
        require(!now.isAfter(Members.instant(validity, "validUntil")), Reason.CREDENTIAL_EXPIRED);
    }

    VerifyingKey deviceKey() {
        CBORObject key = Cbor.member(content, "deviceKeyInfo")
                .flatMap(info -> Cbor.member(info, "deviceKey", CBORType.Map))
                .orElseThrow(() -> new Rejection(Reason.HOLDER_UNBOUND));
        try {
            return CoseKeys.read(key);
        } catch (Refusal unusable) {
            throw new Rejection(Reason.HOLDER_UNBOUND);
        }
    }

    StatusClaim status(Issuer issuer) {
        return StatusClaim.read(
                Cbor.member(content, "status").map(Members::asJson).orElse(MissingNode.getInstance()), issuer);
    }
}
