package app.carded.evidence.mdoc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.CoseSign1;
import app.carded.crypto.Identity;
import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.evidence.Judge;
import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import app.carded.evidence.Terms;
import app.carded.input.Cbor;
import app.carded.practice.eu.EuIssuer;
import app.carded.practice.eu.HeldMdoc;
import app.carded.testing.Shops;
import com.upokecenter.cbor.CBORObject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** One trusted issuer, one check, and the means to change one thing about an answer. */
final class Mdocs {
    static final Instant NOW = Instant.parse("2026-06-15T10:00:00Z");
    static final LocalDate TODAY = LocalDate.of(2026, 6, 15);
    static final LocalDate ADULT = TODAY.minusYears(18);
    static final LocalDate MINOR = ADULT.plusDays(1);
    static final String AV = EuIssuer.AGE_ATTESTATION;
    static final List<List<String>> OVER_18 = List.of(List.of(AV, "age_over_18"));
    static final byte[] TRANSCRIPT = transcript("this check");
    static final EuIssuer ISSUER = new EuIssuer(NOW);
    static final Terms TERMS = Shops.trusting(ISSUER.anchor(), EuIssuer.TYPES, NOW);

    private Mdocs() {}

    static byte[] transcript(String handover) {
        return CBORObject.NewArray()
                .Add(null)
                .Add(null)
                .Add(List.of("OpenID4VPHandover", handover))
                .EncodeToBytes();
    }

    static HeldMdoc adult() {
        return ISSUER.ageAttestation(ADULT, TODAY, NOW);
    }

    static HeldMdoc minor() {
        return ISSUER.ageAttestation(MINOR, TODAY, NOW);
    }

    static HeldMdoc adultFrom(Identity signer) {
        return HeldMdoc.issue(signer, AV, AV, Map.of("age_over_18", true), SigningKey.generate(KeyType.P256), NOW);
    }

    static Reason judge(HeldMdoc held) {
        return judge(held.present(OVER_18, TRANSCRIPT));
    }

    static Reason judge(byte[] response) {
        return judge(response, AV, TERMS);
    }

    /** Lets anything but a {@link Rejection} through, so that a test sees a verifier that merely crashed. */
    static Reason judge(byte[] response, String doctype, Terms terms) {
        try {
            return Judge.verdict(MdocVerifier.verify(response, TRANSCRIPT, doctype, terms), terms, "")
                    .reason();
        } catch (Rejection rejection) {
            return rejection.reason();
        }
    }

    /** An adult's attestation whose trusted issuer signed another security object. */
    static HeldMdoc issuedWith(Consumer<CBORObject> change) {
        return reissued(adult(), change);
    }

    static HeldMdoc reissued(HeldMdoc held, Consumer<CBORObject> change) {
        CBORObject securityObject =
                Members.opened(Cbor.parse(held.issuerAuth().get(2).GetByteString(), "It"));
        change.accept(securityObject);
        byte[] payload = Cbor.embed(securityObject.EncodeToBytes()).EncodeToBytes();
        return with(
                held,
                CoseSign1.sign(
                        ISSUER.signer().key(),
                        CBORObject.NewMap(),
                        held.issuerAuth().get(1),
                        payload));
    }

    static HeldMdoc with(HeldMdoc held, CBORObject issuerAuth) {
        return new HeldMdoc(held.doctype(), held.namespace(), held.items(), issuerAuth, held.deviceKey());
    }

    static HeldMdoc with(HeldMdoc held, SigningKey deviceKey) {
        return new HeldMdoc(held.doctype(), held.namespace(), held.items(), held.issuerAuth(), deviceKey);
    }

    static byte[] response(HeldMdoc held, Consumer<CBORObject> change) {
        CBORObject response = Cbor.parse(held.present(OVER_18, TRANSCRIPT), "It");
        change.accept(response);
        return response.EncodeToBytes();
    }

    static byte[] document(HeldMdoc held, Consumer<CBORObject> change) {
        return response(
                held, response -> change.accept(response.get("documents").get(0)));
    }

    static CBORObject items(CBORObject document) {
        return document.get("issuerSigned").get("nameSpaces").get(AV);
    }

    /** Replaces a run of bytes, for spellings that the library would not write. */
    static byte[] replace(byte[] in, byte[] old, byte[] replacement) {
        String text = new String(in, ISO_8859_1);
        assertThat(text).containsOnlyOnce(new String(old, ISO_8859_1));
        return text.replace(new String(old, ISO_8859_1), new String(replacement, ISO_8859_1))
                .getBytes(ISO_8859_1);
    }
}
