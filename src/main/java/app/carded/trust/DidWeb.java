package app.carded.trust;

import app.carded.input.Refusal;
import app.carded.input.Text;
import java.net.URI;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where a {@code did:web} keeps its document. */
public final class DidWeb {
    private static final String PREFIX = "did:web:";
    private static final int MAX_LENGTH = 500;
    private static final Pattern FORM =
            Pattern.compile("did:web:[A-Za-z0-9.-]+(%3[Aa][0-9]{1,5})?(:[A-Za-z0-9_~-][A-Za-z0-9._~%-]*)*");

    private DidWeb() {}

    public static boolean matches(String did) {
        return did.startsWith(PREFIX);
    }

    public static URI address(String did) {
        Optional<URI> address = Optional.empty();
        if (did.length() <= MAX_LENGTH && FORM.matcher(did).matches()) {
            String path = did.substring(PREFIX.length()).replace(':', '/');
            String folder = path.contains("/") ? path : path + "/.well-known";
            address = Addresses.parse("https://" + folder.replaceFirst("^([^/]*)%3[Aa]", "$1:") + "/did.json");
        }
        return address.orElseThrow(() ->
                new Refusal(Text.quoted(did) + " is not a well-formed did:web; write it as did:web:issuer.example."));
    }
}
