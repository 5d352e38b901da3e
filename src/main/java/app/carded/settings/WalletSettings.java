package app.carded.settings;

import app.carded.input.Table;
import java.util.List;
import java.util.function.Function;

/**
 * {@code [wallets]}: which wallet profiles the kiosk offers, and how it speaks to them.
 *
 * @param first the profile whose QR the window shows first
 * @param esResponseMode what the Spanish request names; its protocol has both spellings
 */
public record WalletSettings(List<String> enabled, String first, String esResponseMode) {
    public static final List<String> PROFILES = List.of("es", "w3c", "eu-av", "eudi", "page");

    private static final List<String> RESPONSE_MODES = List.of("direct_post.jwt", "direct_post");

    static WalletSettings read(Table table) {
        return new WalletSettings(
                table.strings("enabled", oneOf(PROFILES)).orElse(PROFILES),
                table.parsed("default", oneOf(PROFILES)).orElse("es"),
                table.parsed("es_response_mode", oneOf(RESPONSE_MODES)).orElse(RESPONSE_MODES.get(0)));
    }

    private static Function<String, String> oneOf(List<String> allowed) {
        return text -> allowed.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("use one of " + String.join(", ", allowed)));
    }
}
