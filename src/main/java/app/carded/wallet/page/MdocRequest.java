package app.carded.wallet.page;

import app.carded.crypto.Bytes;
import app.carded.crypto.CoseKeys;
import app.carded.crypto.KeyType;
import app.carded.crypto.VerifyingKey;
import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import app.carded.evidence.VerifiedCredential;
import app.carded.evidence.mdoc.MdocVerifier;
import app.carded.input.Cbor;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.schema.Format;
import app.carded.wallet.Challenge;
import app.carded.wallet.OpenChecks;
import app.carded.wallet.Reply;
import app.carded.wallet.openid.Ask;
import app.carded.wallet.openid.Query;
import app.carded.wallet.openid.Transcripts;
import app.carded.wallet.openid.Verdicts;
import com.upokecenter.cbor.CBORObject;
import com.upokecenter.cbor.CBORType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bouncycastle.crypto.AsymmetricCipherKeyPair;
import org.bouncycastle.crypto.InvalidCipherTextException;
import org.bouncycastle.crypto.hpke.HPKE;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The {@code org-iso-mdoc} protocol of ISO/IEC 18013-7, annex C: a DeviceRequest, answered under HPKE. */
final class MdocRequest {
    static final String PROTOCOL = "org-iso-mdoc";

    private static final String LABEL = "dcapi";
    private static final String ANSWER = "The encrypted response";

    private final Challenge challenge;
    private final Map<String, List<String>> elementByDoctype = new LinkedHashMap<>();
    private final AsymmetricCipherKeyPair key = hpke().generatePrivateKey();
    private final String encryptionInfo;
    private final byte[] transcript;

    /**
     * A DeviceRequest has no alternatives: a wallet sends all that it holds of what is listed. So each doctype is asked
     * for its least threshold, and none for a birth date.
     */
    MdocRequest(Challenge challenge, String origin) {
        this.challenge = challenge;
        for (Ask ask : Query.anyCredential(challenge.terms()).asks()) {
            if (ask.format() == Format.MDOC
                    && !ask.claim().birthDate()
                    && ask.claim().path().size() == 2) {
                elementByDoctype.putIfAbsent(ask.types().get(0), ask.claim().path());
            }
        }
        VerifyingKey recipient = VerifyingKey.ofPoint(KeyType.P256, hpke().serializePublicKey(key.getPublic()));
        CBORObject parameters = CBORObject.NewOrderedMap()
                .Add("nonce", Bytes.random(16))
                .Add("recipientPublicKey", CoseKeys.write(recipient));
        encryptionInfo = encode(CBORObject.NewArray().Add(LABEL).Add(parameters));
        transcript = Transcripts.handingOver(
                        LABEL, CBORObject.NewArray().Add(encryptionInfo).Add(origin))
                .EncodeToBytes();
    }

    /** One entry of {@code digital.requests}. Empty where no mdoc has a threshold that proves the rule. */
    Optional<ObjectNode> toJson() {
        if (elementByDoctype.isEmpty()) {
            return Optional.empty();
        }
        CBORObject docRequests = CBORObject.NewArray();
        elementByDoctype.forEach((doctype, path) -> docRequests.Add(docRequest(doctype, path.get(0), path.get(1))));
        CBORObject deviceRequest =
                CBORObject.NewOrderedMap().Add("version", "1.0").Add("docRequests", docRequests);
        ObjectNode data =
                Json.object().put("deviceRequest", encode(deviceRequest)).put("encryptionInfo", encryptionInfo);
        return Optional.of(Json.object().put("protocol", PROTOCOL).set("data", data));
    }

    /** Takes the {@code data} of the browser's credential. */
    Reply receive(JsonNode data, String profile, OpenChecks checks) {
        String response = Json.string(data, "response").orElseThrow(MdocRequest::unreadable);
        CBORObject envelope = Cbor.parse(Bytes.fromBase64url(response, ANSWER), ANSWER);
        if (envelope.getType() != CBORType.Array
                || envelope.size() != 2
                || !envelope.get(0).equals(CBORObject.FromObject(LABEL))) {
            throw unreadable();
        }
        byte[] enc = Cbor.bytes(envelope.get(1), "enc").orElseThrow(MdocRequest::unreadable);
        byte[] cipherText = Cbor.bytes(envelope.get(1), "cipherText").orElseThrow(MdocRequest::unreadable);
        return checks.answer(challenge, profile, terms -> {
            List<VerifiedCredential> documents =
                    MdocVerifier.verifyAll(decrypt(enc, cipherText), transcript, elementByDoctype.keySet(), terms);
            return Verdicts.on(documents, terms, challenge.nonce());
        });
    }

    /** The transcript goes into the key schedule, so an answer that was made for another origin does not open. */
    private byte[] decrypt(byte[] enc, byte[] cipherText) {
        try {
            return hpke().setupBaseR(enc, key, transcript).open(new byte[0], cipherText);
        } catch (InvalidCipherTextException e) {
            throw new Rejection(Reason.WRONG_AUDIENCE);
        }
    }

    private static CBORObject docRequest(String doctype, String namespace, String element) {
        CBORObject intentToRetain = CBORObject.False;
        CBORObject items = CBORObject.NewOrderedMap()
                .Add("docType", doctype)
                .Add(
                        "nameSpaces",
                        CBORObject.NewMap().Add(namespace, CBORObject.NewMap().Add(element, intentToRetain)));
        return CBORObject.NewMap().Add("itemsRequest", Cbor.embed(items.EncodeToBytes()));
    }

    /** A new one for each use, because it keeps state between calls. */
    private static HPKE hpke() {
        return new HPKE(HPKE.mode_base, HPKE.kem_P256_SHA256, HPKE.kdf_HKDF_SHA256, HPKE.aead_AES_GCM128);
    }

    private static String encode(CBORObject value) {
        return Bytes.base64url(value.EncodeToBytes());
    }

    private static Refusal unreadable() {
        return new Refusal(ANSWER + " must be [\"dcapi\", {enc, cipherText}] as base64url CBOR.");
    }
}
