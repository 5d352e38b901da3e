package app.carded.check;

import app.carded.crypto.Bytes;
import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.storage.Home;

/** The till API's bearer token. It is read for each call, so that a new one counts at once. */
public record TillToken(Home home) {
    public void renew() {
        home.writePrivate(home.tillToken(), Bytes.base64url(Bytes.random(32)));
    }

    public String value() {
        return InputFile.text(home.tillToken(), InputFile.KIB).strip();
    }

    /** With no readable token, nothing matches. */
    public boolean matches(String offered) {
        try {
            return Bytes.sameSecret(offered, value());
        } catch (Refusal unreadable) {
            return false;
        }
    }
}
