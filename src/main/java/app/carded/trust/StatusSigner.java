package app.carded.trust;

import app.carded.crypto.Certificates;
import app.carded.crypto.Dids;
import app.carded.crypto.VerifyingKey;
import app.carded.input.Refusal;
import app.carded.trust.CertifiedKey.Route;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Who signed a status list, and the ids of the issuers for whose credentials it therefore speaks. */
record StatusSigner(String id, Set<String> trustedAs) {

    static Optional<StatusSigner> behind(Seal seal, String hint, TrustSnapshot trust, Instant now) {
        Register register = trust.register();
        return certified(seal, trust, now)
                .or(() -> ofDid(Dids.withoutFragment(hint), seal, register))
                // A token need not name its key in any way that we know, and then each trusted key is tried.
                .or(() -> register.grants()
                        .flatMap(grant -> listed(grant, seal, register, now).stream())
                        .findFirst());
    }

    private static Optional<StatusSigner> certified(Seal seal, TrustSnapshot trust, Instant now) {
        Optional<CertifiedKey> signer;
        try {
            signer = trust.register().certify(seal.chain());
        } catch (Refusal noValidPath) {
            return Optional.empty();
        }
        return signer.filter(certified -> certified.routes().stream().anyMatch(route -> route.covers(now)))
                .filter(certified -> certified.routes().stream()
                        .flatMap(route -> route.links().stream())
                        .noneMatch(trust.revocations()::revokes))
                .filter(certified -> seal.madeBy().test(certified.key()))
                .map(certified -> of(
                        certified.key().thumbprint(),
                        certified.routes().stream().map(Route::grant).toList()));
    }

    private static Optional<StatusSigner> ofDid(String did, Seal seal, Register register) {
        return register.keysOf(did)
                .filter(found -> found.keys().values().stream().anyMatch(seal.madeBy()))
                .map(found -> of(found.id(), found.grants()));
    }

    private static Optional<StatusSigner> listed(Grant grant, Seal seal, Register register, Instant now) {
        Listing listing = grant.listing();
        if (!listing.isCertificate()) {
            return ofDid(listing.identity(), seal, register);
        }
        X509Certificate certificate = listing.certificate();
        try {
            return Certificates.isValidAt(certificate, now)
                            && seal.madeBy().test(VerifyingKey.of(certificate.getPublicKey()))
                    ? Optional.of(of(listing.id(), List.of(grant)))
                    : Optional.empty();
        } catch (Refusal notASigningKey) {
            return Optional.empty();
        }
    }

    private static StatusSigner of(String id, List<Grant> grants) {
        Set<String> trustedAs = new HashSet<>(Set.of(id));
        for (Grant grant : grants) {
            trustedAs.add(grant.listing().id());
            grant.listing().types().stream()
                    .filter(type -> type.startsWith(EtsiService.STATUS_OF))
                    .forEach(type -> trustedAs.add(type.substring(EtsiService.STATUS_OF.length())));
        }
        return new StatusSigner(id, trustedAs);
    }
}
