package app.carded.trust;

import app.carded.crypto.Certificates;
import app.carded.crypto.Dids;
import app.carded.input.InputFile;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.input.Text;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Issuers to be trusted directly, with the DID documents that came with them. */
public record IssuerFile(List<Listing> listings, List<DidDocument> documents) {
    public static final int MAX_BYTES = InputFile.MIB;
    public static final IssuerFile NONE = new IssuerFile(List.of(), List.of());

    private static final int MAX_TYPE_LENGTH = 300;
    private static final Pattern SPACE = Pattern.compile("[\\s\\u00a0]+");
    private static final Pattern DID = Pattern.compile("did:(key|jwk|web):[A-Za-z0-9._:%~-]*[A-Za-z0-9_~-]");

    public static IssuerFile of(Listing listing) {
        return new IssuerFile(List.of(listing), List.of());
    }

    /** Reads certificates (PEM, DER or a bundle), a DID document, or text that holds one DID. */
    public static IssuerFile read(byte[] content, String name, Collection<String> types, Instant now) {
        List<String> wanted = checked(types);
        List<X509Certificate> certificates = Certificates.find(content);
        if (!certificates.isEmpty()) {
            return new IssuerFile(
                    certificates.stream().map(each -> Listing.of(each, wanted)).toList(), List.of());
        }
        String text = Text.tryDecode(content).orElse("").strip();
        // A document with a comment above it must be refused, not taken for prose that holds its DID.
        if (text.contains("{")) {
            return ofDocument(DidDocument.read(Json.parseObject(text, name), name, now), name, wanted);
        }
        return of(Listing.of(onlyDid(text, name), wanted));
    }

    private static IssuerFile ofDocument(DidDocument document, String name, List<String> types) {
        Listing listing = Listing.of(document.did(), types);
        if (!DidWeb.matches(document.did())) {
            return of(listing);
        }
        if (document.keys().isEmpty()) {
            throw new Refusal(
                    name + " has no usable key under assertionMethod; ask the issuer for its current document.");
        }
        return new IssuerFile(List.of(listing), List.of(document));
    }

    private static String onlyDid(String text, String name) {
        List<String> dids =
                DID.matcher(text).results().map(MatchResult::group).distinct().toList();
        if (dids.size() != 1) {
            throw new Refusal(name
                    + (dids.isEmpty()
                            ? " holds no whole certificate, DID document or DID; ask the issuer for one of these."
                            : " holds more than one DID; put each in a file of its own."));
        }
        String did = dids.get(0);
        // A mail wraps a long did:key over several lines.
        String unwrapped = SPACE.matcher(text).replaceAll("");
        return Dids.spellsItsKey(did)
                        && !holdsKey(did)
                        && DID.matcher(unwrapped).matches()
                ? unwrapped
                : did;
    }

    private static boolean holdsKey(String did) {
        try {
            Dids.keyOf(did);
            return true;
        } catch (Refusal cutOff) {
            return false;
        }
    }

    private static List<String> checked(Collection<String> types) {
        List<String> stripped = types.stream().map(String::strip).toList();
        if (stripped.isEmpty()
                || stripped.stream()
                        .anyMatch(type -> type.isEmpty()
                                || type.length() > MAX_TYPE_LENGTH
                                || !Text.printable(type).equals(type))) {
            throw new Refusal(
                    "An issuer is trusted only for named credential types; name each with --for, such as --for K.");
        }
        return stripped;
    }
}
