package app.carded.proof;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import app.carded.crypto.Bytes;
import app.carded.crypto.Providers;
import app.carded.crypto.VerifyingKey;
import app.carded.input.Json;
import app.carded.peers.OpenIdClient;
import app.carded.practice.eu.HeldMdoc;
import app.carded.proof.Layer.Shape;
import app.carded.wallet.openid.Transcripts;
import com.nimbusds.jose.EncryptionMethod;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWEAlgorithm;
import com.nimbusds.jose.JWEHeader;
import com.nimbusds.jose.JWEObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.ECDHEncrypter;
import com.nimbusds.jose.jwk.ECKey;
import com.upokecenter.cbor.CBORObject;
import java.net.URI;
import java.net.URLEncoder;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.commons.text.StringEscapeUtils;
import org.bouncycastle.crypto.InvalidCipherTextException;
import org.bouncycastle.crypto.hpke.HPKE;
import org.bouncycastle.crypto.hpke.HPKEContextWithEncapsulation;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** One of the ways by which an OpenID4VP presentation reaches the kiosk, as the layers around it. */
record Route(String name, OneCheck check, OpenIdClient wallet, String path, String audience, byte[] transcript) {
    private static final String BROWSER = "openid4vp-v1-unsigned";
    private static final String ISO_MDOC = "org-iso-mdoc";

    static Route ageApp(OneCheck check) {
        return byLink("eu-av", check, OpenIdClient.ofLink(check.link("eu-av")));
    }

    static Route eudi(OneCheck check) {
        return byLink("eudi", check, OpenIdClient.ofRequestObject(check.get("/eudi/request/")));
    }

    static Route browser(OneCheck check) {
        OpenIdClient wallet = new OpenIdClient((ObjectNode) pageRequest(check, BROWSER));
        byte[] thumbprint =
                Bytes.fromBase64url(VerifyingKey.ofJwk(wallet.encryptionKey()).thumbprint(), "The key");
        CBORObject info =
                CBORObject.NewArray().Add(OneCheck.ORIGIN).Add(check.nonce()).Add(thumbprint);
        return new Route(
                "page",
                check,
                wallet,
                "/page/" + check.nonce(),
                "origin:" + OneCheck.ORIGIN,
                Transcripts.handingOver("OpenID4VPDCAPIHandover", info).EncodeToBytes());
    }

    private static Route byLink(String name, OneCheck check, OpenIdClient wallet) {
        return new Route(
                name,
                check,
                wallet,
                URI.create(wallet.text("response_uri")).getPath(),
                wallet.text("client_id"),
                wallet.transcript());
    }

    /** Outermost first. The last is the JSON that holds the presentation. */
    List<Layer> around(String type, String claim, String presentation, Predicate<String> intact) {
        ObjectNode token = Json.object().set(wallet.idFor(type, claim), Json.array(List.of(presentation)));
        Predicate<String> carried = Oracle.carries(intact);
        String title = type + " by " + name;
        if (wallet.encryptionKey().isMissingNode()) {
            UnaryOperator<String> form = json -> "vp_token=" + URLEncoder.encode(json, ISO_8859_1);
            Layer body = body(title, Shape.FORM, form.apply(token.toString()), carried);
            return List.of(body, body.inner("vp_token", Shape.JSON, token.toString(), form, carried));
        }
        String parameters =
                Json.object().put("state", check.nonce()).set("vp_token", token).toString();
        String jwe = encrypted(parameters);
        boolean page = name.equals("page");
        UnaryOperator<String> wrap = page
                ? changed -> credential(BROWSER, changed)
                : changed -> "response=" + URLEncoder.encode(changed, ISO_8859_1);
        Layer body = body(title, page ? Shape.JSON : Shape.FORM, wrap.apply(jwe), Oracle.carries(Oracle.sameJwe(jwe)));
        Layer sealed = body.inner("JWE", Shape.JOSE, jwe, wrap, Oracle.sameJwe(jwe));
        return List.of(body, sealed, sealed.inner("parameters", Shape.JSON, parameters, this::encrypted, carried));
    }

    /** ISO 18013-7's own protocol, which has no OpenID4VP around the DeviceResponse. */
    static List<Layer> isoMdoc(OneCheck check, HeldMdoc mdoc, String element) {
        String info = pageRequest(check, ISO_MDOC).path("encryptionInfo").stringValue();
        byte[] transcript = Transcripts.handingOver(
                        "dcapi", CBORObject.NewArray().Add(info).Add(OneCheck.ORIGIN))
                .EncodeToBytes();
        CBORObject key = CBORObject.DecodeFromBytes(Bytes.fromBase64url(info, "The key"))
                .get(1)
                .get("recipientPublicKey");
        byte[] point = Layer.bytes("\4" + Layer.text(key.GetOrDefault(-2, null).GetByteString())
                + Layer.text(key.GetOrDefault(-3, null).GetByteString()));
        UnaryOperator<String> seal =
                response -> Layer.text(sealed(response, point, transcript).EncodeToBytes());

        byte[] response = mdoc.present(List.of(List.of(mdoc.namespace(), element)), transcript);
        CBORObject envelope = sealed(Layer.text(response), point, transcript);
        Layer outer = new Layer(
                mdoc.doctype() + " by " + ISO_MDOC,
                Shape.CBOR,
                Layer.text(envelope.EncodeToBytes()),
                changed ->
                        check.post("/page/" + check.nonce(), Layer.bytes(credential(ISO_MDOC, Layer.encode(changed)))),
                Oracle.holdsAll(List.of(envelope.get(1).get("cipherText").GetByteString())));
        return List.of(
                outer,
                outer.inner("DeviceResponse", Shape.CBOR, Layer.text(response), seal, EuLayers.signedIn(response)));
    }

    private Layer body(String title, Shape shape, String genuine, Predicate<String> intact) {
        return new Layer(title, shape, genuine, changed -> check.post(path, Layer.bytes(changed)), intact);
    }

    private String encrypted(String plaintext) {
        try {
            ECKey key = ECKey.parse(wallet.encryptionKey().toString());
            JWEObject jwe = new JWEObject(
                    new JWEHeader.Builder(JWEAlgorithm.ECDH_ES, EncryptionMethod.A128GCM)
                            .keyID(key.getKeyID())
                            .build(),
                    new Payload(Layer.bytes(plaintext)));
            ECDHEncrypter encrypter = new ECDHEncrypter(key);
            encrypter.getJCAContext().setKeyEncryptionProvider(Providers.main());
            jwe.encrypt(encrypter);
            return jwe.serialize();
        } catch (ParseException | JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    private static CBORObject sealed(String response, byte[] point, byte[] transcript) {
        HPKE hpke = new HPKE(HPKE.mode_base, HPKE.kem_P256_SHA256, HPKE.kdf_HKDF_SHA256, HPKE.aead_AES_GCM128);
        HPKEContextWithEncapsulation context = hpke.setupBaseS(hpke.deserializePublicKey(point), transcript);
        try {
            return CBORObject.NewArray()
                    .Add("dcapi")
                    .Add(Map.of(
                            "enc",
                            context.getEncapsulation(),
                            "cipherText",
                            context.seal(new byte[0], Layer.bytes(response))));
        } catch (InvalidCipherTextException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String credential(String protocol, String response) {
        return Json.object()
                .put("protocol", protocol)
                .set("data", Json.object().put("response", response))
                .toString();
    }

    private static JsonNode pageRequest(OneCheck check, String protocol) {
        String attribute = check.get("/page/").replaceFirst("(?s).*data-requests=\"([^\"]*)\".*", "$1");
        return Json.parse(StringEscapeUtils.unescapeXml(attribute), "The requests")
                .valueStream()
                .filter(request -> request.path("protocol").stringValue().equals(protocol))
                .findFirst()
                .orElseThrow()
                .path("data");
    }
}
