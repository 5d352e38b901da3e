package app.carded.trust;

import app.carded.crypto.Certificates;
import app.carded.crypto.VerifyingKey;
import app.carded.input.Refusal;
import app.carded.input.Text;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The pinned signers, and the question whether one of them stands behind a list. */
record Signers(List<Pin> pins, Set<String> blocked) {

    /** The path from the list's signer to its highest pinned certificate. */
    List<X509Certificate> vouchFor(List<Seal> seals, String name, Instant now) {
        List<Refusal> refusals = new ArrayList<>();
        for (Seal seal : seals) {
            try {
                return vouchFor(seal, name, now);
            } catch (Refusal refusal) {
                refusals.add(refusal);
            }
        }
        throw refusals.get(0);
    }

    private List<X509Certificate> vouchFor(Seal seal, String name, Instant now) {
        List<X509Certificate> chain =
                seal.chain().isEmpty() ? List.of(pinnedMakerOf(seal, name)) : CertificatePaths.parse(seal.chain());
        X509Certificate signer = chain.get(0);
        String who =
                "%s (SHA-256 %s)".formatted(Text.quoted(Certificates.name(signer)), Certificates.fingerprint(signer));
        List<List<X509Certificate>> paths = anchorsFor(chain)
                .flatMap(anchor -> CertificatePaths.to(anchor, chain).stream())
                .toList();
        if (paths.isEmpty()) {
            throw new Refusal(
                    "%s is signed by %s, who is not a pinned signer; if the publisher confirms that fingerprint, pin it with `carded trust add-signer`."
                            .formatted(name, who));
        }
        if (paths.stream().flatMap(List::stream).map(Certificates::fingerprint).anyMatch(blocked::contains)) {
            throw new Refusal("%s is signed by %s, who is blocked; see `carded trust unblock`.".formatted(name, who));
        }
        if (!isMadeBy(seal, signer)) {
            throw new Refusal(
                    name + " does not match its signature, so it was changed or cut off; copy or fetch it again.");
        }
        return paths.stream()
                .filter(path -> path.stream().allMatch(certificate -> Certificates.isValidAt(certificate, now)))
                .max(Comparator.comparingInt(List::size))
                .orElseThrow(() -> new Refusal(
                        "%s is signed by %s, whose certificate is not valid today; check the clock, or ask the publisher for a newer list."
                                .formatted(name, who)));
    }

    private Stream<X509Certificate> anchorsFor(List<X509Certificate> chain) {
        return pins.stream()
                .flatMap(pin -> pin.certificate()
                        .map(Stream::of)
                        .orElseGet(() -> chain.stream()
                                .filter(each -> Certificates.fingerprint(each).equals(pin.fingerprint()))));
    }

    private X509Certificate pinnedMakerOf(Seal seal, String name) {
        return pins.stream()
                .flatMap(pin -> pin.certificate().stream())
                .filter(certificate -> isMadeBy(seal, certificate))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(
                                name
                                        + " shows no certificate, and no pinned signer signed it; pin its signer with `carded trust add-signer`."));
    }

    private static boolean isMadeBy(Seal seal, X509Certificate certificate) {
        try {
            return seal.madeBy().test(VerifyingKey.of(certificate.getPublicKey()));
        } catch (Refusal unusableKeyOrSignature) {
            return false;
        }
    }
}
