package app.carded.trust;

import app.carded.crypto.VerifyingKey;
import app.carded.input.Refusal;
import java.math.BigInteger;
import java.net.URI;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.x509.CRLDistPoint;
import org.bouncycastle.asn1.x509.DistributionPoint;
import org.bouncycastle.asn1.x509.DistributionPointName;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.jspecify.annotations.Nullable;

/** A signer's certificate with every valid path from it to a listed anchor. Nothing in it depends on the time. */
record CertifiedKey(X509Certificate leaf, VerifyingKey key, List<Route> routes, Set<String> trustedAs) {

    /** A path to one anchor, and the time within which all of its certificates are valid. */
    record Route(Grant grant, Instant from, Instant until, List<Link> links) {

        static Route along(List<X509Certificate> path, Grant grant) {
            return new Route(
                    grant,
                    Collections.max(path.stream()
                            .map(each -> each.getNotBefore().toInstant())
                            .toList()),
                    Collections.min(path.stream()
                            .map(each -> each.getNotAfter().toInstant())
                            .toList()),
                    IntStream.range(1, path.size())
                            .mapToObj(i -> Link.between(path.get(i - 1), path.get(i)))
                            .toList());
        }

        boolean covers(Instant now) {
            return !now.isBefore(from) && !now.isAfter(until);
        }
    }

    /** A certificate as its CA's revocation lists would name it. */
    record Link(BigInteger serial, X509Certificate authority, String authorityKey, List<URI> crls) {

        static Link between(X509Certificate certificate, X509Certificate authority) {
            return new Link(certificate.getSerialNumber(), authority, Listing.keyId(authority), crlsOf(certificate));
        }
    }

    static List<URI> addressesIn(@Nullable DistributionPointName point) {
        if (point == null || point.getType() != DistributionPointName.FULL_NAME) {
            return List.of();
        }
        return Addresses.among(
                Arrays.stream(GeneralNames.getInstance(point.getName()).getNames())
                        .filter(name -> name.getTagNo() == GeneralName.uniformResourceIdentifier)
                        .map(name -> name.getName().toString())
                        .toList());
    }

    private static List<URI> crlsOf(X509Certificate certificate) {
        byte[] extension = certificate.getExtensionValue(Extension.cRLDistributionPoints.getId());
        if (extension == null) {
            return List.of();
        }
        try {
            return Arrays.stream(CRLDistPoint.getInstance(
                                    ASN1OctetString.getInstance(extension).getOctets())
                            .getDistributionPoints())
                    .map(DistributionPoint::getDistributionPoint)
                    .flatMap(point -> addressesIn(point).stream())
                    .toList();
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw new Refusal("A certificate's CRL address is damaged.");
        }
    }
}
