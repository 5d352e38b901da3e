package app.carded.trust;

import app.carded.crypto.Bytes;
import app.carded.crypto.Certificates;
import app.carded.crypto.Dids;
import app.carded.crypto.VerifyingKey;
import app.carded.input.Refusal;
import app.carded.settings.TrustSettings;
import app.carded.trust.CertifiedKey.Link;
import app.carded.trust.CertifiedKey.Route;
import java.math.BigInteger;
import java.net.URI;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything trusted at one revision of the cache. It touches neither disk nor network, and checks dates at each call. */
public final class TrustSnapshot {
    /** Where several grants name one issuer, the best counts; of the refusals, the one nearest to a pass explains most. */
    private static final List<Standing> BEST_FIRST = List.of(
            Standing.TRUSTED, Standing.STALE, Standing.BAD_CERTIFICATE, Standing.NOT_AUTHORISED, Standing.UNLISTED);

    private final Register register;
    private final Revocations revocations;
    private final TrustSettings settings;

    TrustSnapshot(Register register, Revocations revocations, TrustSettings settings) {
        this.register = register;
        this.revocations = revocations;
        this.settings = settings;
    }

    /** A {@code did:key}, a {@code did:jwk} or a cached {@code did:web}. Only for the last does {@code kid} pick the key. */
    public Issuer byDid(String didUrl, @Nullable String kid, String type, Instant now) {
        String did = Dids.withoutFragment(didUrl);
        Register.DidKeys found = register.keysOf(did).orElse(null);
        if (found == null) {
            return Issuer.refused(Standing.UNLISTED);
        }
        Standing standing = Standing.UNLISTED;
        for (Grant grant : found.grants()) {
            standing = better(standing, grant.standing(type, settings, now));
        }
        if (standing != Standing.TRUSTED) {
            return Issuer.refused(standing);
        }
        List<VerifyingKey> keys = kid == null || kid.equals(did) || Dids.spellsItsKey(did)
                ? List.copyOf(found.keys().values())
                : Stream.ofNullable(found.keys().get(DidDocument.absolute(kid, did)))
                        .toList();
        return keys.isEmpty()
                ? Issuer.refused(Standing.UNLISTED)
                : new Issuer(standing, keys, List.of(), Optional.empty(), Set.of(found.id()));
    }

    /** A signer that is listed itself, or whose certificates lead to a listed CA. */
    public Issuer byChain(List<byte[]> derLeafFirst, String type, Instant now) {
        try {
            return register.certify(derLeafFirst)
                    .map(certified -> judge(certified, type, now))
                    .orElseGet(() -> Issuer.refused(Standing.UNLISTED));
        } catch (Refusal invalid) {
            return Issuer.refused(Standing.BAD_CERTIFICATE);
        }
    }

    /** A listed certificate, as a MiDNI code names it. Two CAs may have used one serial number, so there may be several keys. */
    public Issuer bySerial(BigInteger serial, String type, Instant now) {
        return register.withSerial(serial).stream()
                .map(grant -> byChain(List.of(grant.listing().der()), type, now))
                .reduce(TrustSnapshot::either)
                .orElseGet(() -> Issuer.refused(Standing.UNLISTED));
    }

    /** Whether this very certificate is named as an issuer of the type, and not only a CA above it. */
    public boolean lists(X509Certificate signer, String type, Instant now) {
        String encoded = Certificates.base64(signer);
        return register.withSerial(signer.getSerialNumber()).stream()
                .anyMatch(grant -> grant.listing().identity().equals(encoded)
                        && grant.standing(type, settings, now) == Standing.TRUSTED);
    }

    public boolean hasIssuerFor(String type, Instant now) {
        return register.termsFor(type).stream().anyMatch(term -> term.standing(settings, now) == Standing.TRUSTED);
    }

    /** The key identifiers, in base64url, that the signers trusted for this type carry as their authority's. Not for a hot path. */
    public List<String> authorityKeyIds(String type, Instant now) {
        return register.grants()
                .filter(grant ->
                        grant.listing().isCertificate() && grant.standing(type, settings, now) == Standing.TRUSTED)
                .flatMap(
                        grant -> CertificatePaths.authorityKeyId(grant.listing().certificate()).stream())
                .map(Bytes::base64url)
                .distinct()
                .sorted()
                .toList();
    }

    public Status status(StatusReference reference, Instant now) {
        return revocations.status(reference, now);
    }

    Register register() {
        return register;
    }

    Revocations revocations() {
        return revocations;
    }

    TrustSettings settings() {
        return settings;
    }

    private Issuer judge(CertifiedKey certified, String type, Instant now) {
        Standing best = Standing.UNLISTED;
        Set<URI> unchecked = new LinkedHashSet<>();
        for (Route route : certified.routes()) {
            // A revocation on any path counts, so that listing a signer beside its CA cannot hide one.
            for (Link link : route.links()) {
                if (revocations.revokes(link)) {
                    return Issuer.refused(Standing.REVOKED);
                }
                unchecked.addAll(revocations.unchecked(link, now));
            }
            Standing standing = route.grant().standing(type, settings, now);
            best = better(
                    best, standing == Standing.TRUSTED && !route.covers(now) ? Standing.BAD_CERTIFICATE : standing);
        }
        return best == Standing.TRUSTED
                ? new Issuer(
                        best,
                        List.of(certified.key()),
                        List.copyOf(unchecked),
                        Optional.of(certified.leaf()),
                        certified.trustedAs())
                : Issuer.refused(best);
    }

    private static Standing better(Standing one, Standing other) {
        return BEST_FIRST.indexOf(one) <= BEST_FIRST.indexOf(other) ? one : other;
    }

    private static Issuer either(Issuer one, Issuer other) {
        if (!one.isTrusted() || !other.isTrusted()) {
            return other.isTrusted() ? other : one;
        }
        return new Issuer(
                Standing.TRUSTED,
                Stream.concat(one.keys().stream(), other.keys().stream())
                        .distinct()
                        .toList(),
                Stream.concat(one.uncheckedCrls().stream(), other.uncheckedCrls().stream())
                        .distinct()
                        .toList(),
                one.certificate(),
                one.trustedAs());
    }
}
