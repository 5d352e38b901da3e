package app.carded.evidence.document;

import app.carded.input.Refusal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Pattern;

/** The machine-readable zone of ICAO 9303, as a reader sends it: with or without its line ends. */
final class Mrz {
    private static final Pattern BETWEEN_LINES = Pattern.compile("[\\p{Cc} ]+");
    private static final Pattern SHAPE = Pattern.compile("[ACIPV][A-Z0-9<]{29,}");
    private static final int[] WEIGHTS = {7, 3, 1};
    private static final char FILLER = '<';
    private static final int NUMBER_LENGTH = 9;
    private static final int DATE_LENGTH = 6;

    private final String zone;

    private Mrz(String zone) {
        this.zone = zone;
    }

    /** Empty where the text is nothing like a zone. */
    static Optional<Mrz> in(String text) {
        String zone = BETWEEN_LINES.matcher(text).replaceAll("");
        return zone.indexOf(FILLER) >= 0 && SHAPE.matcher(zone).matches()
                ? Optional.of(new Mrz(zone))
                : Optional.empty();
    }

    Card read(LocalDate today) {
        if (zone.charAt(0) == 'V') {
            throw new Refusal("The machine-readable zone is a visa's; scan the passport's own page.");
        }
        return switch (zone.length()) {
            case 3 * 30 -> td1(today);
            case 2 * 36 -> td2(today);
            case 2 * 44 -> td3(today);
            default -> throw unreadable("it is not three lines of 30 characters, or two of 36 or 44");
        };
    }

    private Card td1(LocalDate today) {
        checkNumber(5, zone.substring(15, 30));
        check(zone.substring(5, 37) + zone.substring(38, 45) + zone.substring(48, 59), zone.charAt(59), "whole zone");
        return card(DocumentKind.MRZ_TD1, 30, 38, today);
    }

    private Card td2(LocalDate today) {
        checkNumber(36, zone.substring(64, 71));
        check(zone.substring(36, 46) + zone.substring(49, 56) + zone.substring(57, 71), zone.charAt(71), "whole zone");
        return card(DocumentKind.MRZ_TD2, 49, 57, today);
    }

    private Card td3(LocalDate today) {
        field(44, NUMBER_LENGTH, "document number");
        field(72, 14, "personal number");
        check(zone.substring(44, 54) + zone.substring(57, 64) + zone.substring(65, 87), zone.charAt(87), "whole zone");
        return card(DocumentKind.MRZ_TD3, 57, 65, today);
    }

    private Card card(DocumentKind kind, int birthAt, int expiryAt, LocalDate today) {
        return new Card(
                kind,
                MrzDate.birth(field(birthAt, DATE_LENGTH, "birth date"), today),
                MrzDate.expiry(field(expiryAt, DATE_LENGTH, "expiry date"), today));
    }

    /** A long number has a filler for its check digit, and goes on in the optional data, where the real one follows. */
    private void checkNumber(int at, String optionalData) {
        int rest = (optionalData + FILLER).indexOf(FILLER) - 1;
        if (zone.charAt(at + NUMBER_LENGTH) != FILLER || rest < 0) {
            field(at, NUMBER_LENGTH, "document number");
            return;
        }
        String start = zone.substring(at, at + NUMBER_LENGTH);
        String end = optionalData.substring(0, rest);
        // Issuers differ on whether the filler in between is counted.
        if (checkDigit(start + FILLER + end) != optionalData.charAt(rest)) {
            check(start + end, optionalData.charAt(rest), "document number");
        }
    }

    private String field(int at, int length, String what) {
        String value = zone.substring(at, at + length);
        check(value, zone.charAt(at + length), what);
        return value;
    }

    private static void check(String value, char digit, String what) {
        boolean empty = digit == FILLER && value.chars().allMatch(character -> character == FILLER);
        if (!empty && digit != checkDigit(value)) {
            throw unreadable("the check digit of its " + what + " is wrong");
        }
    }

    private static char checkDigit(String value) {
        int sum = 0;
        for (int i = 0; i < value.length(); i++) {
            sum += Math.max(0, Character.digit(value.charAt(i), Character.MAX_RADIX)) * WEIGHTS[i % WEIGHTS.length];
        }
        return Character.forDigit(sum % 10, 10);
    }

    static Refusal unreadable(String cause) {
        return new Refusal("The machine-readable zone cannot be read because " + cause
                + "; scan it again, or check the document by eye.");
    }
}
