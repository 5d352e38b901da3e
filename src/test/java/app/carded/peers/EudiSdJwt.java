package app.carded.peers;

import static app.carded.peers.Kotlin.block;

import app.carded.crypto.Certificates;
import app.carded.crypto.Identity;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.util.Base64;
import com.nimbusds.jwt.SignedJWT;
import eu.europa.ec.eudi.sdjwt.BuildKbJwt;
import eu.europa.ec.eudi.sdjwt.DisclosableObject;
import eu.europa.ec.eudi.sdjwt.DisclosableObjectSpecBuilder;
import eu.europa.ec.eudi.sdjwt.DslKt;
import eu.europa.ec.eudi.sdjwt.NimbusSdJwtOps;
import eu.europa.ec.eudi.sdjwt.SdJwt;
import eu.europa.ec.eudi.sdjwt.SdJwtFactory;
import eu.europa.ec.eudi.sdjwt.SdJwtIssuer;
import eu.europa.ec.eudi.sdjwt.vc.ClaimPath;
import java.security.interfaces.ECPrivateKey;
import java.security.interfaces.ECPublicKey;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kotlinx.serialization.json.Json;

/** An SD-JWT VC that the EUDI library issued and presents. Only its signer's certificate is made by Carded's code. */
public final class EudiSdJwt {
    private static final NimbusSdJwtOps OPS = NimbusSdJwtOps.INSTANCE;

    private final ECKey holderKey;
    private final SdJwt<?> issued;

    /** Valid for 30 days from {@code now}. A value is a boolean, a string, or a map of more; each is selective. */
    public EudiSdJwt(Identity signer, String vct, Map<String, ?> claims, Instant now) {
        try {
            this.holderKey = new ECKeyGenerator(Curve.P_256).generate();
            DisclosableObject content = DslKt.sdJwt(null, block(root -> {
                root.claim("iss", "https://issuer.example");
                root.claim("vct", vct);
                root.claim("iat", now.getEpochSecond());
                root.claim("exp", now.plus(Duration.ofDays(30)).getEpochSecond());
                root.objClaim(
                        "cnf",
                        null,
                        block(cnf -> cnf.objClaim(
                                "jwk",
                                null,
                                block(jwk -> holderKey
                                        .getRequiredParams()
                                        .forEach((name, value) -> jwk.claim(name, value.toString()))))));
                conceal(claims, root);
            }));
            List<Base64> x5c = signer.chain().stream()
                    .map(Certificates::der)
                    .map(Base64::encode)
                    .toList();
            SdJwtIssuer<SignedJWT> issuer = OPS.issuer(
                    SdJwtFactory.Companion.getDefault(),
                    new ECDSASigner(jdkKey(signer)),
                    JWSAlgorithm.ES256,
                    block(header -> header.type(new JOSEObjectType("dc+sd-jwt")).x509CertChain(x5c)));
            this.issued = (SdJwt<?>) Kotlin.awaitResult(
                    Kotlin.mangled(SdJwtIssuer.class, "issue", DisclosableObject.class), issuer, content);
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A presentation bound to one check, which discloses the claims at the paths. */
    public String present(Collection<List<String>> paths, String audience, String nonce, Instant now) {
        Set<ClaimPath> query = paths.stream().map(EudiSdJwt::claimPath).collect(Collectors.toSet());
        SdJwt<SignedJWT> chosen = OPS.present(new SdJwt<>((SignedJWT) issued.getJwt(), issued.getDisclosures()), query);
        try {
            BuildKbJwt binding = OPS.kbJwtIssuer(
                    new ECDSASigner(holderKey),
                    JWSAlgorithm.ES256,
                    holderKey.toPublicJWK(),
                    block(claims ->
                            claims.audience(audience).claim("nonce", nonce).issueTime(Date.from(now))));
            return (String) Kotlin.awaitResult(
                    Kotlin.mangled(NimbusSdJwtOps.class, "serializeWithKeyBinding", SdJwt.class, BuildKbJwt.class),
                    OPS,
                    chosen,
                    binding);
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void conceal(Map<?, ?> claims, DisclosableObjectSpecBuilder into) {
        claims.forEach((name, value) -> {
            if (value instanceof Map<?, ?> nested) {
                into.sdObjClaim(name.toString(), null, block(inner -> conceal(nested, inner)));
            } else if (value instanceof Boolean flag) {
                into.sdClaim(name.toString(), flag);
            } else {
                into.sdClaim(name.toString(), value.toString());
            }
        });
    }

    private static ClaimPath claimPath(List<String> names) {
        String array = names.stream().collect(Collectors.joining("\",\"", "[\"", "\"]"));
        return Json.Default.decodeFromString(ClaimPath.Companion.serializer(), array);
    }

    private static ECKey jdkKey(Identity signer) {
        return new ECKey.Builder(Curve.P_256, (ECPublicKey) signer.certificate().getPublicKey())
                .privateKey((ECPrivateKey) signer.key().privateKey())
                .build();
    }
}
