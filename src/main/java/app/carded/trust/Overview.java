package app.carded.trust;

import app.carded.settings.TrustSettings;
import app.carded.storage.Sql;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Who is trusted, for what and until when, as the manager sees it. */
public record Overview(List<Signer> signers, List<Source> lists, List<Entry> issuers, List<Block> blocks) {

    public record Signer(Pin pin, String origin, boolean blocked) {}

    /** {@code until} is the earliest end of its certificate, its list and its DID document; {@link Listing#FOREVER} for none. */
    public record Entry(Listing listing, Source source, Instant until, State state) {

        /** Whether removing it would last. Otherwise it can only be blocked. */
        public boolean isRemovable() {
            return source.id()
                    .equals(Source.origin(Decisions.MANAGER, Listing.FOREVER).id());
        }
    }

    /** {@code label} is what unblocks it. */
    public record Block(String name, String label) {}

    public enum State {
        TRUSTED,
        STALE,
        EXPIRED,
        NOT_YET_VALID,
        BLOCKED
    }

    static Overview read(Sql sql, TrustSettings settings, Instant now) throws SQLException {
        IssuerTables tables = new IssuerTables(sql);
        SignerTables pins = new SignerTables(sql);
        Set<String> blocked = tables.blocked();
        List<Signer> signers = new ArrayList<>();
        for (String origin : pins.origins()) {
            pins.pins(origin).forEach(pin -> signers.add(new Signer(pin, origin, blocked.contains(pin.fingerprint()))));
        }
        return new Overview(
                signers,
                tables.sources().stream()
                        .filter(source -> source.edition().kind() != ListKind.DIRECT)
                        .toList(),
                tables.grants(tables.documents()).stream()
                        .map(grant -> new Entry(
                                grant.listing(),
                                grant.source(),
                                grant.term().end(settings),
                                Register.isBlocked(grant, blocked)
                                        ? State.BLOCKED
                                        : state(grant.term(), settings, now)))
                        .toList(),
                sql.list(
                        "SELECT DISTINCT name, label FROM trust_block ORDER BY name",
                        row -> new Block(row.getString(1), row.getString(2))));
    }

    private static State state(Grant.Term term, TrustSettings settings, Instant now) {
        return switch (term.standing(settings, now)) {
            case TRUSTED -> State.TRUSTED;
            case STALE -> State.STALE;
            default -> now.isBefore(term.from()) ? State.NOT_YET_VALID : State.EXPIRED;
        };
    }
}
