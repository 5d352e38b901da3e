package app.carded.trust;

import app.carded.input.Json;
import app.carded.settings.ListenerSettings;
import app.carded.storage.Sql;
import app.carded.trust.ListContent.ContentProvider;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import tools.jackson.databind.node.ObjectNode;

/**
 * Whether Spanish wallets will answer this shop, which they do only if the provider whitelist names it.
 *
 * @param entry what the shop must ask the list's manager to register
 */
public record Registration(State state, String sentence, ObjectNode entry) {
    private static final String TYPE = "K";

    public enum State {
        /** No provider list is cached. */
        UNKNOWN,
        REGISTERED,
        NOT_REGISTERED
    }

    /** Only a shop that is known to be missing from the list is warned. */
    public Optional<String> warning() {
        return state == State.NOT_REGISTERED ? Optional.of(sentence) : Optional.empty();
    }

    static Registration of(Sql sql, ListenerSettings listener, String shopName) throws SQLException {
        String client = listener.url("/es/response");
        ContentProvider shop = new ContentProvider(client, client, listener.url("/es/request/"), List.of(TYPE));
        ObjectNode entry = entry(shop, shopName);
        IssuerTables tables = new IssuerTables(sql);
        Set<String> blocked = tables.blocked();
        List<Source> lists = tables.sources().stream()
                .filter(source -> source.edition().kind() == ListKind.SPANISH_PROVIDERS
                        && Collections.disjoint(blocked, source.signedBy()))
                .toList();
        if (lists.isEmpty()) {
            return new Registration(
                    State.UNKNOWN,
                    "No provider whitelist is cached, so whether Spanish wallets answer this shop is unknown; import one.",
                    entry);
        }
        for (Source list : lists) {
            for (ContentProvider listed : withClient(sql, list, client)) {
                if (agrees(listed, shop)) {
                    return new Registration(
                            State.REGISTERED,
                            "This shop is registered in " + list.title() + caveat(listed, shop),
                            entry);
                }
            }
        }
        return new Registration(
                State.NOT_REGISTERED,
                "This shop is not registered for type K in the provider whitelist, so Spanish wallets will stay silent; register the entry that `carded trust registration` prints.",
                entry);
    }

    static void put(Sql sql, Source list, List<ContentProvider> providers) throws SQLException {
        sql.update("DELETE FROM trust_provider WHERE source = ?", list.id());
        for (ContentProvider provider : providers) {
            sql.update(
                    "INSERT INTO trust_provider VALUES (?, ?, ?, ?, ?)",
                    list.id(),
                    provider.clientUri(),
                    provider.responseUri(),
                    provider.requestUri(),
                    Columns.array(provider.types()));
        }
    }

    private static List<ContentProvider> withClient(Sql sql, Source list, String client) throws SQLException {
        return sql.list(
                "SELECT * FROM trust_provider WHERE source = ? AND client_uri = ?",
                row -> new ContentProvider(
                        client,
                        row.getString("response_uri"),
                        row.getString("request_uri"),
                        Columns.strings(row, "types")),
                list.id(),
                client);
    }

    private static boolean agrees(ContentProvider listed, ContentProvider shop) {
        return listed.types().contains(TYPE)
                && (listed.responseUri().isEmpty() || listed.responseUri().equals(shop.responseUri()));
    }

    private static String caveat(ContentProvider listed, ContentProvider shop) {
        return shop.requestUri().startsWith(listed.requestUri())
                ? "."
                : ", but its requestUri should be " + shop.requestUri() + ".";
    }

    private static ObjectNode entry(ContentProvider shop, String shopName) {
        ObjectNode entry = Json.object();
        entry.putArray("contentProviderName").addObject().put("lang", "es").put("text", shopName);
        entry.put("clientUri", shop.clientUri())
                .put("responseUri", shop.responseUri())
                .put("requestUri", shop.requestUri());
        entry.set("authorizedToRequest", Json.array(shop.types()));
        entry.putArray("serviceDigitalIdentities").addObject().put("clientId", shop.clientUri());
        return entry;
    }
}
