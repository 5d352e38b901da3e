package app.carded.trust;

import static app.carded.trust.Publisher.NEXT_UPDATE;
import static app.carded.trust.Publisher.NOW;
import static app.carded.trust.Publisher.draft;
import static app.carded.trust.Publisher.jws;
import static app.carded.trust.Publisher.newKey;
import static app.carded.trust.Publisher.sealed;
import static app.carded.trust.Publisher.statusClaims;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.Certificates;
import app.carded.crypto.Identity;
import app.carded.input.Json;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class EtsiJsonListTest extends WithStore {
    private static final String PID = "urn:eudi:pid:1";

    private final Identity operator = draft("Operator").selfSigned();
    private final Identity ca = draft("PID CA").authority(0).selfSigned();
    private final Identity signer = draft("PID Signer").signedBy(ca);

    @BeforeEach
    void pinTheOperator() {
        store.addSigner(operator.certificate());
    }

    @Test
    void a_service_counts_only_for_the_credentials_of_its_service_type() {
        Identity wallets = draft("Wallet provider").selfSigned();
        take(signed(list("PID", 1, service("PID/Issuance", ca), service("WalletSolution/Issuance", wallets))));
        assertThat(issuer(signer, PID).isTrusted()).isTrue();
        assertThat(List.of("eu.europa.ec.eudi.pid.1", "urn:eudi:pid:de:1", "urn:eu.europa.ec.eudi:pid:1"))
                .allMatch(type -> issuer(signer, type).isTrusted());
        assertThat(issuer(signer, "org.iso.18013.5.1.mDL").standing()).isEqualTo(Standing.NOT_AUTHORISED);
        assertThat(issuer(wallets, PID).standing()).isEqualTo(Standing.UNLISTED);
    }

    @Test
    void one_operators_lists_of_different_types_stand_side_by_side() {
        take(signed(list("PID", 5, service("PID/Issuance", ca))));
        take(signed(list("mDL", 1, service("mDL/Issuance", ca))));
        assertThat(issuer(signer, PID).isTrusted()).isTrue();
        assertThat(issuer(signer, "org.iso.18013.5.1.mDL").isTrusted()).isTrue();
        refuses(signed(list("PID", 4)), "older");
    }

    @Test
    void a_withdrawn_service_and_a_closed_list_trust_nobody() {
        take(signed(list(
                "PID",
                1,
                service("PID/Issuance", ca)
                        .put("ServiceStatus", "http://uri.etsi.org/19602/PubEAAProvidersList/SvcStatus/withdrawn"))));
        assertThat(issuer(signer, PID).standing()).isEqualTo(Standing.UNLISTED);
        ObjectNode closed = list("PID", 2, service("PID/Issuance", ca));
        closed.withObject("/LoTE/ListAndSchemeInformation").putNull("NextUpdate");
        take(signed(closed));
        assertThat(issuer(signer, PID).standing()).isEqualTo(Standing.STALE);
    }

    @Test
    void a_revocation_service_signs_its_providers_status_lists_and_no_credential() {
        Identity revoker = draft("Revocation").selfSigned();
        URI address = URI.create("https://pid.example/status");
        take(signed(list("PID", 1, service("PID/Revocation", revoker), service("PID/Issuance", ca))));
        take(sealed(statusClaims(address, NOW, 3), revoker, "ES256"));
        assertThat(status(issuer(signer, PID), address, 3)).isEqualTo(Status.REVOKED);
        assertThat(issuer(revoker, PID).standing()).isEqualTo(Standing.NOT_AUTHORISED);
    }

    @Test
    void the_signing_time_of_jades_may_be_critical_but_no_other_extension() {
        ObjectNode list = list("PID", 1, service("PID/Issuance", ca));
        refuses(
                jws(list, operator.key(), "ES256", Map.of("crit", List.of("other"), "other", 1)),
                "no pinned signer signed it");
        take(jws(list, operator.key(), "ES256", Map.of("crit", List.of("sigT"), "sigT", NOW.toString())));
        assertThat(issuer(signer, PID).isTrusted()).isTrue();
    }

    @Test
    void a_list_with_another_keys_signature_is_refused() {
        refuses(
                sealed(list("PID", 1), new Identity(newKey(), operator.chain()), "ES256"),
                "does not match its signature");
    }

    private byte[] signed(JsonNode list) {
        return sealed(list, operator, "ES256");
    }

    private static ObjectNode list(String type, int sequence, ObjectNode... services) {
        ObjectNode payload = Json.object();
        ObjectNode list = payload.putObject("LoTE");
        list.putObject("ListAndSchemeInformation")
                .put("LoTESequenceNumber", sequence)
                .put("LoTEType", "http://uri.etsi.org/19602/LoTEType/EU" + type + "ProvidersList")
                .put("ListIssueDateTime", NOW.minusSeconds(1).toString())
                .put("NextUpdate", NEXT_UPDATE.toString());
        ArrayNode all = list.putArray("TrustedEntitiesList").addObject().putArray("TrustedEntityServices");
        Stream.of(services).forEach(service -> all.addObject().set("ServiceInformation", service));
        return payload;
    }

    private static ObjectNode service(String type, Identity identity) {
        ObjectNode service = Json.object().put("ServiceTypeIdentifier", "http://uri.etsi.org/19602/SvcType/" + type);
        service.putObject("ServiceDigitalIdentity")
                .putArray("X509Certificates")
                .addObject()
                .put("val", Certificates.base64(identity.certificate()));
        return service;
    }
}
