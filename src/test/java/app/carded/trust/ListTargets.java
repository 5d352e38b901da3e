package app.carded.trust;

import static app.carded.trust.Publisher.NEXT_UPDATE;
import static app.carded.trust.Publisher.NOW;
import static app.carded.trust.Publisher.ROOT;
import static app.carded.trust.Publisher.SEAL;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.bouncycastle.util.Arrays.concatenate;

import app.carded.crypto.Bytes;
import app.carded.crypto.CertificateDraft;
import app.carded.crypto.Certificates;
import app.carded.crypto.CoseSign1;
import app.carded.crypto.VerifyingKey;
import app.carded.input.Json;
import app.carded.proof.Target;
import app.carded.settings.TrustSettings;
import app.carded.storage.Database;
import app.carded.storage.Home;
import app.carded.testing.TestClock;
import com.upokecenter.cbor.CBORObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bouncycastle.asn1.DERBitString;
import org.bouncycastle.asn1.x509.CertificateList;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.IssuingDistributionPoint;
import org.bouncycastle.operator.ContentSigner;
import tools.jackson.databind.node.ObjectNode;

/**
 * What a manager imports, for the fuzzer. Its signature is made or taken to hold, so that changed content goes all the
 * way into a store, and is read back as a check and the manager's screens would.
 */
public final class ListTargets {
    private static final String NAME = "The file";
    private static final String WEB = "did:web:issuer.example";
    private static final VerifyingKey STRANGER = Publisher.newKey().verifyingKey();
    private static final URI ADDRESS = URI.create("https://issuer.example/list");
    private static final String CERTIFICATE = Certificates.base64(ROOT.certificate());

    private final Database database;
    private final TrustStore store;
    private final List<Seal> genuine =
            ((Incoming.SignedList) Incoming.read(Publisher.sealed(Publisher.providerList()), NAME)).seals();

    private ListTargets(Path folder) {
        database = Database.open(new Home(folder));
        store = new TrustStore(database, TrustSettings::defaults, new TestClock(NOW));
        store.addSigner(ROOT.certificate());
        store.addIssuer(Certificates.der(ROOT.certificate()), NAME, List.of("K"));
        store.addIssuer(WEB.getBytes(UTF_8), NAME, List.of("K"));
    }

    public static Map<String, Function<Path, Target>> all() {
        Map<String, Function<Path, Target>> all = new LinkedHashMap<>();
        all.put(
                "list-file",
                target(
                        ListTargets::file,
                        () -> List.of(Publisher.sealed(issuerList()), flattened(Publisher.sealed(issuerList())))));
        all.put(
                "spanish-list",
                target(
                        ListTargets::jws,
                        () -> List.of(
                                Json.bytes(issuerList()), Json.bytes(Publisher.providerList(Json.parse("""
                {"clientUri": "https://shop.example", "responseUri": "https://shop.example/r", "requestUri": "https://shop.example/q", "authorizedToRequest": ["K"]}""", NAME))))));
        all.put("etsi-json", target(ListTargets::jws, () -> List.of(etsiJson())));
        all.put("etsi-xml", target(ListTargets::file, () -> List.of(etsiXml())));
        all.put("vical", target(ListTargets::cose, () -> List.of(vical())));
        all.put(
                "status-jwt",
                target(
                        ListTargets::statusJwt,
                        () -> List.of(Json.bytes(
                                Publisher.statusClaims(ADDRESS, NOW, 3).put("ttl", 60)))));
        all.put("status-cwt", target(ListTargets::cose, () -> List.of(statusCwt())));
        all.put("crl", target(ListTargets::crl, () -> List.of(tbsOfCrl())));
        all.put(
                "did-document",
                target(
                        ListTargets::file,
                        () -> List.of(Json.bytes(Publisher.document(WEB, Publisher.newKey(), SEAL.key())))));
        all.put(
                "issuer-file",
                target(
                        ListTargets::issuer,
                        () -> List.of(
                                Certificates.der(ROOT.certificate()),
                                Publisher.newDid().getBytes(UTF_8),
                                (WEB + "%3A8443:a").getBytes(UTF_8),
                                Json.bytes(Publisher.document(WEB, ROOT.key())))));
        return all;
    }

    /** A file of certificates, and each of them as the chain that a wallet shows. */
    public static Target certificates() {
        TrustSnapshot trust =
                new Trusting().certificate(ROOT.certificate(), "K").snapshot();
        X509Certificate leaf = Publisher.withCrl(Publisher.draft("Signer"), ADDRESS)
                .signedBy(ROOT)
                .certificate();
        return new Target(
                List.of(Certificates.der(leaf), Certificates.pem(SEAL.chain()).getBytes(UTF_8)), input -> {
                    for (X509Certificate certificate : Certificates.read(input, NAME)) {
                        trust.byChain(List.of(Certificates.der(certificate)), "K", NOW);
                        Pin.of(certificate).name();
                        new Trusting()
                                .certificate(certificate, "K")
                                .snapshot()
                                .byChain(List.of(Certificates.der(certificate)), "K", NOW);
                    }
                });
    }

    private static Function<Path, Target> target(BiConsumer<ListTargets, byte[]> take, Supplier<List<byte[]>> seeds) {
        return folder -> {
            ListTargets shop = new ListTargets(folder);
            return new Target(seeds.get(), input -> take.accept(shop, input), shop.database::close);
        };
    }

    private void jws(byte[] payload) {
        file((Bytes.base64url("{\"alg\":\"RS512\"}".getBytes(UTF_8)) + "." + Bytes.base64url(payload) + ".AA")
                .getBytes(UTF_8));
    }

    private void statusJwt(byte[] payload) {
        file(Publisher.statusList(ROOT.key(), Json.parse(payload, NAME)));
    }

    private void cose(byte[] payload) {
        file(CoseSign1.sign(ROOT.key(), CBORObject.NewMap(), CoseSign1.x5chainHeader(ROOT.chain()), payload)
                .EncodeToBytes());
    }

    /** Signs a TBSCertList, and puts it in a SEQUENCE with a two-byte length. */
    private void crl(byte[] tbs) {
        try {
            ContentSigner signer = CertificateDraft.contentSigner(ROOT.key());
            signer.getOutputStream().write(tbs);
            byte[] body = concatenate(
                    tbs,
                    signer.getAlgorithmIdentifier().getEncoded(),
                    new DERBitString(signer.getSignature()).getEncoded());
            file(concatenate(new byte[] {'0', (byte) 0x82, (byte) (body.length >> 8), (byte) body.length}, body));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void issuer(byte[] content) {
        store.addIssuer(content, NAME, List.of("K"));
        readBack();
    }

    private void file(byte[] content) {
        Incoming incoming = Incoming.read(content, NAME);
        if (incoming instanceof Incoming.SignedList list) {
            assertThat(list.seals()).noneMatch(seal -> seal.madeBy().test(STRANGER));
            incoming = new Incoming.SignedList(genuine, list.content());
        }
        database.write(new Intake(database, store.snapshot(), NAME, true, NOW).take(incoming));
        readBack();
    }

    /** What has been taken must never be refused later: that would stop every check. */
    private void readBack() {
        assertThatCode(() -> {
                    TrustSnapshot trust = store.snapshot();
                    trust.status(new StatusReference(ADDRESS, 3, trust.byChain(Publisher.der(SEAL), "K", NOW)), NOW);
                    trust.byDid(WEB, null, "K", NOW);
                    trust.authorityKeyIds("K", NOW);
                    store.overview();
                    store.warnings();
                })
                .doesNotThrowAnyException();
    }

    private static ObjectNode issuerList() {
        return Publisher.issuerList("TISL20260301", NEXT_UPDATE, List.of(Publisher.newDid(), WEB), ADDRESS);
    }

    private static byte[] flattened(byte[] compact) {
        String[] parts = new String(compact, UTF_8).split("\\.", -1);
        return Json.bytes(Json.object()
                .put("protected", parts[0])
                .put("payload", parts[1])
                .put("signature", parts[2]));
    }

    private static byte[] etsiJson() {
        return """
                {"LoTE": {"ListAndSchemeInformation": {"LoTESequenceNumber": 1, "LoTEType": "http://uri.etsi.org/19602/LoTEType/EUPIDProvidersList",
                "ListIssueDateTime": "%s", "NextUpdate": "%s", "DistributionPoints": ["%s"]},
                "TrustedEntitiesList": [{"TrustedEntityServices": [{"ServiceInformation": {"StatusStartingTime": "%1$s",
                "ServiceName": [{"lang": "en", "value": "PID"}], "ServiceTypeIdentifier": "http://uri.etsi.org/19602/SvcType/PID/Issuance",
                "ServiceDigitalIdentity": {"X509Certificates": [{"val": "%s"}]}}}]}]}}""".formatted(NOW, NEXT_UPDATE, ADDRESS, CERTIFICATE).getBytes(UTF_8);
    }

    /** Its references stay inside the document, and the verifier follows no others. */
    private static byte[] etsiXml() {
        return """
                <TrustServiceStatusList xmlns="http://uri.etsi.org/02231/v2#" Id="list"><SchemeInformation>
                <TSLSequenceNumber>1</TSLSequenceNumber><NextUpdate><dateTime>%s</dateTime></NextUpdate></SchemeInformation>
                <TrustServiceProviderList><TrustServiceProvider><TSPServices><TSPService><ServiceInformation>
                <ServiceTypeIdentifier>%sservice-type/paa</ServiceTypeIdentifier><ServiceStatus>%2$sservice-status/recognized</ServiceStatus>
                <ServiceDigitalIdentity><DigitalId><X509Certificate>%s</X509Certificate></DigitalId></ServiceDigitalIdentity>
                <StatusStartingTime>%s</StatusStartingTime>
                </ServiceInformation></TSPService></TSPServices></TrustServiceProvider></TrustServiceProviderList>
                <Signature xmlns="http://www.w3.org/2000/09/xmldsig#"><SignedInfo>
                <CanonicalizationMethod Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/>
                <SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"/>
                <Reference URI="#list"><DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><DigestValue>AA==</DigestValue></Reference>
                </SignedInfo><SignatureValue>AQE=</SignatureValue></Signature></TrustServiceStatusList>""".formatted(NEXT_UPDATE, "http://trust.tech.ec.europa.eu/lists/age-verification/", CERTIFICATE, NOW)
                .getBytes(UTF_8);
    }

    private static byte[] vical() {
        return CBORObject.NewMap()
                .Add("date", NOW.toString())
                .Add("nextUpdate", NEXT_UPDATE.toString())
                .Add("vicalProvider", "Provider")
                .Add("vicalURL", ADDRESS.toString())
                .Add(
                        "certificateInfos",
                        List.of(Map.of("certificate", Certificates.der(ROOT.certificate()), "docType", List.of("K"))))
                .EncodeToBytes();
    }

    private static byte[] statusCwt() {
        return CBORObject.NewMap()
                .Add(2, ADDRESS.toString())
                .Add(6, NOW.getEpochSecond())
                .Add(4, NEXT_UPDATE.getEpochSecond())
                .Add(65_534, 60)
                .Add(65_533, Map.of("bits", 1, "lst", Trusting.compressedStatuses(3)))
                .EncodeToBytes();
    }

    private static byte[] tbsOfCrl() {
        try {
            Extension scope = Extension.create(
                    Extension.issuingDistributionPoint,
                    true,
                    new IssuingDistributionPoint(Publisher.point(ADDRESS), false, false));
            return CertificateList.getInstance(Publisher.crl(
                            ROOT, NOW, List.of(Publisher.draft("Revoked").signedBy(ROOT)), scope))
                    .getTBSCertList()
                    .getEncoded();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
