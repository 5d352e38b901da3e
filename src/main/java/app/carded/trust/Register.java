package app.carded.trust;

import app.carded.crypto.Certificates;
import app.carded.crypto.Dids;
import app.carded.crypto.VerifyingKey;
import app.carded.input.Refusal;
import app.carded.trust.CertifiedKey.Link;
import app.carded.trust.CertifiedKey.Route;
import java.math.BigInteger;
import java.net.URI;
import java.nio.ByteBuffer;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Every grant in force, indexed so that their number costs a check nothing. Keys are parsed and paths validated on
 * first use and remembered, but only for listed issuers: nothing that a stranger sends stays in memory.
 */
final class Register {
    private final Map<String, List<Grant>> byId = new HashMap<>();
    private final Map<String, List<Grant>> bySubject = new HashMap<>();
    private final Map<String, List<Grant>> bySerial = new HashMap<>();
    private final Map<String, Set<Grant.Term>> termsByType = new HashMap<>();
    private final Map<String, Instant> webIssuers = new TreeMap<>();
    private final Map<String, DidDocument> documents;
    private final Set<String> blocked;
    private final Memo<String, DidKeys> dids = new Memo<>();
    private final Memo<List<ByteBuffer>, CertifiedKey> chains = new Memo<>();

    /** A listed DID's keys. One that spells its key has it under the empty name. */
    record DidKeys(String id, Map<String, VerifyingKey> keys, List<Grant> grants) {}

    Register(List<Grant> grants, Map<String, DidDocument> documents, Set<String> blocked) {
        this.documents = documents;
        this.blocked = blocked;
        grants.stream().filter(grant -> !isBlocked(grant, blocked)).forEach(this::index);
    }

    static boolean isBlocked(Grant grant, Set<String> blocked) {
        return !blocked.isEmpty()
                && (blocked.contains(grant.listing().id())
                        || blocked.contains(grant.listing().label())
                        || !Collections.disjoint(blocked, grant.source().signedBy()));
    }

    private boolean isBlocked(X509Certificate certificate) {
        return blocked.contains(Listing.keyId(certificate)) || blocked.contains(Certificates.fingerprint(certificate));
    }

    private void index(Grant grant) {
        Listing listing = grant.listing();
        if (DidWeb.matches(listing.id())) {
            webIssuers.put(listing.id(), grant.term().documentObtained());
        }
        byId.computeIfAbsent(listing.id(), id -> new ArrayList<>(1)).add(grant);
        if (listing.isCertificate()) {
            bySubject
                    .computeIfAbsent(listing.subject(), subject -> new ArrayList<>(1))
                    .add(grant);
            bySerial.computeIfAbsent(listing.serial(), serial -> new ArrayList<>(1))
                    .add(grant);
        }
        listing.types()
                .forEach(type -> termsByType
                        .computeIfAbsent(type, each -> new HashSet<>())
                        .add(grant.term()));
    }

    Set<Grant.Term> termsFor(String type) {
        return termsByType.getOrDefault(type, Set.of());
    }

    List<Grant> withSerial(BigInteger serial) {
        return bySerial.getOrDefault(serial.toString(16), List.of());
    }

    Stream<Grant> grants() {
        return byId.values().stream().flatMap(List::stream);
    }

    Set<String> types() {
        return termsByType.keySet();
    }

    /** Each trusted {@code did:web}, and when its document was obtained: at the epoch, where it has none yet. */
    Map<String, Instant> webIssuers() {
        return webIssuers;
    }

    /** The listed certificates with this subject. */
    List<X509Certificate> certificatesNamed(String subject) {
        return bySubject.getOrDefault(subject, List.of()).stream()
                .map(grant -> grant.listing().certificate())
                .toList();
    }

    /** The CA that a path met so far expects to sign the CRL at this address. It may be an unlisted intermediate. */
    Optional<X509Certificate> authorityBehind(URI crl) {
        return chains.all().stream()
                .flatMap(certified -> certified.routes().stream())
                .flatMap(route -> route.links().stream())
                .filter(link -> link.crls().contains(crl))
                .map(Link::authority)
                .findFirst();
    }

    /** Empty for a DID that is unlisted or malformed. */
    Optional<DidKeys> keysOf(String did) {
        DidKeys known = dids.get(did);
        if (known != null) {
            return Optional.of(known);
        }
        try {
            return (Dids.spellsItsKey(did) ? spelt(did) : documented(did)).map(found -> dids.keep(did, found));
        } catch (Refusal malformed) {
            return Optional.empty();
        }
    }

    private Optional<DidKeys> spelt(String did) {
        VerifyingKey key = Dids.keyOf(did);
        String id = key.thumbprint();
        return Optional.ofNullable(byId.get(id)).map(grants -> new DidKeys(id, Map.of("", key), grants));
    }

    private Optional<DidKeys> documented(String did) {
        List<Grant> grants = byId.get(did);
        if (grants == null || !DidWeb.matches(did)) {
            return Optional.empty();
        }
        Map<String, VerifyingKey> keys = new LinkedHashMap<>();
        DidDocument document = documents.get(did);
        if (document != null) {
            document.keys().forEach((name, jwk) -> keys.put(name, VerifyingKey.ofJwk(jwk)));
            keys.values().removeIf(key -> blocked.contains(key.thumbprint()));
        }
        return Optional.of(new DidKeys(did, keys, grants));
    }

    /**
     * Empty where the chain is blocked or names no listed certificate.
     *
     * @throws Refusal where it is damaged, or names a listed CA that does not stand behind it
     */
    Optional<CertifiedKey> certify(List<byte[]> der) {
        CertifiedKey known = chains.get(der.stream().map(ByteBuffer::wrap).toList());
        if (known != null) {
            return Optional.of(known);
        }
        return validate(CertificatePaths.parse(der))
                .map(found -> chains.keep(
                        der.stream().map(each -> ByteBuffer.wrap(each.clone())).toList(), found));
    }

    private Optional<CertifiedKey> validate(List<X509Certificate> chain) {
        X509Certificate leaf = chain.get(0);
        Set<Grant> candidates = new LinkedHashSet<>();
        String encoded = Certificates.base64(leaf);
        withSerial(leaf.getSerialNumber()).stream()
                .filter(grant -> grant.listing().identity().equals(encoded))
                .forEach(candidates::add);
        for (X509Certificate certificate : chain) {
            candidates.addAll(
                    bySubject.getOrDefault(Listing.canonical(certificate.getIssuerX500Principal()), List.of()));
        }
        if (candidates.isEmpty() || chain.stream().anyMatch(this::isBlocked)) {
            return Optional.empty();
        }
        List<Route> routes = candidates.stream()
                .flatMap(grant ->
                        CertificatePaths.to(grant.listing().certificate(), chain)
                                .map(path -> Route.along(path, grant))
                                .stream())
                .toList();
        if (routes.isEmpty()) {
            throw new Refusal("The certificates form no valid path to the CA that they name.");
        }
        VerifyingKey key = VerifyingKey.of(leaf.getPublicKey());
        Set<String> trustedAs = new HashSet<>(Set.of(key.thumbprint()));
        routes.forEach(route -> trustedAs.add(route.grant().listing().id()));
        return Optional.of(new CertifiedKey(leaf, key, routes, Set.copyOf(trustedAs)));
    }
}
