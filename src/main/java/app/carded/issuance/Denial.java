package app.carded.issuance;

import app.carded.input.Refusal;
import app.carded.wallet.Reply;

/** Ends a wallet's request with one of the errors that OAuth and OpenID4VCI name. */
final class Denial extends Refusal {
    private static final long serialVersionUID = 1L;

    private final String code;

    Denial(String code, String sentence) {
        super(sentence);
        this.code = code;
    }

    static void require(boolean holds, String code, String sentence) {
        if (!holds) {
            throw new Denial(code, sentence);
        }
    }

    Reply reply() {
        return code.equals("invalid_token")
                ? Reply.error(401, code, sentence()).with("WWW-Authenticate", "Bearer error=\"invalid_token\"")
                : Reply.error(400, code, sentence());
    }
}
