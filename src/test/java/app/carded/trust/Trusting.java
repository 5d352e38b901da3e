package app.carded.trust;

import app.carded.settings.TrustSettings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.net.URI;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.DeflaterOutputStream;
import tools.jackson.databind.JsonNode;

/** Builds a snapshot in memory, for the tests of whatever judges credentials. */
public final class Trusting {
    private final List<Listing> listings = new ArrayList<>();
    private final Map<String, DidDocument> documents = new HashMap<>();
    private final Map<URI, StatusBits> statusLists = new HashMap<>();
    private final List<Crl> crls = new ArrayList<>();
    private Instant nextUpdate = Listing.FOREVER;

    /** A {@code did:key} or a {@code did:jwk}. */
    public Trusting did(String did, String... types) {
        listings.add(Listing.of(did, List.of(types)));
        return this;
    }

    /** A CA or a signer. Its key is also trusted as a {@code did:key}. */
    public Trusting certificate(X509Certificate certificate, String... types) {
        listings.add(Listing.of(certificate, List.of(types)));
        return this;
    }

    /** A {@code did:web} whose document never grows old. */
    public Trusting document(JsonNode json, String... types) {
        DidDocument document = DidDocument.read(json, "The document", Listing.FOREVER);
        documents.put(document.did(), document);
        return did(document.did(), types);
    }

    /** A list of 1024 statuses that every trusted issuer stands behind. */
    public Trusting statusList(URI address, int... revoked) {
        statusLists.put(address, new StatusBits(1, compressedStatuses(revoked)));
        return this;
    }

    /** A fresh CRL from this CA. */
    public Trusting crl(X509Certificate authority, X509Certificate... revoked) {
        Set<BigInteger> serials =
                Arrays.stream(revoked).map(X509Certificate::getSerialNumber).collect(Collectors.toSet());
        crls.add(new Crl(Listing.keyId(authority), "", List.of(), Instant.EPOCH, Listing.FOREVER, serials));
        return this;
    }

    /** Puts every issuer on a list with this {@code nextUpdate}. */
    public Trusting until(Instant end) {
        nextUpdate = end;
        return this;
    }

    public TrustSnapshot snapshot() {
        Source source = Source.origin("test", nextUpdate);
        Set<String> everyone = listings.stream().map(Listing::id).collect(Collectors.toSet());
        List<StatusList> lists = statusLists.entrySet().stream()
                .map(list -> new StatusList(
                        list.getKey(), "", everyone, Instant.EPOCH, Listing.FOREVER, Listing.FOREVER, list.getValue()))
                .toList();
        List<Grant> grants = listings.stream()
                .map(listing -> Grant.of(listing, source, documents))
                .toList();
        return new TrustSnapshot(
                new Register(grants, documents, Set.of()), new Revocations(lists, crls), TrustSettings.defaults());
    }

    /** The {@code lst} of a list with 1024 statuses of one bit. */
    public static byte[] compressedStatuses(int... revoked) {
        BitSet bits = new BitSet();
        Arrays.stream(revoked).forEach(bits::set);
        return deflate(Arrays.copyOf(bits.toByteArray(), 128));
    }

    static byte[] deflate(byte[] bytes) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (DeflaterOutputStream deflater = new DeflaterOutputStream(out)) {
            deflater.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
