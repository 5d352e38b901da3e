package app.carded.evidence.seal;

import static app.carded.evidence.Rejection.require;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import app.carded.age.AgeProof;
import app.carded.crypto.Algorithm;
import app.carded.evidence.Issuers;
import app.carded.evidence.Reason;
import app.carded.evidence.Rejection;
import app.carded.trust.Issuer;
import app.carded.trust.TrustSnapshot;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalQuery;
import java.util.List;
import java.util.Optional;

/** A MiDNI code that is well formed. What it says can be had only by verifying it. */
public final class MiDni {
    /** What a signer must be trusted for. */
    public static final String TYPE = "MiDNI";

    private static final int ADULT_AGE = 18;
    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("dd-MM-uuuu").withResolverStyle(ResolverStyle.STRICT);
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("dd-MM-uuuu HH:mm:ss")
            .withResolverStyle(ResolverStyle.STRICT)
            .withZone(ZoneOffset.UTC);

    /** The three codes that the app offers. */
    public enum Kind {
        SIMPLE,
        FULL,
        AGE
    }

    /**
     * What the police have signed.
     *
     * @param lastDay the last day on which the identity card is good, where the code tells it
     */
    public record Statement(AgeProof proof, Optional<LocalDate> lastDay, List<URI> uncheckedCrls) {
        @Override
        public String toString() {
            return "Statement[withheld]";
        }
    }

    private final Seal seal;

    private MiDni(Seal seal) {
        this.seal = seal;
    }

    /** Empty where the bytes are no seal at all; a damaged seal is refused. */
    public static Optional<MiDni> in(byte[] scanned) {
        return Seal.begins(scanned) ? Optional.of(new MiDni(Seal.parse(scanned))) : Optional.empty();
    }

    public Kind kind() {
        return switch (seal.feature()) {
            case Seal.SIMPLE -> Kind.SIMPLE;
            case Seal.FULL -> Kind.FULL;
            default -> Kind.AGE;
        };
    }

    /** Throws a rejection unless a trusted signer made the code and it is still live. */
    public Statement verify(TrustSnapshot trust, Instant now) {
        Issuer signer = trust.bySerial(seal.signerSerial(), TYPE, now);
        require(
                Issuers.keysOf(signer).stream()
                        .anyMatch(key -> key.verifies(Algorithm.ES256, seal.signed(), seal.signature())),
                Reason.ISSUER_SIGNATURE);
        require(!now.isAfter(expiry()), Reason.CODE_EXPIRED);
        return new Statement(proof(), time(Seal.DOCUMENT_EXPIRY, DAY, LocalDate::from), signer.uncheckedCrls());
    }

    /** A seal answers no nonce, so it must not be let in twice. Whether this is its first use. */
    public boolean spend(UsedCodes used, Instant now) {
        return used.use(seal.signed(), expiry(), now);
    }

    private Instant expiry() {
        return time(Seal.CODE_EXPIRY, MOMENT, Instant::from).orElseThrow(MiDni::missing);
    }

    private AgeProof proof() {
        if (kind() != Kind.AGE) {
            return new AgeProof.BornBy(
                    time(Seal.BIRTH_DATE, DAY, LocalDate::from).orElseThrow(MiDni::missing));
        }
        byte[] adult = seal.field(Seal.ADULT).orElseThrow(MiDni::missing);
        require(adult.length == 1 && (adult[0] == 0 || adult[0] == 1), Reason.STATEMENT_MALFORMED);
        return adult[0] == 1 ? new AgeProof.AtLeast(ADULT_AGE) : new AgeProof.Unbounded();
    }

    private <T> Optional<T> time(int tag, DateTimeFormatter format, TemporalQuery<T> type) {
        try {
            return seal.field(tag).map(value -> format.parse(new String(value, ISO_8859_1), type));
        } catch (DateTimeParseException notADate) {
            throw new Rejection(Reason.STATEMENT_MALFORMED);
        }
    }

    private static Rejection missing() {
        return new Rejection(Reason.REQUIRED_FIELD_MISSING);
    }
}
