package app.carded.practice;

import app.carded.input.Json;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import tools.jackson.databind.node.ObjectNode;

/** The W3C credentials that the practice wallet holds besides type K, and what each truthfully says of its holder. */
public enum Kind {
    AGE_OVER_18("AgeOver18Credential"),
    AGE_DATE("ProofOfAge"),
    AGE_BOOLEAN("ProofOfAge"),
    AGE_RANGE("ProofOfAge"),
    AGE_ESTIMATE("ProofOfAge"),
    BASIC_PERSON("BasicPerson"),
    VERIFIED_PERSON("VerifiedPerson"),
    DRIVING_LICENCE("DrivingLicence"),
    BIRTH_CERTIFICATE("BirthCertificate");

    private static final String NAME = "Practice Customer";
    private static final String MIDNIGHT = "T00:00:00Z";

    private final String type;

    Kind(String type) {
        this.type = type;
    }

    public String type() {
        return type;
    }

    /** The {@code credentialSubject}, without its id. */
    public ObjectNode subject(LocalDate born, LocalDate today) {
        int age = Period.between(born, today).getYears();
        boolean adult = age >= Customer.AGE_OF_SALE;
        return switch (this) {
            case AGE_OVER_18 ->
                typed("Person")
                        .put("isOver18", adult)
                        .put("verificationMethod", "passport")
                        .put("loa", "LoA3");
            case AGE_DATE ->
                verified(typed("AgeDate")
                        .put("year", born.getYear())
                        .put("month", born.getMonthValue())
                        .put("day", born.getDayOfMonth()));
            case AGE_BOOLEAN ->
                verified(typed("AgeBoolean").put("ageOver", adult).put("ageThreshold", Customer.AGE_OF_SALE));
            case AGE_RANGE -> verified(typed("AgeRange").put("minimumAge", age).put("maximumAge", age + 5));
            // A face often looks a little older than it is, which is what the margin is for.
            case AGE_ESTIMATE ->
                verified(typed("AgeRange").put("minimumAge", age + 2).put("maximumAge", age + 6))
                        .put("proofOfAgeMethod", "ageEstimation")
                        .put("verificationMethod", "facialScan")
                        .put("probabilityOfCorrectness", 99);
            case BASIC_PERSON ->
                Json.object()
                        .put("issuanceDate", today + MIDNIGHT)
                        .put("dateOfBirth", born + MIDNIGHT)
                        .set(
                                "names",
                                Json.array()
                                        .add(Json.object()
                                                .put("nameType", "legalName")
                                                .put("fullName", NAME)));
            case VERIFIED_PERSON ->
                Json.object()
                        .put("birthDate", born + MIDNIGHT)
                        .set("name", Json.array().add(typed("legalName").put("fullName", NAME)));
            case DRIVING_LICENCE -> bornOn(born).put("surname", NAME).put("driving_class", 0);
            case BIRTH_CERTIFICATE ->
                Json.object()
                        .setAll(Map.of(
                                "father",
                                bornOn(born.minusYears(31)),
                                "mother",
                                bornOn(born.minusYears(29)),
                                "child",
                                bornOn(born)));
        };
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Label label() {
        return switch (this) {
            case AGE_OVER_18 ->
                new Label("Over-18 credential", "Credencial de mayor de 18", "Ü18-Nachweis", "Attestation 18+");
            case AGE_DATE -> proofOfAge(new Label("date", "fecha", "Datum", "date"));
            case AGE_BOOLEAN -> proofOfAge(new Label("yes or no", "sí o no", "ja oder nein", "oui ou non"));
            case AGE_RANGE -> proofOfAge(new Label("range", "intervalo", "Spanne", "tranche"));
            case AGE_ESTIMATE -> proofOfAge(new Label("estimate", "estimación", "Schätzung", "estimation"));
            case BASIC_PERSON ->
                new Label("Basic Person", "Identidad básica", "Einfache Identität", "Identité de base");
            case VERIFIED_PERSON ->
                new Label("Verified Person", "Identidad verificada", "Geprüfte Identität", "Identité vérifiée");
            case DRIVING_LICENCE ->
                new Label("Driving licence", "Permiso de conducir", "Führerschein", "Permis de conduire");
            case BIRTH_CERTIFICATE ->
                new Label("Birth certificate", "Partida de nacimiento", "Geburtsurkunde", "Acte de naissance");
        };
    }

    private static Label proofOfAge(Label form) {
        return new Label(
                "Proof of Age: " + form.en(),
                "Prueba de edad: " + form.es(),
                "Altersnachweis: " + form.de(),
                "Preuve d’âge : " + form.fr());
    }

    private static ObjectNode typed(String type) {
        return Json.object().put("type", type);
    }

    private static ObjectNode verified(ObjectNode statement) {
        return Json.object()
                .put("proofOfAgeMethod", "ageVerification")
                .put("verificationMethod", "documentScan")
                .put("levelOfConfidence", "standard")
                .set("ageStatement", statement);
    }

    /** Counted here and not by the kiosk's own encoding, so that a fault in that would show. */
    private static ObjectNode bornOn(LocalDate date) {
        return Json.object().put("birthdate", ChronoUnit.DAYS.between(LocalDate.of(1870, 1, 1), date));
    }
}
