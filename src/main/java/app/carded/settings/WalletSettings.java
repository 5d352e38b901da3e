package app.carded.settings;

import app.carded.input.Table;
import java.util.List;
import java.util.function.Function;

/**
 * {@code [wallets]}: which wallet profiles the kiosk offers, and how it speaks to them.
 *
 * @param first the profile whose QR the window shows first
 * @param esResponseMode what the Spanish request names; its protocol has both spellings
 * @param eudiByDnsName whether the kiosk names itself by {@code x509_san_dns}, not {@code x509_hash}
 * @param eudiRequestByPost whether the link invites wallets to fetch the request by POST; both methods are served
 * @param eudiNamesAuthorities whether queries list the CAs that the shop trusts, so that wallets offer nothing else
 */
public record WalletSettings(
        List<String> enabled,
        String first,
        String esResponseMode,
        String eudiScheme,
        boolean eudiByDnsName,
        boolean eudiRequestByPost,
        boolean eudiNamesAuthorities) {
    public static final List<String> PROFILES = List.of("es", "w3c", "eu-av", "eudi", "page");

    private static final List<String> RESPONSE_MODES = List.of("direct_post.jwt", "direct_post");
    private static final List<String> SCHEMES = List.of("haip-vp", "openid4vp", "eudi-openid4vp");

    static WalletSettings read(Table table) {
        return new WalletSettings(
                table.strings("enabled", oneOf(PROFILES)).orElse(PROFILES),
                table.parsed("default", oneOf(PROFILES)).orElse("es"),
                choice(table, "es_response_mode", RESPONSE_MODES),
                choice(table, "eudi_scheme", SCHEMES),
                choice(table, "eudi_client_id", List.of("x509_hash", "x509_san_dns"))
                        .equals("x509_san_dns"),
                choice(table, "eudi_request_method", List.of("get", "post")).equals("post"),
                table.flag("eudi_trusted_authorities").orElse(false));
    }

    /** The first is the default. */
    private static String choice(Table table, String key, List<String> allowed) {
        return table.parsed(key, oneOf(allowed)).orElse(allowed.get(0));
    }

    private static Function<String, String> oneOf(List<String> allowed) {
        return text -> allowed.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("use one of " + String.join(", ", allowed)));
    }
}
