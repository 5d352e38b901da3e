package app.carded.wallet.openid;

import static app.carded.evidence.Rejection.require;

import app.carded.crypto.Bytes;
import app.carded.crypto.Jws;
import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.evidence.VerifiedCredential;
import app.carded.evidence.mdoc.MdocVerifier;
import app.carded.evidence.sdjwt.SdJwtVerifier;
import app.carded.input.Cbor;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.schema.Format;
import com.upokecenter.cbor.CBORType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** The presentations of an answer, each under the id of the credential query that it claims to meet. */
final class VpToken {
    private static final String NAME = "The vp_token";
    private static final int MAX_PRESENTATIONS = 8;

    private final Map<String, List<String>> presentations;

    private VpToken(Map<String, List<String>> presentations) {
        this.presentations = presentations;
    }

    /** Refuses what is not a token at all. Whether it is a good one is for {@link #verdict} to say. */
    static VpToken read(JsonNode parameter) {
        JsonNode token = parameter.isString() ? Json.parse(parameter.stringValue(), NAME) : parameter;
        if (!token.isObject()) {
            throw new Refusal("The answer needs a vp_token that maps credential query ids to presentations.");
        }
        Map<String, List<String>> presentations = new LinkedHashMap<>();
        token.forEachEntry((id, value) -> presentations.put(id, strings(value)));
        List<String> all = presentations.values().stream().flatMap(List::stream).toList();
        if (all.size() > MAX_PRESENTATIONS) {
            throw new Refusal(NAME + " holds more than " + MAX_PRESENTATIONS + " presentations; send one.");
        }
        all.forEach(VpToken::requireReadable);
        return new VpToken(presentations);
    }

    /** Drafts before 1.0 sent one presentation without its array. */
    private static List<String> strings(JsonNode value) {
        List<String> strings = Json.strings(value);
        if (!value.isString() && !(value.isArray() && value.size() == strings.size())) {
            throw new Refusal(NAME + " must hold its presentations as arrays of strings.");
        }
        return strings;
    }

    private static void requireReadable(String presentation) {
        if (presentation.contains(".")) {
            Jws.parse(presentation.split("~", 2)[0], "The SD-JWT");
        } else if (Cbor.parse(deviceResponse(presentation), "The DeviceResponse")
                        .getType()
                != CBORType.Map) {
            throw new Refusal(NAME + " holds neither a DeviceResponse nor an SD-JWT.");
        }
    }

    /** Section 8.6 of OpenID4VP 1.0. The format and the type are those of the query named, never the wallet's word. */
    Verdict verdict(Query query, Binding binding, Terms terms) {
        List<VerifiedCredential> credentials = new ArrayList<>();
        presentations.forEach((id, sent) -> {
            Ask ask = query.named(id).orElseThrow(() -> new Rejection(Reason.SUBMISSION_MISMATCH));
            require(sent.size() == 1, Reason.SUBMISSION_MISMATCH);
            credentials.add(verify(sent.get(0), ask, binding, terms));
        });
        return Verdicts.on(credentials, terms, binding.nonce());
    }

    private static VerifiedCredential verify(String presentation, Ask ask, Binding binding, Terms terms) {
        return ask.format() == Format.MDOC
                ? MdocVerifier.verify(
                        deviceResponse(presentation),
                        binding.transcript().EncodeToBytes(),
                        ask.types().get(0),
                        terms)
                : SdJwtVerifier.verify(presentation, binding.audience(), binding.nonce(), ask.types(), terms);
    }

    private static byte[] deviceResponse(String presentation) {
        return Bytes.fromBase64url(presentation, "The DeviceResponse");
    }
}
