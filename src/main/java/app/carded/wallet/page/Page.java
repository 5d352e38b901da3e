package app.carded.wallet.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.text.StringEscapeUtils.escapeXml10;

import app.carded.crypto.Bytes;
import app.carded.wallet.Reply;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tools.jackson.databind.node.ArrayNode;

/** The page as one reply, with its style and script inside. The policy names their hashes, and allows no others. */
final class Page {
    private static final Pattern SLOT = Pattern.compile("\\{\\{([a-z.-]+)}}");

    private final String frame = resource("frame.html");
    private final String choices = resource("choices.html");
    private final String style = resource("page.css");
    private final String script = resource("page.js");
    private final String policy = String.join(
            "; ",
            "default-src 'none'",
            "style-src " + hash(style),
            "script-src " + hash(script),
            "connect-src 'self'",
            "base-uri 'none'",
            "form-action 'none'",
            "frame-ancestors 'none'");

    Reply open(Words words, String shop, Map<String, String> links, ArrayNode browserRequests) {
        String buttons = links.entrySet().stream()
                .map(link -> button(words, link.getKey(), link.getValue()))
                .collect(Collectors.joining("\n"));
        Map<String, String> parts =
                Map.of("buttons", buttons, "requests", escapeXml10(browserRequests.toString()), "script", script);
        return reply(200, words, shop, fill(choices, words, parts));
    }

    Reply closed(Words words, String shop) {
        return reply(404, words, shop, fill("<h1>{{closed.title}}</h1>\n<p>{{closed.text}}</p>", words, Map.of()));
    }

    private static String button(Words words, String profile, String link) {
        return "<a class=\"wallet\" id=\"%s\" href=\"%s\"><b>%s</b><span>%s</span></a>"
                .formatted(
                        profile,
                        escapeXml10(link),
                        escapeXml10(words.get(profile + ".name")),
                        escapeXml10(words.get(profile + ".hint")));
    }

    private Reply reply(int status, Words words, String shop, String content) {
        Map<String, String> parts =
                Map.of("language", words.language(), "shop", escapeXml10(shop), "style", style, "content", content);
        return new Reply(
                status,
                "text/html; charset=utf-8",
                fill(frame, words, parts).getBytes(UTF_8),
                Map.of(
                        "Content-Security-Policy",
                        policy,
                        "Content-Language",
                        words.language(),
                        "Referrer-Policy",
                        "no-referrer",
                        "Vary",
                        "Accept-Language"));
    }

    /** One pass, so that a shop's name is never read as a slot. A slot that is no part is a sentence. */
    private static String fill(String template, Words words, Map<String, String> parts) {
        return SLOT.matcher(template).replaceAll(slot -> {
            String part = parts.get(slot.group(1));
            return Matcher.quoteReplacement(part != null ? part : escapeXml10(words.get(slot.group(1))));
        });
    }

    private static String hash(String source) {
        return "'sha256-" + Base64.getEncoder().encodeToString(Bytes.sha256(source.getBytes(UTF_8))) + "'";
    }

    /** A browser turns CRLF into LF before it hashes. */
    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("/page/" + name), name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
