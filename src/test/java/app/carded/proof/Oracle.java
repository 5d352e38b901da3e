package app.carded.proof;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jose4j.json.JsonUtil;
import org.jose4j.lang.JoseException;

/**
 * Says whether a mutation left what was signed as it was. It compares with the genuine bytes and verifies nothing, so
 * it has no code and no mistake in common with the kiosk.
 */
final class Oracle {
    private static final Pattern TOKEN = Pattern.compile("[\\w.~-]{20,}");
    private static final Pattern ESCAPE = Pattern.compile("(?:%|\\\\u00)(\\p{XDigit}{2})");

    private Oracle() {}

    /**
     * The same signed text, and a signature of the same bytes. Base64 has several spellings of those, the Spanish
     * protocol allows a closing tilde, and a form may have white space around it.
     */
    static Predicate<String> sameJws(String genuine) {
        return sameParts(genuine, genuine.lastIndexOf('.') + 1);
    }

    /** The same header, which the tag covers as text, and the same bytes in the other parts. */
    static Predicate<String> sameJwe(String genuine) {
        return sameParts(genuine, genuine.indexOf('.') + 1);
    }

    /** Every one of the signed byte strings is still there. */
    static Predicate<String> holdsAll(List<byte[]> signed) {
        List<String> parts = signed.stream().map(Layer::text).toList();
        return changed -> parts.stream().allMatch(changed::contains);
    }

    static Predicate<String> inBase64(Predicate<String> content) {
        return changed -> decoded(changed).filter(content).isPresent();
    }

    /** A form or a JSON text, which nobody signed, still carries a token that is intact. */
    static Predicate<String> carries(Predicate<String> token) {
        return changed -> TOKEN.matcher(unescaped(changed).replace("=", " "))
                        .results()
                        .map(MatchResult::group)
                        .anyMatch(token)
                || TOKEN.matcher(unescaped(changed).replaceAll("=+(?=\\.)", "").replace("=", " "))
                        .results()
                        .map(MatchResult::group)
                        .anyMatch(token);
    }

    /** Claims that the holder signed anew still have these values, each alone or in an array. */
    static Predicate<String> stillSays(String genuine, String... names) {
        Map<String, Object> before = claims(genuine);
        return changed -> {
            Map<String, Object> after = claims(changed);
            return Stream.of(names)
                    .allMatch(name -> after.get(name) instanceof List<?> several
                            ? several.contains(before.get(name))
                            : before.get(name).equals(after.get(name)));
        };
    }

    private static Predicate<String> sameParts(String genuine, int literal) {
        List<Optional<String>> rest = decodedParts(genuine.substring(literal));
        return changed -> {
            String token = changed.strip().replaceFirst("~$", "");
            return token.startsWith(genuine.substring(0, literal))
                    && decodedParts(token.substring(literal)).equals(rest);
        };
    }

    private static List<Optional<String>> decodedParts(String dotted) {
        return Stream.of(dotted.split("\\.", -1)).map(Oracle::decoded).toList();
    }

    private static Optional<String> decoded(String base64url) {
        try {
            return Optional.of(Layer.decode(base64url.replace("=", "")));
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    private static Map<String, Object> claims(String json) {
        try {
            return JsonUtil.parseJson(json);
        } catch (JoseException | RuntimeException unreadable) {
            return Map.of();
        }
    }
}
