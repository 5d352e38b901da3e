package app.carded.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.crypto.Bytes;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.codec.language.DaitchMokotoffSoundex;

/** The encodings that take a calculation. Code lists and units are data, in {@code encodings.json}. */
final class ComputedEncodings {
    static final String SINCE_1870 = "since_1870";
    static final String UTF8 = "utf8";

    private static final LocalDate EPOCH = LocalDate.of(1870, 1, 1);
    private static final LocalDate LAST_DAY = LocalDate.of(9999, 12, 31);
    private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");
    private static final Pattern ZIP = Pattern.compile("(\\d{5})(?:-?(\\d{4}))?");
    private static final Pattern TWO_LETTERS = Pattern.compile("[A-Za-z]{2}");

    static final List<Encoding> ALL = List.of(
            new Encoding(
                    SINCE_1870,
                    "a date as the days since 1 January 1870",
                    ComputedEncodings::days,
                    ComputedEncodings::date),
            new Encoding(UTF8, "text as it is", text -> text, text -> text),
            new Encoding(
                    "utf8_sha256",
                    "the SHA-256 of UTF-8 text, as an unsigned integer",
                    ComputedEncodings::digest,
                    null),
            new Encoding("alpha2", "a two-letter abbreviation", ComputedEncodings::alpha2, ComputedEncodings::alpha2),
            new Encoding("dpbc", "a US zip code as nine digits", ComputedEncodings::nineDigits, ComputedEncodings::zip),
            new Encoding(
                    "D-M Soundex", "how a name sounds, after Daitch and Mokotoff", ComputedEncodings::sound, null));

    private ComputedEncodings() {}

    private static String days(String written) {
        String wanted = "a real date from 1870 on, written as 1990-12-31";
        try {
            LocalDate date = LocalDate.parse(written.strip());
            need(!date.isBefore(EPOCH) && !date.isAfter(LAST_DAY), wanted);
            return Long.toString(ChronoUnit.DAYS.between(EPOCH, date));
        } catch (DateTimeParseException notADate) {
            throw new IllegalArgumentException(wanted);
        }
    }

    private static String date(String days) {
        String wanted = "a whole number of days that ends before the year 10000";
        LocalDate date = EPOCH.plusDays(number(days, wanted));
        need(!date.isAfter(LAST_DAY), wanted);
        return date.toString();
    }

    private static String digest(String text) {
        return new BigInteger(1, Bytes.sha256(text.getBytes(UTF_8))).toString();
    }

    private static String alpha2(String text) {
        need(TWO_LETTERS.matcher(text.strip()).matches(), "two letters, such as CA");
        return text.strip().toUpperCase(Locale.ROOT);
    }

    private static String nineDigits(String written) {
        Matcher zip = ZIP.matcher(written.strip());
        need(zip.matches(), "a zip code such as 90210 or 90210-2222");
        return zip.group(1) + Objects.requireNonNullElse(zip.group(2), "0000");
    }

    /** As an integer, a zip code of the north-east has lost its leading zeros. */
    private static String zip(String encoded) {
        String digits = String.format(Locale.ROOT, "%09d", number(encoded, "up to nine digits"));
        return digits.endsWith("0000") ? digits.substring(0, 5) : digits.substring(0, 5) + "-" + digits.substring(5);
    }

    private static String sound(String name) {
        String code = new DaitchMokotoffSoundex().encode(name);
        need(name.chars().anyMatch(Character::isLetter), "a name");
        return code;
    }

    private static int number(String text, String wanted) {
        need(DIGITS.matcher(text.strip()).matches(), wanted);
        return Integer.parseInt(text.strip());
    }

    private static void need(boolean holds, String wanted) {
        if (!holds) {
            throw new IllegalArgumentException(wanted);
        }
    }
}
