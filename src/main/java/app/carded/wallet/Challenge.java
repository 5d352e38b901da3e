package app.carded.wallet;

import app.carded.crypto.Bytes;
import app.carded.evidence.Terms;
import app.carded.settings.Settings;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** One open check as the wallet profiles see it. It is dropped, with any keys made for it, when the check closes. */
public final class Challenge {
    private final String nonce = Bytes.token();
    private final Instant expiresAt;
    private final Terms terms;
    private final Settings settings;
    private final Map<String, String> links = new LinkedHashMap<>();
    private final Map<Class<?>, Object> kept = new ConcurrentHashMap<>();

    /** Asks each profile for its link, in order, so that a later one can list those before it. */
    public Challenge(Instant expiresAt, Terms terms, Settings settings, List<WalletProfile> profiles) {
        this.expiresAt = expiresAt;
        this.terms = terms;
        this.settings = settings;
        for (WalletProfile profile : profiles) {
            if (settings.wallets().enabled().contains(profile.key())) {
                profile.link(this).ifPresent(link -> links.put(profile.key(), link));
            }
        }
    }

    /** Unguessable, and safe in a URL. It is also how requests and answers find their check. */
    public String nonce() {
        return nonce;
    }

    public Instant expiresAt() {
        return expiresAt;
    }

    /** As they were when the check opened. They decide what is asked for; the verdict gets fresh ones. */
    public Terms terms() {
        return terms;
    }

    public Settings settings() {
        return settings;
    }

    public Map<String, String> links() {
        return Collections.unmodifiableMap(links);
    }

    /** A profile's own value for this check, such as an encryption key, made on first use. */
    public <T> T once(Class<T> type, Supplier<T> maker) {
        return type.cast(kept.computeIfAbsent(type, unused -> maker.get()));
    }
}
