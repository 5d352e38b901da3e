package app.carded.trust;

import java.net.URI;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The addresses that a sync may fetch. */
final class Addresses {
    private static final int MAX_LENGTH = 2000;
    private static final int LAST_PORT = 65_535;

    private Addresses() {}

    /** Empty for anything but a plain HTTP or HTTPS address: lists also name LDAP servers, or hold mere prose. */
    static Optional<URI> parse(String text) {
        try {
            URI address = URI.create(text.strip());
            boolean web = "https".equalsIgnoreCase(address.getScheme()) || "http".equalsIgnoreCase(address.getScheme());
            boolean plain =
                    address.getHost() != null && address.getRawUserInfo() == null && address.getPort() <= LAST_PORT;
            return web && plain && text.length() <= MAX_LENGTH ? Optional.of(address) : Optional.empty();
        } catch (IllegalArgumentException notAnAddress) {
            return Optional.empty();
        }
    }

    static List<URI> among(Collection<String> texts) {
        return texts.stream().flatMap(text -> parse(text).stream()).distinct().toList();
    }
}
