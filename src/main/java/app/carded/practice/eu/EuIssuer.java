package app.carded.practice.eu;

import app.carded.crypto.CertificateDraft;
import app.carded.crypto.Identity;
import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.evidence.DocumentSigner;
import app.carded.input.Json;
import com.upokecenter.cbor.CBORObject;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.node.ObjectNode;

/** A make-believe state that issues the EU credentials, under a CA that is new on each run. */
public final class EuIssuer {
    public static final String AGE_ATTESTATION = "eu.europa.ec.av.1";
    public static final String MDL = "org.iso.18013.5.1.mDL";
    public static final String PID = "eu.europa.ec.eudi.pid.1";
    public static final String SD_JWT_PID = "urn:eudi:pid:1";

    /** Everything that it issues, to trust {@link #anchor} for. */
    public static final List<String> TYPES = List.of(AGE_ATTESTATION, MDL, PID, SD_JWT_PID);

    private static final String MDL_NAMESPACE = "org.iso.18013.5.1";
    private static final String COUNTRY = "UT";
    private static final int FULL_DATE = 1004;
    private static final List<Integer> THRESHOLDS = List.of(16, 18, 19, 20, 21, 25);

    private final Identity authority;
    private final Identity signer;

    public EuIssuer(Instant now) {
        Instant from = now.minus(Duration.ofDays(30));
        Instant until = now.plus(Duration.ofDays(400));
        this.authority = new CertificateDraft("Practice EU CA", SigningKey.generate(KeyType.P256), from, until)
                .country(COUNTRY)
                .authority(0)
                .selfSigned();
        this.signer = new CertificateDraft("Practice EU signer", SigningKey.generate(KeyType.P256), from, until)
                .country(COUNTRY)
                .hosts(List.of(HeldSdJwt.ISSUER.getHost()))
                .purposes(DocumentSigner.MDL_PURPOSE)
                .signedBy(authority);
    }

    public X509Certificate anchor() {
        return authority.certificate();
    }

    public Identity authority() {
        return authority;
    }

    public Identity signer() {
        return signer;
    }

    /** Thresholds alone, each true or false on {@code today}. */
    public HeldMdoc ageAttestation(LocalDate birthDate, LocalDate today, Instant now) {
        return HeldMdoc.issue(signer, AGE_ATTESTATION, AGE_ATTESTATION, thresholds(birthDate, today), newHolder(), now);
    }

    /** Thresholds, a birth date and a name. */
    public HeldMdoc drivingLicence(LocalDate birthDate, LocalDate today, Instant now) {
        Map<String, Object> elements = identity(birthDate);
        elements.putAll(thresholds(birthDate, today));
        return HeldMdoc.issue(signer, MDL, MDL_NAMESPACE, elements, newHolder(), now);
    }

    /** A birth date and a name, but no threshold, as the PID has had since September 2025. */
    public HeldMdoc pid(LocalDate birthDate, Instant now) {
        return HeldMdoc.issue(signer, PID, PID, identity(birthDate), newHolder(), now);
    }

    public HeldSdJwt sdJwtPid(LocalDate birthDate, Instant now) {
        ObjectNode claims = Json.object().put("family_name", "Practice").put("birthdate", birthDate.toString());
        claims.putArray("nationalities").add(COUNTRY);
        return HeldSdJwt.issue(signer, SD_JWT_PID, claims, newHolder(), now);
    }

    private static Map<String, Object> identity(LocalDate birthDate) {
        Map<String, Object> elements = new LinkedHashMap<>();
        elements.put("family_name", "Practice");
        elements.put("birth_date", CBORObject.FromObjectAndTag(birthDate.toString(), FULL_DATE));
        return elements;
    }

    private static Map<String, Object> thresholds(LocalDate birthDate, LocalDate today) {
        int age = Period.between(birthDate, today).getYears();
        Map<String, Object> elements = new LinkedHashMap<>();
        THRESHOLDS.forEach(years -> elements.put("age_over_" + years, age >= years));
        return elements;
    }

    private static SigningKey newHolder() {
        return SigningKey.generate(KeyType.P256);
    }
}
