package app.carded.proof;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import app.carded.crypto.Jws;
import app.carded.input.Form;
import app.carded.input.Json;
import app.carded.practice.Holder;
import app.carded.proof.Layer.Shape;
import java.net.URLEncoder;
import java.util.List;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;

/** The layers of the two forms in which a W3C credential is shown. */
final class W3cLayers {
    private W3cLayers() {}

    /** The Spanish form: evidence around a presentation around the credential. */
    static List<Layer> wrapped(String name, OneCheck check, String profile, Holder holder, String credential) {
        String evidence = holder.evidence(request(check, profile), credential, check.now());
        String envelope =
                Jws.parse(evidence, "The evidence").claims().at("/vp_token/id").stringValue();
        String presentation = envelope.substring(envelope.indexOf(';') + 1);

        Layer form = form(name + " as evidence", check, profile, "response=" + evidence, evidence);
        Layer outer = token(form, "evidence", evidence);
        Layer outerClaims = claims(outer, holder, presentation, "nonce", "aud");
        Layer inner = token(outerClaims, "presentation", presentation);
        Layer innerClaims = claims(inner, holder, credential);
        return List.of(form, outer, outerClaims, inner, innerClaims, token(innerClaims, "credential", credential));
    }

    /** OpenID4VP's form: the presentation itself, with its submission beside it. */
    static List<Layer> bare(String name, OneCheck check, Holder holder, String credential) {
        String body = holder.form(request(check, "w3c"), credential, check.now());
        String presentation = Form.parse(body).get("vp_token").orElseThrow();

        Layer form = form(name + " as vp_token", check, "w3c", body, presentation);
        Layer outer = token(form, "presentation", presentation);
        Layer claims = claims(outer, holder, credential, "nonce", "aud");
        return List.of(form, outer, claims, token(claims, "credential", credential));
    }

    private static Layer form(String name, OneCheck check, String profile, String body, String token) {
        return new Layer(
                name,
                Shape.FORM,
                body,
                changed -> check.post("/" + profile + "/response", Layer.bytes(changed)),
                Oracle.carries(Oracle.sameJws(token)));
    }

    private static Layer token(Layer around, String name, String token) {
        return around.inner(
                name,
                Shape.JOSE,
                token,
                changed -> around.genuine()
                        .replace(
                                token,
                                around.shape() == Shape.FORM
                                        ? URLEncoder.encode(changed, ISO_8859_1)
                                        : EuLayers.escaped(changed)),
                Oracle.sameJws(token));
    }

    /** A holder may sign anything. It may pass only for this check, and around the token that the issuer's chain needs. */
    private static Layer claims(Layer token, Holder holder, String inside, String... binding) {
        String claims = Layer.claimsOf(token.genuine());
        Predicate<String> intact = Oracle.carries(Oracle.sameJws(inside)).and(Oracle.stillSays(claims, binding));
        return token.inner(
                "claims",
                Shape.JSON,
                claims,
                changed -> Layer.signedLike(token.genuine(), changed, holder.key()),
                intact);
    }

    private static JsonNode request(OneCheck check, String profile) {
        return Json.parse(check.request(profile), "The request");
    }
}
