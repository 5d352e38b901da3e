package app.carded.trust;

import app.carded.input.Refusal;
import app.carded.input.Text;
import java.util.List;
import org.w3c.dom.Element;

/**
 * A trusted list of ETSI TS 119 612. Each value is reached from the root by its exact path, so nothing is read from the
 * signature's own element, which the signature does not cover, nor from a service's history.
 */
final class EtsiXmlList {
    private static final String NAMESPACE = "http://uri.etsi.org/02231/v2#";

    private EtsiXmlList() {}

    static Incoming read(String xml, String name) {
        Element root = Xml.parse(xml, name);
        if (!Xml.is(root, NAMESPACE, "TrustServiceStatusList")) {
            throw new Refusal(name + " is XML or a web page, but no trusted list; check that it is the right file.");
        }
        return new Incoming.SignedList(List.of(EnvelopedSignature.of(root, name)), () -> content(root, name));
    }

    private static ListContent content(Element root, String name) {
        ListContent.Entries entries = new ListContent.Entries();
        for (Element provider : Xml.all(root, NAMESPACE, "TrustServiceProviderList/TrustServiceProvider")) {
            EtsiService.list(
                    text(provider, "TSPInformation/TSPName/Name"),
                    Xml.all(provider, NAMESPACE, "TSPServices/TSPService/ServiceInformation").stream()
                            .map(EtsiXmlList::service)
                            .toList(),
                    entries);
        }
        return entries.of(edition(root, name));
    }

    private static Edition edition(Element root, String name) {
        String sequence = text(root, "SchemeInformation/TSLSequenceNumber");
        if (!sequence.matches("[0-9]{1,18}")) {
            throw new Refusal(name + " has no TSLSequenceNumber; ask the publisher for a correct list.");
        }
        String next = text(root, "SchemeInformation/NextUpdate/dateTime");
        return new Edition(
                ListKind.ETSI_XML,
                text(root, "SchemeInformation/TSLType").replaceFirst("^https?://", "") + " "
                        + text(root, "SchemeInformation/SchemeTerritory"),
                Text.printable(text(root, "SchemeInformation/SchemeOperatorName/Name") + " no. " + sequence),
                Long.parseLong(sequence),
                // A closed list has no next update, and trusts nobody from the day of its issue.
                ListContent.time(
                        next.isEmpty() ? text(root, "SchemeInformation/ListIssueDateTime") : next,
                        "The NextUpdate of " + name),
                Addresses.among(Xml.texts(root, NAMESPACE, "SchemeInformation/DistributionPoints/URI")));
    }

    private static EtsiService service(Element service) {
        String status = text(service, "ServiceStatus");
        return new EtsiService(
                text(service, "ServiceTypeIdentifier"),
                status.isEmpty() ? "missing" : status,
                text(service, "StatusStartingTime"),
                text(service, "ServiceName/Name"),
                Xml.texts(service, NAMESPACE, "ServiceDigitalIdentity/DigitalId/X509Certificate"));
    }

    private static String text(Element parent, String path) {
        return Xml.texts(parent, NAMESPACE, path).stream().findFirst().orElse("");
    }
}
