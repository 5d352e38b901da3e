package app.carded.peers;

import static app.carded.peers.Kotlin.await;

import app.carded.crypto.SigningKey;
import app.carded.input.Cbor;
import app.carded.practice.eu.HeldMdoc;
import app.carded.practice.eu.HeldSdJwt;
import io.ktor.client.engine.HttpClientEngineFactory;
import io.ktor.client.engine.java.Java;
import io.ktor.client.engine.java.JavaHttpConfig;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import javax.net.ssl.SSLContext;
import kotlin.coroutines.Continuation;
import kotlinx.io.bytestring.ByteString;
import kotlinx.serialization.json.Json;
import kotlinx.serialization.json.JsonObject;
import org.multipaz.credential.Credential;
import org.multipaz.crypto.EcCurve;
import org.multipaz.crypto.EcPrivateKeyJvmKt;
import org.multipaz.crypto.X509CertChain;
import org.multipaz.document.Document;
import org.multipaz.document.DocumentStore;
import org.multipaz.documenttype.DocumentTypeRepository;
import org.multipaz.mdoc.credential.MdocCredential;
import org.multipaz.openid.OpenID4VP;
import org.multipaz.presentment.DigitalCredentialsPresentmentKt;
import org.multipaz.presentment.PresentmentCanceledException;
import org.multipaz.presentment.PresentmentCannotSatisfyRequestException;
import org.multipaz.presentment.PresentmentSource;
import org.multipaz.presentment.SimplePresentmentSource;
import org.multipaz.presentment.UriSchemePresentmentKt;
import org.multipaz.request.OpenID4VPRequesterIdentity;
import org.multipaz.sdjwt.credential.KeyBoundSdJwtVcCredential;
import org.multipaz.securearea.CreateKeySettings;
import org.multipaz.securearea.SecureAreaRepository;
import org.multipaz.securearea.software.SoftwareCreateKeySettings;
import org.multipaz.securearea.software.SoftwareSecureArea;
import org.multipaz.storage.ephemeral.EphemeralStorage;
import org.multipaz.util.Logger;

/**
 * Multipaz's own wallet, with a customer who always consents. It reads the request, matches the query, chooses what to
 * disclose, builds the transcript, encrypts and posts. Only the credentials put into it are Carded's work.
 */
public final class MultipazWallet {
    private static final String MDOCS = "mdoc";
    private static final String SD_JWTS = "sd-jwt";

    private final SoftwareSecureArea keys;
    private final DocumentStore documents;
    private final PresentmentSource source;

    public MultipazWallet() {
        Logger.INSTANCE.setLogPrinter((level, tag, message, cause) -> {});
        EphemeralStorage storage = new EphemeralStorage();
        keys = await(next -> SoftwareSecureArea.Companion.create(storage, next));
        documents = new DocumentStore.Builder(
                        storage, new SecureAreaRepository.Builder().add(keys).build())
                .build();
        source = new SimplePresentmentSource(
                documents,
                new DocumentTypeRepository(),
                null,
                null,
                (requester, next) -> null,
                (requester, trusted, consent, preselected, focus, next) ->
                        consent.getCredentialQueryResult().select(List.of()),
                (document, next) -> List.of(),
                true,
                List.of(MDOCS),
                List.of(),
                List.of(),
                List.of(SD_JWTS));
    }

    public MultipazWallet holding(HeldMdoc mdoc) {
        List<List<String>> everything = mdoc.items().keySet().stream()
                .map(element -> List.of(mdoc.namespace(), element))
                .toList();
        byte[] noTranscript = {(byte) 0xf6};
        byte[] issuerSigned = Cbor.parse(mdoc.present(everything, noTranscript), "The mdoc")
                .get("documents")
                .get(0)
                .get("issuerSigned")
                .EncodeToBytes();
        Document document = newDocument();
        return certified(
                await(next -> MdocCredential.Companion.create(
                        document, null, MDOCS, keys, mdoc.doctype(), settings(mdoc.deviceKey()), next)),
                issuerSigned);
    }

    public MultipazWallet holding(HeldSdJwt sdJwt) {
        String issued = sdJwt.issuerSigned() + "~"
                + String.join("~", sdJwt.disclosures().values()) + "~";
        Document document = newDocument();
        return certified(
                await(next -> KeyBoundSdJwtVcCredential.Companion.create(
                        document, null, SD_JWTS, keys, sdJwt.vct(), settings(sdJwt.holderKey()), next)),
                issued.getBytes(StandardCharsets.US_ASCII));
    }

    /** Does all that follows the scan of a link, over HTTPS with the given trust. */
    public void scan(String link, SSLContext trust) {
        HttpClientEngineFactory<JavaHttpConfig> https = unused ->
                Java.INSTANCE.create(Kotlin.block(java -> java.config(Kotlin.block(http -> http.sslContext(trust)))));
        present(next -> UriSchemePresentmentKt.uriSchemePresentment(
                source, link, null, null, https, Kotlin.block(focused -> {}), next));
    }

    /**
     * The {@code vp_token} for a request that came in a link, which Multipaz does not follow by itself. It would also
     * ignore the {@code client_id} of an unsigned request, so it is told that one, beside an empty chain.
     */
    public String answerUnsigned(String request, String clientId) {
        JsonObject parameters = (JsonObject) Json.Default.parseToJsonElement(request);
        // Draft 29 is the text that became 1.0.
        OpenID4VP.OpenID4VPResponse response = present(next -> OpenID4VP.INSTANCE.generateResponse(
                OpenID4VP.Version.DRAFT_29,
                List.of(),
                source,
                null,
                null,
                parameters,
                List.of(new OpenID4VPRequesterIdentity(new X509CertChain(List.of()), clientId)),
                Kotlin.block(focused -> {}),
                next));
        return String.valueOf(response.getVpToken().get("vp_token"));
    }

    /** The credential, as JSON, for one request of the Digital Credentials API from a page at {@code origin}. */
    public String answerBrowser(String protocol, String data, String origin) {
        return present(next -> DigitalCredentialsPresentmentKt.digitalCredentialsPresentment(
                protocol, data, null, origin, List.of(), source, Kotlin.block(focused -> {}), next));
    }

    private interface Presentment<T> {
        Object run(Continuation<? super T> next)
                throws PresentmentCanceledException, PresentmentCannotSatisfyRequestException;
    }

    private static <T> T present(Presentment<T> presentment) {
        return await(next -> {
            try {
                return presentment.run(next);
            } catch (PresentmentCanceledException | PresentmentCannotSatisfyRequestException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    private Document newDocument() {
        return await(next -> documents.createDocument(
                null, null, null, null, null, null, MultipazMdoc.instant(Instant.now()), List.of(), null, next));
    }

    private MultipazWallet certified(Credential credential, byte[] issued) {
        Kotlin.await(next -> credential.certify(new ByteString(issued, 0, issued.length), next));
        return this;
    }

    private static CreateKeySettings settings(SigningKey key) {
        return new SoftwareCreateKeySettings.Builder()
                .setPrivateKey(EcPrivateKeyJvmKt.toEcPrivateKey(
                        key.privateKey(), key.verifyingKey().publicKey(), EcCurve.P256))
                .build();
    }
}
