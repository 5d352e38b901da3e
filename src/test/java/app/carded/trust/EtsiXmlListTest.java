package app.carded.trust;

import static app.carded.trust.Publisher.NEXT_UPDATE;
import static app.carded.trust.Publisher.draft;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.Certificates;
import app.carded.crypto.Identity;
import app.carded.testing.Shared;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import javax.xml.crypto.dsig.CanonicalizationMethod;
import javax.xml.crypto.dsig.DigestMethod;
import javax.xml.crypto.dsig.Reference;
import javax.xml.crypto.dsig.SignatureMethod;
import javax.xml.crypto.dsig.SignedInfo;
import javax.xml.crypto.dsig.Transform;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMSignContext;
import javax.xml.crypto.dsig.spec.C14NMethodParameterSpec;
import javax.xml.crypto.dsig.spec.TransformParameterSpec;
import javax.xml.crypto.dsig.spec.XPathFilterParameterSpec;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import tools.jackson.databind.JsonNode;

class EtsiXmlListTest extends WithStore {
    private static final String AV = "eu.europa.ec.av.1";
    private static final String SCHEME = "http://trust.tech.ec.europa.eu/lists/age-verification/";

    private final XMLSignatureFactory signatures = XMLSignatureFactory.getInstance("DOM");
    private final Identity operator = draft("Operator").selfSigned();
    private final Identity provider = draft("Provider").selfSigned();

    @Test
    void the_commissions_list_gives_its_recognized_services_until_it_is_stale() {
        JsonNode expected = Shared.json("trust-lists/av-tl-acceptance.expected.json");
        refuses(commissionsList().getBytes(UTF_8), "not a pinned signer");
        pinTheCommission();
        take(Shared.bytes("trust-lists/av-tl-acceptance.xml"));

        Overview overview = store.overview();
        assertThat(overview.issuers())
                .extracting(entry -> entry.listing().label())
                .hasSize(11)
                .containsExactlyElementsOf(expected.path("services")
                        .valueStream()
                        .filter(service -> service.path("status").asString().equals("recognized"))
                        .map(service -> service.path("certificateSha256Hex").asString())
                        .toList());
        assertThat(overview.issuers())
                .allSatisfy(entry -> assertThat(entry.listing().types()).containsOnly(AV));
        assertThat(overview.lists().get(0).edition().version()).isEqualTo(17);
        Instant end = Instant.parse(expected.path("nextUpdate").asString());
        assertThat(store.snapshot().hasIssuerFor(AV, end)).isTrue();
        assertThat(store.snapshot().hasIssuerFor(AV, end.plusSeconds(1))).isFalse();
    }

    @Test
    void a_recognized_signer_counts_only_within_its_own_dates() {
        pinTheCommission();
        take(commissionsList().getBytes(StandardCharsets.UTF_16));
        Listing signer = referenceSigner();
        assertThat(store.snapshot()
                        .byChain(List.of(signer.der()), AV, clock.instant())
                        .standing())
                .isEqualTo(Standing.TRUSTED);
        assertThat(store.snapshot()
                        .byChain(List.of(signer.der()), AV, Instant.parse("2026-10-01T00:00:00Z"))
                        .standing())
                .isEqualTo(Standing.BAD_CERTIFICATE);
    }

    @Test
    void a_changed_cut_off_or_unsigned_list_is_refused() {
        pinTheCommission();
        String xml = commissionsList();
        refuses(xml.replace("status/deprecated", "status/recognized").getBytes(UTF_8), "does not match its signature");
        refuses(xml.replace("14:18:35Z", "14:18:36Z").getBytes(UTF_8), "does not match its signature");
        refuses(xml.substring(0, xml.length() / 2).getBytes(UTF_8), "cut off");
        refuses(xml.replaceAll("(?s)<ds:Signature .*</ds:Signature>", "").getBytes(UTF_8), "exactly one signature");
    }

    @Test
    void what_is_slipped_into_the_signature_element_is_not_read() {
        pinTheCommission();
        take(commissionsList()
                .replace(
                        "</ds:Signature>",
                        "<ds:Object>" + providers("recognized", "2025-01-01") + "</ds:Object></ds:Signature>")
                .getBytes(UTF_8));
        assertThat(store.overview().issuers()).hasSize(11);
        assertThat(issuer(provider, AV).standing()).isEqualTo(Standing.UNLISTED);
    }

    @Test
    void a_dtd_deep_nesting_and_a_flood_of_tags_are_refused() {
        refuses("<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>".getBytes(UTF_8), "has a DTD");
        refuses(("<a>".repeat(65) + "</a>".repeat(65)).getBytes(UTF_8), "within 64 levels");
        refuses("<a/>".repeat(Xml.MAX_MARKS + 1).getBytes(UTF_8), "tags and attributes");
        refuses("<html/>".getBytes(UTF_8), "no trusted list");
    }

    @Test
    void a_service_counts_from_its_start_until_a_later_list_withdraws_it() throws Exception {
        store.addSigner(operator.certificate());
        take(signed(list(1, "recognized", "2026-03-02"), ""));
        assertThat(issuer(provider, AV).isTrusted()).isFalse();
        clock.advance(Duration.ofDays(1));
        assertThat(issuer(provider, AV).isTrusted()).isTrue();
        take(signed(list(2, "withdrawn", "2025-01-01"), "#list"));
        assertThat(issuer(provider, AV).standing()).isEqualTo(Standing.UNLISTED);
        refuses(signed(list(1, "recognized", "2025-01-01"), ""), "older");
    }

    @Test
    void a_comment_cannot_cut_a_value_short() throws Exception {
        store.addSigner(operator.certificate());
        String xml = new String(signed(list(1, "recognized-no-longer", "2025-01-01"), ""), UTF_8);
        take(xml.replace("recognized-no", "recognized<!---->-no").getBytes(UTF_8));
        assertThat(issuer(provider, AV).standing()).isEqualTo(Standing.UNLISTED);
    }

    @Test
    void a_signature_that_leaves_part_of_the_list_out_is_refused() throws Exception {
        store.addSigner(operator.certificate());
        Transform headOnly = signatures.newTransform(
                Transform.XPATH, new XPathFilterParameterSpec("ancestor-or-self::*[local-name()='SchemeInformation']"));
        refuses(signed(list(1, "recognized", "2025-01-01"), "", headOnly), "does not match its signature");
    }

    private Listing referenceSigner() {
        return store.overview().issuers().stream()
                .map(Overview.Entry::listing)
                .filter(listing -> listing.name().endsWith("DS - 001"))
                .findFirst()
                .orElseThrow();
    }

    private void pinTheCommission() {
        clock.set(Instant.parse("2026-07-01T00:00:00Z"));
        store.addSigner(ListContent.certificate(Shared.json("trust-lists/av-tl-acceptance.expected.json")
                .path("signerPem")
                .asString()));
    }

    private static String commissionsList() {
        return new String(Shared.bytes("trust-lists/av-tl-acceptance.xml"), UTF_8);
    }

    private String list(int sequence, String status, String since) {
        return """
                <TrustServiceStatusList xmlns="http://uri.etsi.org/02231/v2#" Id="list">
                  <SchemeInformation>
                    <TSLSequenceNumber>%d</TSLSequenceNumber><NextUpdate><dateTime>%s</dateTime></NextUpdate>
                  </SchemeInformation>%s
                </TrustServiceStatusList>""".formatted(sequence, NEXT_UPDATE, providers(status, since));
    }

    private String providers(String status, String since) {
        return """
                <TrustServiceProviderList><TrustServiceProvider><TSPServices><TSPService><ServiceInformation>
                  <ServiceTypeIdentifier>%sservice-type/paa</ServiceTypeIdentifier>
                  <ServiceDigitalIdentity><DigitalId><X509Certificate>%s</X509Certificate></DigitalId></ServiceDigitalIdentity>
                  <ServiceStatus>%sservice-status/%s</ServiceStatus>
                  <StatusStartingTime>%sT00:00:00Z</StatusStartingTime>
                </ServiceInformation></TSPService></TSPServices></TrustServiceProvider></TrustServiceProviderList>""".formatted(SCHEME, Certificates.base64(provider.certificate()), SCHEME, status, since);
    }

    private byte[] signed(String xml, String uri, Transform... more) throws Exception {
        Element root = Xml.parse(xml, "The list");
        root.setIdAttribute("Id", true);
        List<Transform> transforms = new ArrayList<>(List.of(more));
        transforms.add(0, signatures.newTransform(Transform.ENVELOPED, (TransformParameterSpec) null));
        Reference reference = signatures.newReference(
                uri, signatures.newDigestMethod(DigestMethod.SHA256, null), transforms, null, null);
        SignedInfo info = signatures.newSignedInfo(
                signatures.newCanonicalizationMethod(CanonicalizationMethod.EXCLUSIVE, (C14NMethodParameterSpec) null),
                signatures.newSignatureMethod(SignatureMethod.ECDSA_SHA256, null),
                List.of(reference));
        var keys = signatures.getKeyInfoFactory();
        signatures
                .newXMLSignature(info, keys.newKeyInfo(List.of(keys.newX509Data(operator.chain()))))
                .sign(new DOMSignContext(operator.key().privateKey(), root));
        StringWriter out = new StringWriter();
        TransformerFactory.newDefaultInstance().newTransformer().transform(new DOMSource(root), new StreamResult(out));
        return out.toString().getBytes(UTF_8);
    }
}
