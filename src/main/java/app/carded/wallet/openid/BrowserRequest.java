package app.carded.wallet.openid;

import app.carded.input.Json;
import app.carded.wallet.Challenge;
import app.carded.wallet.OpenChecks;
import app.carded.wallet.Reply;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** OpenID4VP over the Digital Credentials API (its appendix A), with the answer encrypted as HAIP 1.0 asks. */
public final class BrowserRequest {
    private static final String PROTOCOL = "openid4vp-v1-";

    private final Challenge challenge;
    private final String origin;
    private final Query query;
    private final ResponseKey key = ResponseKey.generate();

    public BrowserRequest(Challenge challenge, String origin) {
        this.challenge = challenge;
        this.origin = origin;
        this.query = Query.anyCredential(challenge.terms());
    }

    /** Browsers named the protocol {@code openid4vp} before it had a version. */
    public static boolean speaks(String protocol) {
        return protocol.startsWith(PROTOCOL) || protocol.equals("openid4vp");
    }

    /**
     * One entry of {@code digital.requests}. It is signed only with an imported certificate: a wallet may take an
     * unsigned request on the strength of the origin, and would refuse one from a CA that it does not know.
     */
    public ObjectNode toJson(VerifierCertificate certificate) {
        ObjectNode parameters = HaipRequests.parameters("dc_api.jwt", query, challenge, key);
        Optional<Signer> signer = certificate.usable().filter(Signer::imported);
        if (signer.isEmpty()) {
            return Json.object().put("protocol", PROTOCOL + "unsigned").set("data", parameters);
        }
        parameters.putArray("expected_origins").add(origin);
        return Json.object()
                .put("protocol", PROTOCOL + "signed")
                .set("data", Json.object().put("request", HaipRequests.signed(parameters, signer.get(), challenge)));
    }

    /** Takes the {@code data} of the browser's credential. */
    public Reply receive(JsonNode data, String profile, OpenChecks checks) {
        Binding binding = Binding.byBrowser(origin, challenge.nonce(), key.publicHalf());
        return new Request(query, binding, Optional.of(key)).receive(data, challenge, profile, checks);
    }
}
