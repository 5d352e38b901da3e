package app.carded.peers;

import com.nimbusds.jwt.SignedJWT;
import eu.europa.ec.eudi.sdjwt.NimbusSdJwtOps;
import eu.europa.ec.eudi.sdjwt.SdJwt;
import eu.europa.ec.eudi.sdjwt.SdJwtAndKbJwt;
import eu.europa.ec.eudi.sdjwt.vc.SdJwtVcVerifier;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Method;
import java.security.GeneralSecurityException;
import java.security.cert.CertPathValidator;
import java.security.cert.CertificateFactory;
import java.security.cert.PKIXParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509Certificate;
import java.util.Map;
import java.util.Set;
import kotlinx.serialization.json.JsonElementKt;
import kotlinx.serialization.json.JsonObject;

/**
 * The EUDI library as a verifier: both signatures, the disclosures, the dates by the system's clock, nonce, audience
 * and type. It leaves the path to its caller, who here asks the JDK's PKIX validator.
 */
public final class EudiVerifier {
    private static final Method VERIFY =
            Kotlin.mangled(SdJwtVcVerifier.class, "verify", String.class, JsonObject.class);

    private final SdJwtVcVerifier<SignedJWT> verifier;

    public EudiVerifier(X509Certificate anchor) throws GeneralSecurityException {
        CertificateFactory factory = CertificateFactory.getInstance("X.509");
        X509Certificate root =
                (X509Certificate) factory.generateCertificate(new ByteArrayInputStream(anchor.getEncoded()));
        PKIXParameters parameters = new PKIXParameters(Set.of(new TrustAnchor(root, null)));
        parameters.setRevocationEnabled(false);
        this.verifier = NimbusSdJwtOps.INSTANCE.getSdJwtVcVerifier().usingX5c((chain, next) -> {
            try {
                CertPathValidator.getInstance("PKIX").validate(factory.generateCertPath(chain), parameters);
                return true;
            } catch (GeneralSecurityException untrusted) {
                return false;
            }
        });
    }

    /** The processed payload. Throws where the presentation does not verify. */
    public JsonObject claims(String presentation, String audience, String nonce, String vct) {
        JsonObject challenge = new JsonObject(
                Map.of("aud", JsonElementKt.JsonPrimitive(audience), "nonce", JsonElementKt.JsonPrimitive(nonce)));
        SdJwt<?> verified =
                ((SdJwtAndKbJwt<?>) Kotlin.awaitResult(VERIFY, verifier, presentation, challenge)).getSdJwt();
        JsonObject claims = NimbusSdJwtOps.INSTANCE.recreateClaims(
                new SdJwt<>((SignedJWT) verified.getJwt(), verified.getDisclosures()), null);
        if (!JsonElementKt.JsonPrimitive(vct).equals(claims.get("vct"))) {
            throw new IllegalStateException("The credential is of another type.");
        }
        return claims;
    }
}
