package app.carded.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.input.Json;
import app.carded.trust.Issuer;
import app.carded.trust.Standing;
import app.carded.trust.StatusReference;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatusClaimTest {
    private static final URI LIST = URI.create("https://issuer.example/1");
    private static final URI CRL = URI.create("https://issuer.example/crl");
    private static final Issuer ISSUER =
            new Issuer(Standing.TRUSTED, List.of(), List.of(CRL), Optional.empty(), Set.of());

    private static StatusClaim read(String json) {
        return StatusClaim.read(
                Json.parse(json.replace('\'', '"').replace("LIST", LIST.toString()), "The status"), ISSUER);
    }

    @Test
    void a_token_status_list_is_preferred_to_a_mechanism_beside_it() {
        assertThat(read("{'identifier_list':{'id':'8','uri':'x:y'},'status_list':{'idx':8,'uri':'LIST'}}"))
                .isEqualTo(new StatusClaim(Optional.of(new StatusReference(LIST, 8, ISSUER)), List.of(CRL)));
    }

    @Test
    void another_mechanism_alone_counts_as_unchecked() {
        assertThat(read("{'identifier_list':{'id':'8','uri':'LIST'}}"))
                .isEqualTo(new StatusClaim(Optional.empty(), List.of(CRL, LIST)));
        assertThatThrownBy(() -> read("{'status_assertion':{}}")).hasMessage("status-unknown");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'LIST'",
                "{}",
                "{'status_list':null}",
                "{'status_list':{'idx':1}}",
                "{'status_list':{'idx':1,'uri':'a b'}}",
                "{'status_list':{'idx':-1,'uri':'LIST'}}",
                "{'status_list':{'idx':'1','uri':'LIST'}}",
                "{'status_list':{'idx':1.5,'uri':'LIST'}}",
                "{'status_list':{'idx':18446744073709551617,'uri':'LIST'}}"
            })
    void a_damaged_reference_is_never_taken_for_none(String status) {
        assertThatThrownBy(() -> read(status)).hasMessage("malformed");
    }

    @Test
    void the_first_entry_of_a_list_has_index_zero() {
        assertThat(read("{'status_list':{'idx':0,'uri':'LIST'}}").reference())
                .contains(new StatusReference(LIST, 0, ISSUER));
    }
}
