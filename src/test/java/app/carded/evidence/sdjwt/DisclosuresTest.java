package app.carded.evidence.sdjwt;

import static app.carded.evidence.sdjwt.Answer.ISSUER;
import static app.carded.evidence.sdjwt.Answer.NOW;
import static app.carded.evidence.sdjwt.Answer.VCT;
import static app.carded.evidence.sdjwt.Answer.json;
import static app.carded.evidence.sdjwt.Answer.judge;
import static app.carded.evidence.sdjwt.Answer.verify;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.evidence.Reason;
import app.carded.input.Json;
import app.carded.practice.eu.HeldSdJwt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Each presentation here is signed by its issuer and bound by its holder: only the disclosures are at fault. */
class DisclosuresTest {
    private static final Reason INVALID = Reason.DISCLOSURE_INVALID;

    private final Answer answer = new Answer();

    @Test
    void nested_and_array_disclosures_take_their_places_and_the_markers_go() {
        String city = answer.disclose("['a','city','Köln']");
        String home = answer.disclose("['b',{'_sd':['%s','decoy']}]".formatted(city));
        answer.digests.add(answer.disclose("['c','homes',['plain',{'...':'withheld'},{'...':'%s'}]]".formatted(home)));
        answer.payload.put("_sd_alg", "sha-256").set("empty", json("{'_sd':['another']}"));

        assertThat(((ObjectNode) verify(answer.compact()).claims())
                        .without(List.of("vct", "iat", "exp", "cnf"))
                        .toString())
                .isEqualTo(json("{'birthdate':'1990-01-01','homes':['plain',{'city':'Köln'}],'empty':{}}")
                        .toString());
    }

    @Test
    void a_withheld_claim_is_no_fault_and_no_proof() {
        assertThat(judge(it -> it.disclosures.clear())).isEqualTo(Reason.AGE_NOT_PROVEN);
    }

    @Test
    void a_changed_or_added_disclosure_fails() {
        assertThat(judge(it -> {
                    it.disclosures.clear();
                    it.disclose("['salt','birthdate','1980-01-01']");
                }))
                .isEqualTo(INVALID);
        assertThat(judge(it -> it.disclose("['salt','sex',0]"))).isEqualTo(INVALID);
    }

    @Test
    void a_digest_covers_the_disclosure_as_it_was_written() {
        assertThat(judge(it -> {
                    it.disclosures.clear();
                    it.disclose("['salt', 'birthdate', '1990-01-01']");
                }))
                .isEqualTo(INVALID);
    }

    @Test
    void a_nested_disclosure_without_its_parent_fails() {
        assertThat(judge(it -> {
                    it.digests.add(it.disclose(
                            "['a','age_equal_or_over',{'_sd':['%s']}]".formatted(it.disclose("['b','18',true]"))));
                    it.disclosures.remove(2);
                }))
                .isEqualTo(INVALID);
    }

    @Test
    void a_disclosure_sent_twice_or_empty_fails() {
        assertThat(judge(it -> it.disclosures.add(it.disclosures.get(0)))).isEqualTo(INVALID);
        assertThat(judge(it -> it.disclosures.add(""))).isEqualTo(INVALID);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "['salt','value']",
                "['salt','a',1,2]",
                "{'a':1,'b':2,'c':3}",
                "[1,'a',1]",
                "['salt',1,1]",
                "['salt','a'",
                "['salt','a',{'b':1,'b':2}]"
            })
    void a_propertys_disclosure_must_be_salt_name_and_value(String disclosure) {
        assertThat(judge(it -> it.digests.add(it.disclose(disclosure)))).isEqualTo(INVALID);
    }

    @ParameterizedTest
    @ValueSource(strings = {"['salt','name','value']", "['salt']", "{'a':1,'b':2}", "[null,1]"})
    void an_elements_disclosure_must_be_salt_and_value(String disclosure) {
        assertThat(judge(it -> it.payload.putArray("list").addObject().put("...", it.disclose(disclosure))))
                .isEqualTo(INVALID);
    }

    @ParameterizedTest
    @ValueSource(strings = {"_sd", "...", "_sd_alg"})
    void a_disclosure_may_not_use_a_reserved_name(String name) {
        assertThat(judge(it -> it.digests.add(it.disclose("['salt','%s',[]]".formatted(name)))))
                .isEqualTo(INVALID);
    }

    @Test
    void a_disclosure_may_not_replace_a_claim() {
        assertThat(judge(it -> it.payload.put("birthdate", "2020-01-01"))).isEqualTo(INVALID);
        assertThat(judge(it -> it.digests.add(it.disclose("['salt','iat',0]")))).isEqualTo(INVALID);
        assertThat(judge(it -> it.digests.add(it.disclose("['pepper','birthdate','1990-01-01']"))))
                .isEqualTo(INVALID);
    }

    @Test
    void a_digest_may_appear_only_once_even_if_undisclosed() {
        assertThat(judge(it -> it.digests.add("decoy").add("decoy"))).isEqualTo(INVALID);
        assertThat(judge(it -> it.payload.putObject("again").putArray("_sd").add(it.digests.get(0))))
                .isEqualTo(INVALID);
        assertThat(judge(it -> it.digests.add("decoy").add(it.disclose("['salt','list',[{'...':'decoy'}]]"))))
                .isEqualTo(INVALID);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'_sd':'digest'}",
                "{'_sd':[1]}",
                "{'...':'digest'}",
                "[{'...':1}]",
                "[{'...':'digest','more':1}]",
                "{'_sd_alg':'sha-256'}"
            })
    void a_reserved_name_out_of_its_place_fails(String value) {
        assertThat(judge(it -> it.payload.set("claim", json(value)))).isEqualTo(INVALID);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'sha-1'", "'md5'", "'sha-256-32'", "'SHA-256'", "256", "null"})
    void a_hash_that_is_weak_or_unknown_fails(String name) {
        assertThat(judge(it -> it.payload.set("_sd_alg", json(name)))).isEqualTo(Reason.ALGORITHM_REFUSED);
    }

    @Test
    void the_hash_is_sha_256_unless_the_issuer_names_another() {
        assertThat(judge(answer.compact())).isEqualTo(Reason.OK);
        assertThat(judge(it -> it.payload.put("_sd_alg", "sha-512"))).isEqualTo(INVALID);
    }

    @Test
    void disclosures_within_disclosures_have_a_limit_of_depth() {
        String digest = "decoy";
        for (int depth = 0; depth < Json.MAX_DEPTH; depth++) {
            digest = answer.disclose("['salt','inner',{'_sd':['%s']}]".formatted(digest));
        }
        answer.digests.add(digest);

        assertThat(judge(answer.compact())).isEqualTo(Reason.MALFORMED);
    }

    @Property(seed = "9901", tries = 100)
    void any_claim_comes_back_whole_whatever_the_order_of_its_disclosures(
            @ForAll("trees") JsonNode tree, @ForAll Random random) {
        HeldSdJwt held = HeldSdJwt.issue(ISSUER.signer(), VCT, Json.object().set("tree", tree), answer.holderKey, NOW);
        List<String> disclosures = new ArrayList<>(held.disclosures().values());
        Collections.shuffle(disclosures, random);

        assertThat(verify(answer.bind(held.issuerSigned() + "~" + String.join("~", disclosures) + "~"))
                        .claims()
                        .get("tree")
                        .equals(tree))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"1, 64", "40, 2"})
    void arrays_count_towards_the_limit_of_depth(int levelsInEach, int disclosures) {
        String digest = "decoy";
        for (int i = 0; i < disclosures; i++) {
            digest = answer.disclose(
                    "['salt',%s{'...':'%s'}%s]".formatted("[".repeat(levelsInEach), digest, "]".repeat(levelsInEach)));
        }
        answer.payload.putArray("deep").addObject().put("...", digest);
        assertThat(judge(answer.compact())).isEqualTo(Reason.MALFORMED);
    }

    @Provide
    Arbitrary<JsonNode> trees() {
        Arbitrary<JsonNode> leaves =
                Arbitraries.of("null", "true", "18", "'é~'", "{}", "[]").map(Answer::json);
        return Arbitraries.recursive(
                () -> leaves,
                inner -> Arbitraries.<JsonNode>oneOf(List.of(
                        leaves,
                        inner.list().ofMaxSize(3).map(elements -> Json.array().addAll(elements)),
                        Arbitraries.maps(Arbitraries.of("a", "b", "18", ""), inner)
                                .ofMaxSize(3)
                                .map(members -> Json.object().setAll(members)))),
                4);
    }
}
