package app.carded.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.crypto.Bytes;
import app.carded.input.Json;
import app.carded.practice.eu.HeldMdoc;
import app.carded.practice.eu.HeldSdJwt;
import app.carded.proof.Layer.Shape;
import com.upokecenter.cbor.CBORObject;
import java.io.ByteArrayInputStream;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The layers of an mdoc and of an SD-JWT VC, inside those of a route. */
final class EuLayers {
    private EuLayers() {}

    static List<Layer> mdoc(Route route, HeldMdoc mdoc, String element) {
        byte[] response = mdoc.present(List.of(List.of(mdoc.namespace(), element)), route.transcript());
        String encoded = Bytes.base64url(response);
        Predicate<String> intact = signedIn(response);

        List<Layer> layers = new ArrayList<>(route.around(mdoc.doctype(), element, encoded, Oracle.inBase64(intact)));
        Layer json = layers.get(layers.size() - 1);
        layers.add(json.inner(
                "DeviceResponse",
                Shape.CBOR,
                Layer.text(response),
                changed -> json.genuine().replace(encoded, Layer.encode(changed)),
                intact));
        return layers;
    }

    static List<Layer> sdJwt(Route route, HeldSdJwt held, String claim) {
        String presentation = held.present(
                List.of(List.of(claim)),
                route.audience(),
                route.check().nonce(),
                route.check().now());
        String sdJwt = presentation.substring(0, presentation.lastIndexOf('~') + 1);
        String binding = presentation.substring(sdJwt.length());
        String claims = Layer.claimsOf(binding);
        String issued = held.issuerSigned();
        String disclosure = held.disclosures().get(List.of(claim));
        UnaryOperator<String> signed = changed -> Layer.signedLike(binding, changed, held.holderKey());
        Predicate<String> intact = Oracle.sameJws(presentation);

        List<Layer> layers = new ArrayList<>(route.around(held.vct(), claim, presentation, intact));
        Layer json = layers.get(layers.size() - 1);
        Layer whole = json.inner(
                "presentation",
                Shape.SD_JWT,
                presentation,
                changed -> json.genuine().replace(presentation, escaped(changed)),
                intact);
        Layer bound =
                whole.inner("key binding", Shape.JOSE, binding, changed -> sdJwt + changed, Oracle.sameJws(binding));
        Layer rebound = whole.inner(
                "SD-JWT",
                Shape.SD_JWT,
                sdJwt,
                changed -> changed + signed.apply(claims.replace(digest(sdJwt), digest(changed))),
                changed -> changed.endsWith("~" + disclosure + "~")
                        && Oracle.sameJws(issued)
                                .test(changed.substring(0, changed.length() - disclosure.length() - 2)));
        layers.addAll(List.of(
                whole,
                bound,
                bound.inner("claims", Shape.JSON, claims, signed, Oracle.stillSays(claims, "nonce", "aud", "sd_hash")),
                rebound,
                rebound.inner(
                        "credential",
                        Shape.JOSE,
                        issued,
                        changed -> sdJwt.replace(issued, changed),
                        Oracle.sameJws(issued)),
                rebound.inner(
                        "disclosure",
                        Shape.JSON,
                        Layer.decode(disclosure),
                        changed -> sdJwt.replace(disclosure, Layer.encode(changed)),
                        Layer.decode(disclosure)::equals)));
        return layers;
    }

    /** What the CA, the issuer and the device signed in a DeviceResponse of one element, and their signatures. */
    static Predicate<String> signedIn(byte[] response) {
        CBORObject document =
                CBORObject.DecodeFromBytes(response).get("documents").get(0);
        CBORObject issuer = document.AtJSONPointer("/issuerSigned/issuerAuth");
        CBORObject device = document.AtJSONPointer("/deviceSigned/deviceAuth/deviceSignature");
        CBORObject items = document.AtJSONPointer("/issuerSigned/nameSpaces")
                .getValues()
                .iterator()
                .next();
        CBORObject chain = issuer.get(1).getValues().iterator().next();
        List<byte[]> signed =
                new ArrayList<>(signedByTheCa((chain.size() == 0 ? chain : chain.get(0)).GetByteString()));
        Stream.of(issuer.get(0), issuer.get(2), issuer.get(3), device.get(0), device.get(3))
                .map(CBORObject::GetByteString)
                .forEach(signed::add);
        Stream.of(items.get(0), document.AtJSONPointer("/deviceSigned/nameSpaces"))
                .map(CBORObject::EncodeToBytes)
                .forEach(signed::add);
        return Oracle.holdsAll(signed);
    }

    /** As it stands inside a JSON string. */
    static String escaped(String text) {
        String quoted = Json.array().add(text).toString();
        return Layer.text(quoted.substring(2, quoted.length() - 2).getBytes(UTF_8));
    }

    private static List<byte[]> signedByTheCa(byte[] der) {
        try {
            X509Certificate leaf = (X509Certificate)
                    CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(der));
            return List.of(leaf.getTBSCertificate(), leaf.getSignature());
        } catch (CertificateException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String digest(String sdJwt) {
        return Bytes.base64url(Bytes.sha256(Layer.bytes(sdJwt)));
    }
}
