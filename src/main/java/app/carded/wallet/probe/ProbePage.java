package app.carded.wallet.probe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.text.StringEscapeUtils.escapeXml10;

import app.carded.crypto.Bytes;
import app.carded.crypto.Identity;
import app.carded.settings.ListenerSettings;
import app.carded.settings.Settings;
import app.carded.settings.StoreSettings;
import app.carded.storage.Home;
import app.carded.tls.Hosts;
import app.carded.tls.PublicRoots;
import app.carded.tls.ServerCertificate;
import app.carded.wallet.Call;
import app.carded.wallet.Endpoint;
import app.carded.wallet.Reply;
import java.time.Clock;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.function.Supplier;

/** Serves the page of the open {@link PhoneTest}. To any other address the listener answers as if it had no such page. */
public final class ProbePage implements Endpoint {
    private static final int LONGEST_HEADER = 256;
    private static final String STYLE = "body{max-width:28rem;margin:0 auto;padding:1.5rem 1.25rem;"
            + "font:1rem/1.4 system-ui,sans-serif;overflow-wrap:anywhere}h1{font-size:1.75rem;line-height:1.2}"
            + "h2{margin:0 0 .25rem;font-size:1.125rem}p{margin:0}"
            + "section{margin:1rem 0;padding:.5rem 1rem;border-left:.375rem solid #1a7f37}.no{border-color:#d1242f}";
    private static final String HTML = """
            <!doctype html>
            <html lang="%1$s">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="color-scheme" content="light dark">
            <title>%2$s</title>
            <style>%3$s</style>
            <header>%4$s</header>
            <main><h1>%2$s</h1>%5$s</main>
            </html>
            """;

    private final Home home;
    private final Supplier<Settings> settings;
    private final Clock clock;
    private final PublicRoots roots;

    public ProbePage(Home home, Supplier<Settings> settings, Clock clock, PublicRoots roots) {
        this.home = home;
        this.settings = settings;
        this.clock = clock;
        this.roots = roots;
    }

    @Override
    public Optional<Reply> serve(Call call) {
        return call.after(PhoneTest.PREFIX)
                .filter(token -> call.isGet())
                .flatMap(token -> PhoneTest.find(home, token, clock.instant()))
                .map(test -> {
                    test.markOpened();
                    return page(call.header("accept-language").orElse(""));
                });
    }

    private Reply page(String acceptLanguage) {
        StoreSettings store = settings.get().store();
        String language = preferred(acceptLanguage).orElse(store.language().getLanguage());
        ResourceBundle words = ResourceBundle.getBundle("probe.words", Locale.forLanguageTag(language));
        String verdicts = section(words, "reaches", "yes")
                + (isTrusted() ? section(words, "trusted", "yes") : section(words, "untrusted", "no"));
        String hash = Base64.getEncoder().encodeToString(Bytes.sha256(STYLE.getBytes(UTF_8)));
        return Reply.of(
                        "text/html; charset=utf-8",
                        HTML.formatted(
                                language,
                                escapeXml10(words.getString("title")),
                                STYLE,
                                escapeXml10(store.name()),
                                verdicts))
                .with(
                        "Content-Security-Policy",
                        "default-src 'none'; style-src 'sha256-" + hash
                                + "'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'")
                .with("Content-Language", language)
                .with("Referrer-Policy", "no-referrer");
    }

    /** A browser lets its user click past a warning and a wallet does not, so arriving here proves too little. */
    private boolean isTrusted() {
        ListenerSettings listener = settings.get().listener();
        Identity shown = ServerCertificate.of(home, listener);
        return Hosts.names(shown.certificate(), listener.host()) && roots.trust(shown.chain());
    }

    private static String section(ResourceBundle words, String key, String style) {
        return "<section id=\"%s\" class=\"%s\"><h2>%s</h2><p>%s</p></section>"
                .formatted(key, style, escapeXml10(words.getString(key)), escapeXml10(words.getString(key + ".text")));
    }

    private static Optional<String> preferred(String acceptLanguage) {
        try {
            return Optional.of(acceptLanguage)
                    .filter(header -> header.length() <= LONGEST_HEADER)
                    .map(header -> Locale.lookupTag(Locale.LanguageRange.parse(header), StoreSettings.LANGUAGES));
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return Optional.empty();
        }
    }
}
