package app.carded.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.crypto.Bytes;
import app.carded.evidence.Judge;
import app.carded.evidence.mdoc.DeviceAuthentication;
import app.carded.evidence.mdoc.MdocVerifier;
import app.carded.evidence.sdjwt.SdJwtVerifier;
import app.carded.input.Cbor;
import app.carded.practice.eu.EuIssuer;
import app.carded.practice.eu.HeldMdoc;
import app.carded.practice.eu.HeldSdJwt;
import app.carded.trust.Trusting;
import com.upokecenter.cbor.CBORObject;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;

/** The least that an EU wallet sends: an age attestation with one threshold, or a PID with its birth date. */
final class EuAnswers {
    static final String DOCTYPE = EuIssuer.AGE_ATTESTATION;
    static final String ELEMENT = "age_over_18";
    static final String VCT = EuIssuer.SD_JWT_PID;
    static final String AUDIENCE = "x509_san_dns:shop.example";

    private static final LocalDate BORN = LocalDate.of(1990, 1, 1);

    private final EuIssuer issuer;
    private final Instant now;

    /** A DeviceResponse. */
    record Mdoc(byte[] response, byte[] transcript, List<BareSignature> signatures) {
        Sample sample() {
            return new Sample(
                    terms -> Judge.verdict(MdocVerifier.verify(response, transcript, DOCTYPE, terms), terms, ""),
                    signatures);
        }
    }

    /** A presentation with key binding. */
    record SdJwt(byte[] presentation, String nonce, List<BareSignature> signatures) {
        String text() {
            return new String(presentation, UTF_8);
        }

        Sample sample() {
            return new Sample(
                    terms -> Judge.verdict(
                            SdJwtVerifier.verify(text(), AUDIENCE, nonce, List.of(VCT), terms), terms, nonce),
                    signatures);
        }
    }

    EuAnswers(Instant now) {
        this.issuer = new EuIssuer(now);
        this.now = now;
    }

    X509Certificate anchor() {
        return issuer.anchor();
    }

    Trusting trusted(Trusting trusting) {
        return trusting.certificate(anchor(), DOCTYPE, VCT);
    }

    Mdoc mdoc() {
        HeldMdoc held = issuer.ageAttestation(BORN, LocalDate.ofInstant(now, ZoneOffset.UTC), now);
        byte[] transcript = CBORObject.NewArray()
                .Add(null)
                .Add(null)
                .Add(List.of("OpenID4VPHandover", Bytes.random(32)))
                .EncodeToBytes();
        byte[] response = held.present(List.of(List.of(DOCTYPE, ELEMENT)), transcript);
        CBORObject device =
                Cbor.parse(response, "The response").get("documents").get(0).get("deviceSigned");
        return new Mdoc(
                response,
                transcript,
                List.of(
                        BareSignature.ofCose(
                                held.issuerAuth(),
                                held.issuerAuth().get(2).GetByteString(),
                                issuer.signer().key().verifyingKey()),
                        BareSignature.ofCose(
                                device.get("deviceAuth").get("deviceSignature"),
                                DeviceAuthentication.bytes(
                                        transcript,
                                        DOCTYPE,
                                        device.get("nameSpaces").EncodeToBytes()),
                                held.deviceKey().verifyingKey())));
    }

    SdJwt sdJwt() {
        HeldSdJwt held = issuer.sdJwtPid(BORN, now);
        String nonce = Bytes.token();
        String presentation = held.present(List.of(List.of("birthdate")), AUDIENCE, nonce, now);
        return new SdJwt(
                presentation.getBytes(UTF_8),
                nonce,
                List.of(
                        BareSignature.ofJws(
                                held.issuerSigned(), issuer.signer().key().verifyingKey()),
                        BareSignature.ofJws(
                                presentation.substring(presentation.lastIndexOf('~') + 1),
                                held.holderKey().verifyingKey())));
    }
}
