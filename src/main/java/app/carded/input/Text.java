package app.carded.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Text as editors really save it, and text from outside made safe to show. */
public final class Text {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
    private static final int QUOTED_LENGTH = 80;

    private Text() {}

    /**
     * Decodes UTF-8 or UTF-16, with or without a byte-order mark, and ends every line with a line feed. A legacy code
     * page is refused, because nothing in the file says which one it is.
     */
    public static String decode(byte[] bytes, String name) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        try {
            String text = charsetOf(bytes).newDecoder().decode(buffer).toString();
            return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                    .replace("\r\n", "\n")
                    .replace('\r', '\n');
        } catch (CharacterCodingException e) {
            long line = 1
                    + IntStream.range(0, buffer.position())
                            .filter(i -> bytes[i] == '\n')
                            .count();
            throw new Refusal(
                    "%s line %d is not UTF-8 or UTF-16 text; save the file as UTF-8.".formatted(name, line), e);
        }
    }

    /** The same for formats that may also be binary: empty where the bytes are not text. */
    public static Optional<String> tryDecode(byte[] bytes) {
        try {
            return Optional.of(decode(bytes, "input"));
        } catch (Refusal notText) {
            return Optional.empty();
        }
    }

    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return UTF_8;
        }
        int first = bytes[0] & 0xff;
        int second = bytes[1] & 0xff;
        if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
            return UTF_16LE;
        }
        return (first == 0xfe && second == 0xff) || (first == 0 && second != 0) ? UTF_16BE : UTF_8;
    }

    /** One line with no control characters, so that outside text cannot forge a line or drive a terminal. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    /** A short, printable quotation for an error message. */
    public static String quoted(String text) {
        return '"' + printable(text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + '"';
    }

    /** Whether two words differ by no more than a slip of the fingers. */
    static boolean isNearMiss(String one, String other) {
        return new LevenshteinDistance(2).apply(one, other) >= 0;
    }

    /** The candidate that a misspelt word most likely meant. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
        String start = word.substring(0, Math.min(word.length(), QUOTED_LENGTH));
        return candidates.stream().min(Comparator.comparingInt(candidate -> distance.apply(start, candidate)));
    }
}
