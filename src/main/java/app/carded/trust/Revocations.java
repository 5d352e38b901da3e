package app.carded.trust;

import app.carded.trust.CertifiedKey.Link;
import java.net.URI;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The cached status lists and CRLs. */
final class Revocations {
    private final Map<URI, List<StatusList>> statusLists;
    private final Map<String, List<Crl>> crls;

    Revocations(List<StatusList> statusLists, List<Crl> crls) {
        this.statusLists = statusLists.stream().collect(Collectors.groupingBy(StatusList::address));
        this.crls = crls.stream().collect(Collectors.groupingBy(Crl::authorityKey));
    }

    /** Where several signers under one anchor publish at one address, none can undo another's revocation. */
    Status status(StatusReference reference, Instant now) {
        Status found = Status.UNKNOWN;
        for (StatusList list : statusLists.getOrDefault(reference.list(), List.of())) {
            if (!Collections.disjoint(list.trustedAs(), reference.issuer().trustedAs())) {
                Status status = list.status(reference.index(), now);
                if (status == Status.REVOKED) {
                    return status;
                }
                found = status == Status.VALID ? status : found;
            }
        }
        return found;
    }

    /** When the newest status list from this address should be fetched again. */
    Instant refreshOf(URI address) {
        return statusLists.getOrDefault(address, List.of()).stream()
                .max(Comparator.comparing(StatusList::issued))
                .map(StatusList::refresh)
                .orElse(Listing.FOREVER);
    }

    boolean revokes(Link link) {
        return crlsOf(link).stream().anyMatch(crl -> crl.serials().contains(link.serial()));
    }

    List<URI> unchecked(Link link, Instant now) {
        return crlsOf(link).stream().anyMatch(crl -> crl.clears(link, now)) ? List.of() : link.crls();
    }

    private List<Crl> crlsOf(Link link) {
        return crls.getOrDefault(link.authorityKey(), List.of());
    }
}
