package app.carded.practice.eu;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.check.Shop;
import app.carded.crypto.Certificates;
import app.carded.practice.Customer;
import app.carded.practice.Label;
import app.carded.practice.Phone;
import app.carded.practice.Scenario;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Customers with the EU Age Verification app or an EUDI wallet. */
public final class EuScenarios {
    private static final String AGE_APP = "eu-av";
    private static final String EUDI = "eudi";

    private static final Label ATTESTATION =
            new Label("EU age app", "App de edad de la UE", "EU-Alters-App", "Appli d’âge de l’UE");
    private static final Label LICENCE = new Label(
            "EUDI: driving licence", "EUDI: permiso de conducir", "EUDI: Führerschein", "EUDI : permis de conduire");
    private static final Label PID_MDOC = new Label(
            "EUDI: identity (mdoc)", "EUDI: identidad (mdoc)", "EUDI: Ausweis (mdoc)", "EUDI : identité (mdoc)");
    private static final Label PID_SD_JWT = new Label(
            "EUDI: identity (SD-JWT)",
            "EUDI: identidad (SD-JWT)",
            "EUDI: Ausweis (SD-JWT)",
            "EUDI : identité (SD-JWT)");

    private EuScenarios() {}

    /** What a wallet posts for a holder who was born on a given day. */
    private interface Showing {
        String form(EuWallet wallet, LocalDate born, Phone phone);
    }

    /** Makes an issuer, and has the shop trust it. */
    public static List<Scenario> install(Shop shop) {
        EuIssuer issuer = new EuIssuer(shop.clock().instant());
        shop.trust()
                .addIssuer(
                        Certificates.pem(List.of(issuer.anchor())).getBytes(UTF_8), "Practice EU CA", EuIssuer.TYPES);

        Showing attestation =
                (wallet, born, phone) -> wallet.answer(issuer.ageAttestation(born, phone.today(), phone.now()));
        Showing licence =
                (wallet, born, phone) -> wallet.answer(issuer.drivingLicence(born, phone.today(), phone.now()));
        Showing pid = (wallet, born, phone) -> wallet.answer(issuer.pid(born, phone.now()));
        Showing sdJwtPid = (wallet, born, phone) -> wallet.answer(issuer.sdJwtPid(born, phone.now()), phone.now());
        return Stream.of(
                        customers("eu-av", ATTESTATION, AGE_APP, attestation),
                        customers("eudi-mdl", LICENCE, EUDI, licence),
                        customers("eudi-pid", PID_MDOC, EUDI, pid),
                        customers("eudi-pid-sd-jwt", PID_SD_JWT, EUDI, sdJwtPid))
                .flatMap(Function.identity())
                .toList();
    }

    private static Stream<Scenario> customers(String id, Label kind, String profile, Showing showing) {
        return Arrays.stream(Customer.values())
                .map(customer -> customer.holding(id, kind, profile, visit(profile, customer, showing)));
    }

    private static BiConsumer<String, Phone> visit(String profile, Customer customer, Showing showing) {
        return (link, phone) -> {
            EuWallet wallet = profile.equals(AGE_APP) ? EuWallet.byValue(link) : EuWallet.byReference(link, phone);
            phone.post(wallet.responseUri(), showing.form(wallet, customer.birthDate(phone.today()), phone));
        };
    }
}
