package app.carded.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.input.Table;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.Optional;

/**
 * {@code [listener]}: where wallets reach the kiosk.
 *
 * @param publicUrl what phones are told, with no trailing slash
 * @param certificate the shop's own PEM chain or PKCS#12 file, by its path from the home
 * @param key the PEM key, where the certificate's file does not hold it
 */
public record ListenerSettings(
        URI publicUrl,
        String bind,
        int port,
        Optional<String> certificate,
        Optional<String> key,
        String password,
        int maxOpenChecks) {

    /** Keeps the Spanish link, which holds the URL twice and escaped, within its 521 characters. */
    public static final int LONGEST_ESCAPED_URL = 200;

    static ListenerSettings read(Table table) {
        return new ListenerSettings(
                table.parsed("public_url", ListenerSettings::publicUrl).orElseThrow(() -> table.missing("public_url")),
                table.string("bind").orElse("127.0.0.1"),
                table.integer("port", 1, 65_535).orElse(8443),
                table.string("certificate").filter(path -> !path.isEmpty()),
                table.string("key").filter(path -> !path.isEmpty()),
                table.string("password").orElse(""),
                table.integer("max_open_checks", 1, 100_000).orElse(1000));
    }

    /** These settings at the address that a running listener started with, which only a restart changes. */
    public ListenerSettings at(ListenerSettings running) {
        return new ListenerSettings(
                running.publicUrl, running.bind, running.port, certificate, key, password, maxOpenChecks);
    }

    /** The name or address that a certificate must carry. */
    public String host() {
        return publicUrl.getHost().replaceAll("[\\[\\]]", "");
    }

    /** The public URL of a path such as {@code /es/response}. */
    public String url(String path) {
        return publicUrl + path;
    }

    /** The web origin of the kiosk's own pages, as a browser writes it. */
    public String origin() {
        int publicPort = publicUrl.getPort();
        return "https://" + publicUrl.getHost() + (publicPort < 0 || publicPort == 443 ? "" : ":" + publicPort);
    }

    public static URI publicUrl(String text) {
        URI url = URI.create(URI.create(text.replaceAll("/+$", "")).toASCIIString());
        boolean plain = url.getRawQuery() == null && url.getRawFragment() == null && url.getRawUserInfo() == null;
        if (!"https".equalsIgnoreCase(url.getScheme()) || url.getHost() == null || url.getPort() > 65_535 || !plain) {
            throw new IllegalArgumentException("write it as https://shop.example or https://shop.example:8443");
        }
        // Jetty keeps some escapes and drops others, so such a path would match no request.
        if (!url.getRawPath().matches("(/[\\w~-][\\w.~-]*)*")) {
            throw new IllegalArgumentException("use only letters, digits and - . _ ~ in its path");
        }
        if (URLEncoder.encode(url.toString(), UTF_8).length() > LONGEST_ESCAPED_URL) {
            throw new IllegalArgumentException(
                    "use a shorter name, since a wallet's link holds at most 521 characters");
        }
        String authority = url.getRawAuthority().toLowerCase(Locale.ROOT);
        return URI.create("https://" + authority + url.getRawPath());
    }

    @Override
    public String toString() {
        return publicUrl.toString();
    }
}
