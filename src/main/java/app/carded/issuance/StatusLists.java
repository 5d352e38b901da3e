package app.carded.issuance;

import app.carded.crypto.Bytes;
import app.carded.input.Json;
import app.carded.issuance.IssuerKeys.Known;
import app.carded.issuance.Ledger.ListId;
import app.carded.storage.Database;
import app.carded.trust.TrustSnapshot;
import app.carded.trust.TrustStore;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import tools.jackson.databind.node.ObjectNode;

/** The shop's Token Status Lists, one for each key: signed for other kiosks, and put into this one's trust cache. */
record StatusLists(Database database, IssuerKeys keys, TrustStore trust, Clock clock) {
    static final String PATH = "/status/";
    static final String TYPE = "statuslist+jwt";

    /** How soon another kiosk should fetch the list again, and how long it may go on with a copy if it cannot. */
    private static final Duration REFRESH = Duration.ofHours(1);

    private static final Duration LIFE = Duration.ofDays(7);

    /** The lists whose credentials could pass here. */
    List<ListId> honoured() {
        Instant now = clock.instant();
        TrustSnapshot snapshot = trust.snapshot();
        return database.read(sql -> new Ledger(sql).lists(now)).stream()
                .filter(list -> keys.numbered(list.key())
                        .filter(keys::canSign)
                        .filter(key -> snapshot.byDid(key.did(), null, ProofOfAge.TYPE, now)
                                .isTrusted())
                        .isPresent())
                .toList();
    }

    /** Whether a credential that has not expired names this key's list. */
    boolean isNamed(Known key) {
        return database.read(sql -> new Ledger(sql).lists(clock.instant())).stream()
                .anyMatch(list -> list.key() == key.number());
    }

    /** Read and cached in one transaction, so that an older list never replaces a revocation made meanwhile. */
    void cache() {
        database.change(sql -> honoured()
                .forEach(list ->
                        trust.putOwnStatusList(sign(keys.numbered(list.key()).orElseThrow(), list.address()))));
    }

    String sign(Known key, String address) {
        byte[] bits =
                database.read(sql -> new Ledger(sql).revoked(key.number())).toByteArray();
        Instant now = clock.instant();
        ObjectNode claims = Json.object()
                .put("sub", address)
                .put("iat", now.getEpochSecond())
                .put("exp", now.plus(LIFE).getEpochSecond())
                .put("ttl", REFRESH.toSeconds());
        claims.putObject("status_list")
                .put("bits", 1)
                .put("lst", Bytes.base64url(deflate(Arrays.copyOf(bits, Ledger.LIST_SIZE / Byte.SIZE))));
        return keys.signer(key).jwt(TYPE, claims);
    }

    private static byte[] deflate(byte[] bits) {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(compressed)) {
            out.write(bits);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return compressed.toByteArray();
    }
}
