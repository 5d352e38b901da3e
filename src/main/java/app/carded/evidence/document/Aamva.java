package app.carded.evidence.document;

import app.carded.age.AgeProof;
import app.carded.input.Refusal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The PDF417 barcode of North American licences, in every version. Versions, offsets and counts in the header are often
 * wrong and are not used: the two dates are found by their element ids and read by their content.
 */
final class Aamva {
    private static final int LONGEST_PREAMBLE = 40;
    private static final Pattern HEADER = Pattern.compile("(?:ANSI|AAMVA) *\\d{6}");

    /** Line ends, and what scanners and editors put in their place. */
    private static final Pattern SEPARATORS = Pattern.compile("[\\p{Cc}|\\u2028\\u2029]+");

    /** The header's numbers and subfile designators, up to where the first element begins. */
    private static final Pattern DIRECTORY =
            Pattern.compile("^\\d*+(?:(?:DL|ID|EN|Z[A-Z])(?:\\d++|[A-Z]{4}(?=DL|ID))){0,99}+");

    private static final Pattern SUBFILE_TYPE = Pattern.compile(" *(?:DL|ID|EN)?");
    private static final Pattern DATE =
            Pattern.compile("(?:(?<year>(?:19|20)\\d\\d)[-/]?(?<month>\\d\\d)[-/]?(?<day>\\d\\d)"
                    + "|(?<usMonth>[01]\\d)[-/]?(?<usDay>\\d\\d)[-/]?(?<usYear>(?:19|20)\\d\\d))(?!\\d)");
    private static final Pattern BOTH_DATES = Pattern.compile("DBA\\d.*DBB\\d|DBB\\d.*DBA\\d");

    private Aamva() {}

    /** Empty where the text has no licence's header. */
    static Optional<Card> in(String text) {
        Matcher header = HEADER.matcher(text);
        return header.find() && header.start() <= LONGEST_PREAMBLE
                ? Optional.of(read(text.substring(header.end())))
                : Optional.empty();
    }

    private static Card read(String afterIssuer) {
        String body = DIRECTORY.matcher(afterIssuer).replaceFirst("");
        List<String> lines = SEPARATORS.splitAsStream(body).toList();
        LocalDate birth = date(lines, "DBB", "birth date");
        return new Card(DocumentKind.AAMVA, new AgeProof.BornBy(birth), date(lines, "DBA", "expiry date"));
    }

    /**
     * An id in the middle of a line may be part of a name or an address. It gives the date only where separators have
     * plainly been lost, but wherever it stands it may contradict one.
     */
    private static LocalDate date(List<String> lines, String id, String what) {
        Set<LocalDate> dates = new HashSet<>();
        boolean stated = false;
        for (String line : lines) {
            boolean runTogether = line.contains("DBA")
                    && line.contains("DBB")
                    && BOTH_DATES.matcher(line).find();
            for (int at = line.indexOf(id); at >= 0; at = line.indexOf(id, at + 1)) {
                boolean opensLine = SUBFILE_TYPE.matcher(line).region(0, at).matches();
                Matcher value = DATE.matcher(line).region(at + id.length(), line.length());
                if (value.lookingAt()) {
                    dates.add(dateOf(value, what));
                    stated |= opensLine || runTogether;
                } else if (opensLine) {
                    throw unreadable("its " + what + " is not a date");
                }
            }
        }
        if (dates.size() > 1) {
            throw unreadable("it holds two different " + what + "s");
        }
        if (!stated) {
            throw unreadable("it holds no " + what);
        }
        return dates.iterator().next();
    }

    /** No month is 19 or 20, so the two orders cannot be confused from 1900 to 2099. */
    private static LocalDate dateOf(Matcher value, String what) {
        Stream<String> groups = value.group("year") != null
                ? Stream.of("year", "month", "day")
                : Stream.of("usYear", "usMonth", "usDay");
        int[] parts = groups.map(value::group).mapToInt(Integer::parseInt).toArray();
        try {
            return LocalDate.of(parts[0], parts[1], parts[2]);
        } catch (DateTimeException impossible) {
            throw unreadable("its " + what + " is no day of the calendar");
        }
    }

    private static Refusal unreadable(String cause) {
        return new Refusal(
                "The licence barcode cannot be read because " + cause + "; scan it again, or check the card by eye.");
    }
}
