package app.carded.evidence.w3c;

import static java.util.Objects.requireNonNull;

import app.carded.crypto.Jws;
import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import app.carded.input.Form;
import app.carded.input.Json;
import app.carded.input.Refusal;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/**
 * A wallet's answer, read as far as it takes to find its check. It has two forms: the Spanish {@code response}, which
 * is an evidence JWT around a presentation, and OpenID4VP's {@code vp_token}, which is the presentation itself.
 */
public final class Answer {
    private final Jws outermost;
    private final boolean wrapped;
    private final Form form;

    private Answer(Jws outermost, boolean wrapped, Form form) {
        this.outermost = outermost;
        this.wrapped = wrapped;
        this.form = form;
    }

    /** Refuses a form that cannot be read. */
    public static Answer read(Form form) {
        Optional<String> response = form.get("response");
        String token = response.or(() -> form.get("vp_token").flatMap(Answer::presentationIn))
                .orElseThrow(
                        () -> new Refusal("The answer has neither a response nor a vp_token with one presentation."));
        Jws outermost = Jws.parse(token, "The answer");
        requireNonNull(outermost.claims());
        return new Answer(outermost, response.isPresent(), form);
    }

    private static Optional<String> presentationIn(String vpToken) {
        boolean json = vpToken.startsWith("{") || vpToken.startsWith("[") || vpToken.startsWith("\"");
        return Envelope.only(
                        json
                                ? Json.parse(vpToken, "The vp_token")
                                : Json.array().add(vpToken))
                .flatMap(Envelope::presentation);
    }

    public Optional<String> nonce() {
        return Json.string(outermost.claims(), "nonce");
    }

    public Optional<String> state() {
        return Json.string(outermost.claims(), "state").or(() -> form.get("state"));
    }

    /** Whether the wallet sent an error in place of evidence, inside the JWT as {@code direct_post.jwt} has it. */
    public boolean isError() {
        return wrapped && outermost.claims().has("error") && !outermost.claims().has("vp_token");
    }

    /** Whether it has the Spanish form. */
    public boolean isWrapped() {
        return wrapped;
    }

    /** The token that binds the answer to a check: the evidence, or else the presentation. */
    Jws outermost() {
        return outermost;
    }

    Jws presentation() {
        if (!wrapped) {
            return outermost;
        }
        String token = Envelope.only(outermost.claims().path("vp_token"))
                .flatMap(Envelope::presentation)
                .orElseThrow(() -> new Rejection(Reason.SUBMISSION_MISMATCH));
        return Jws.parse(token, "The presentation");
    }

    JsonNode submission() {
        String name = "presentation_submission";
        JsonNode claims = outermost.claims();
        if (wrapped) {
            return claims.has(name)
                    ? claims.path(name)
                    : Envelope.only(claims.path("vp_token")).orElseThrow().path(name);
        }
        return form.get(name).map(json -> Json.parse(json, "The submission")).orElseGet(() -> claims.path(name));
    }
}
