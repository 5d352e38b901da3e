package app.carded.wallet.openid;

import static java.util.Comparator.comparing;

import app.carded.age.Requirement;
import app.carded.evidence.Terms;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.schema.ClaimRequest;
import app.carded.schema.CredentialDefinition;
import app.carded.schema.Element;
import app.carded.schema.Format;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A DCQL query whose credential queries are alternatives, in the order that the kiosk prefers them. */
public record Query(List<Ask> asks) {
    static final String AGE_ATTESTATION = "eu.europa.ec.av.1";

    /** For every mdoc and SD-JWT VC that can prove the rule. */
    public static Query anyCredential(Terms terms) {
        return of(Stream.concat(terms.asked(Format.MDOC).stream(), terms.asked(Format.SD_JWT).stream()), terms);
    }

    /** For the EU age attestation alone: its app refuses a whole query that names a format it does not know. */
    static Query ageAttestation(Terms terms) {
        return of(terms.definitions().find(Format.MDOC, AGE_ATTESTATION).stream(), terms);
    }

    /** The query of a saved request. */
    static Query read(JsonNode dcql) {
        JsonNode credentials = dcql.path("credentials");
        if (!credentials.isArray() || credentials.isEmpty()) {
            throw new Refusal("The dcql_query lists no credentials; save the request as it was sent.");
        }
        return new Query(credentials
                .valueStream()
                .flatMap(query -> Ask.read(query).stream())
                .toList());
    }

    /**
     * A wallet takes the first option that it can meet. So thresholds come before any birth date, then what could pass
     * before what has no trusted issuer, then the attestation that says nothing but an age.
     */
    private static Query of(Stream<CredentialDefinition> kinds, Terms terms) {
        Map<List<Object>, Ask> wanted = new LinkedHashMap<>();
        kinds.forEach(kind -> terms.claimsFor(kind)
                .forEach(claim -> wanted.merge(
                        List.of(kind.format(), claim, kind.format() == Format.MDOC ? kind.type() : ""),
                        new Ask(
                                "",
                                kind.format(),
                                List.of(kind.type()),
                                claim,
                                asksTooMuch(kind, claim, terms.requirement())),
                        Query::withTypesOfBoth)));
        List<Ask> ordered = wanted.values().stream()
                .sorted(comparing((Ask ask) -> ask.claim().birthDate())
                        .thenComparing(ask -> !ask.hasTrustedIssuer(terms))
                        .thenComparing(ask -> !ask.types().contains(AGE_ATTESTATION)))
                .toList();
        boolean birthDateFollows = ordered.stream().anyMatch(ask -> ask.claim().birthDate());
        List<Ask> named = new ArrayList<>();
        for (Ask ask : ordered) {
            named.add(new Ask(
                    "q" + (named.size() + 1),
                    ask.format(),
                    ask.types(),
                    ask.claim(),
                    birthDateFollows && ask.onlyIfTrue()));
        }
        return new Query(List.copyOf(named));
    }

    /**
     * Whether this is a plain true-or-false threshold that a lawful customer may be under: "over 21" for a sale at 20,
     * or any threshold for a rule by date of birth.
     */
    private static boolean asksTooMuch(CredentialDefinition kind, ClaimRequest claim, Requirement rule) {
        boolean plain = kind.claims().stream()
                .filter(each -> each.element() == Element.AGE_OVER)
                .allMatch(each -> each.encoding().isEmpty());
        int least = rule.leastThreshold();
        boolean byDateOfBirth =
                rule.leapDay().latestBirthDate(least, rule.today()).isBefore(rule.latestBirthDate());
        Requirement stricter = Requirement.minimumAge(least + 1, rule.today(), rule.leapDay(), rule.margin());
        return plain
                && !claim.birthDate()
                && kind.claim(Element.AGE_STATEMENT).isEmpty()
                && (byDateOfBirth || kind.claimsFor(stricter, false).contains(claim));
    }

    private static Ask withTypesOfBoth(Ask one, Ask other) {
        List<String> types =
                Stream.concat(one.types().stream(), other.types().stream()).toList();
        return new Ask(one.id(), one.format(), types, one.claim(), one.onlyIfTrue() && other.onlyIfTrue());
    }

    public boolean isEmpty() {
        return asks.isEmpty();
    }

    public boolean hasTrustedIssuer(Terms terms) {
        return asks.stream().anyMatch(ask -> ask.hasTrustedIssuer(terms));
    }

    Optional<Ask> named(String id) {
        return asks.stream().filter(ask -> ask.id().equals(id)).findFirst();
    }

    ObjectNode toJson(Function<Ask, ObjectNode> writer) {
        ObjectNode dcql = Json.object();
        dcql.putArray("credentials").addAll(asks.stream().map(writer).toList());
        if (asks.size() > 1) {
            ArrayNode options = dcql.putArray("credential_sets").addObject().putArray("options");
            asks.forEach(ask -> options.addArray().add(ask.id()));
        }
        return dcql;
    }
}
