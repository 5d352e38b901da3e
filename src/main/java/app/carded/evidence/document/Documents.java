package app.carded.evidence.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.age.AgeProof;
import app.carded.age.Requirement;
import app.carded.evidence.Reason;
import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.evidence.seal.MiDni;
import app.carded.evidence.seal.UsedCodes;
import app.carded.input.InputFile;
import app.carded.input.Refusal;
import app.carded.input.Text;
import app.carded.settings.PolicySettings.UnknownStatus;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;

/** From a scanner's bytes to a verdict. A kiosk keeps one of these, since it remembers the MiDNI codes that have passed. */
public final class Documents {
    public static final int MAX_BYTES = 16 * InputFile.KIB;

    private static final int MOST_LIVE_CODES = 10_000;

    /** What a scanner may be set to send first: the start-of-text character and an AIM symbology identifier. */
    private static final Pattern PREFIX = Pattern.compile("^\\x02?(?:\\][QLd]\\d)?");

    /** A seal's first two bytes, from a scanner that took them for Latin-1 text and sent that as UTF-8. */
    private static final String SEAL_AS_UTF_8 = "\u00c3\u009c\u0003";

    private final UsedCodes used = new UsedCodes(MOST_LIVE_CODES);

    /**
     * Judges dates and signature. A MiDNI code that passes is spent by it.
     *
     * @throws Refusal where the bytes are no document, or a damaged or ambiguous one
     */
    public DocumentResult judge(byte[] scanned, Terms terms) {
        if (scanned.length == 0) {
            throw new Refusal("The scan is empty; scan the document again.");
        }
        if (scanned.length > MAX_BYTES) {
            throw new Refusal(
                    "The scan is longer than the limit of %s, which no document reaches; scan one document alone."
                            .formatted(InputFile.size(MAX_BYTES)));
        }
        byte[] content = unwrapped(scanned);
        return MiDni.in(content).map(code -> judge(code, terms)).orElseGet(() -> {
            Card card = card(textOf(content), terms.requirement().today());
            return new DocumentResult(
                    card.kind(), Verdict.of(weigh(card.proof(), card.lastDay(), terms.requirement())));
        });
    }

    /** Whether the bytes set out to be a document, sound or damaged, and are not some other barcode. */
    public static boolean recognises(byte[] scanned) {
        byte[] content = unwrapped(scanned);
        String text = textOf(content);
        try {
            return MiDni.in(content).isPresent()
                    || Mrz.in(text).isPresent()
                    || Aamva.in(text).isPresent();
        } catch (Refusal damaged) {
            return true;
        }
    }

    private DocumentResult judge(MiDni code, Terms terms) {
        DocumentKind kind = switch (code.kind()) {
            case SIMPLE -> DocumentKind.MIDNI_SIMPLE;
            case FULL -> DocumentKind.MIDNI_FULL;
            case AGE -> DocumentKind.MIDNI_AGE;
        };
        return new DocumentResult(kind, Verdict.reachedBy(() -> {
            MiDni.Statement statement = code.verify(terms.trust(), terms.now());
            return new Verdict(weigh(code, statement, terms), statement.uncheckedCrls());
        }));
    }

    private Reason weigh(MiDni code, MiDni.Statement statement, Terms terms) {
        if (!statement.uncheckedCrls().isEmpty() && terms.policy().unknownStatus() != UnknownStatus.ACCEPT) {
            return Reason.STATUS_UNKNOWN;
        }
        Reason reason = weigh(statement.proof(), statement.lastDay().orElse(LocalDate.MAX), terms.requirement());
        return reason != Reason.OK || code.spend(used, terms.now()) ? reason : Reason.CODE_REPLAYED;
    }

    private static Reason weigh(AgeProof proof, LocalDate lastDay, Requirement rule) {
        if (rule.today().isAfter(lastDay)) {
            return Reason.DOCUMENT_EXPIRED;
        }
        if (!(proof instanceof AgeProof.BornBy born)) {
            return rule.isMetBy(proof) ? Reason.OK : Reason.AGE_NOT_PROVEN;
        }
        if (born.date().isBefore(rule.today().minusYears(AgeProof.OLDEST))) {
            return Reason.STATEMENT_IMPOSSIBLE;
        }
        return rule.isMetBy(proof) ? Reason.OK : Reason.UNDER_AGE;
    }

    private static Card card(String text, LocalDate today) {
        return Mrz.in(text)
                .map(zone -> zone.read(today))
                .or(() -> Aamva.in(text))
                .orElseThrow(
                        () -> new Refusal(
                                "The scan is not a licence barcode, a machine-readable zone or a MiDNI code; scan one of those."));
    }

    private static byte[] unwrapped(byte[] scanned) {
        String raw = PREFIX.matcher(new String(scanned, ISO_8859_1)).replaceFirst("");
        byte[] content = raw.getBytes(ISO_8859_1);
        return raw.startsWith(SEAL_AS_UTF_8) ? new String(content, UTF_8).getBytes(ISO_8859_1) : content;
    }

    /** Only ASCII matters, so any code page will do. Caps Lock turns a wedge's capitals into small letters. */
    private static String textOf(byte[] content) {
        return Text.tryDecode(content)
                .orElseGet(() -> new String(content, ISO_8859_1))
                .toUpperCase(Locale.ROOT);
    }
}
