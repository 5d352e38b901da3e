package app.carded.trust;

import app.carded.input.Text;
import java.util.List;

/**
 * An issuer or a signer as a manager names one: by DID, by certificate fingerprint, or by the id in a listing.
 *
 * @param wellFormed whether it is a DID or a fingerprint, and so can be blocked before any list names it
 */
record Party(String id, String label, boolean wellFormed) {

    static Party named(String reference) {
        String text = Text.printable(reference).strip();
        if (text.startsWith("did:")) {
            return new Party(Listing.of(text, List.of()).id(), text, true);
        }
        return Pin.fingerprintIn(text)
                .map(fingerprint -> new Party(fingerprint, fingerprint, true))
                .orElseGet(() -> new Party(text, text, false));
    }

    boolean is(Listing listing) {
        return listing.id().equals(id) || listing.label().equals(id);
    }

    boolean is(Pin pin) {
        return pin.fingerprint().equals(id);
    }
}
