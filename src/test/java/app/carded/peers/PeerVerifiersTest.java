package app.carded.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.crypto.Identity;
import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.input.Json;
import app.carded.practice.eu.EuIssuer;
import app.carded.practice.eu.HeldMdoc;
import app.carded.practice.eu.HeldSdJwt;
import eu.europa.ec.eudi.sdjwt.SdJwtVerificationException;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** The benchmark compares like with like only while the two libraries refuse what Carded refuses. */
class PeerVerifiersTest {
    private static final String AV = EuIssuer.AGE_ATTESTATION;
    private static final byte[] TRANSCRIPT = {(byte) 0x80};
    private final Instant now = Instant.now();
    private final Instant longAgo = now.minus(Duration.ofDays(100));
    private final EuIssuer issuer = new EuIssuer(longAgo);
    private final SigningKey holder = SigningKey.generate(KeyType.P256);
    private final SigningKey thief = SigningKey.generate(KeyType.P256);
    private final Identity forger = new Identity(thief, issuer.signer().chain());

    @Test
    void multipaz_checks_both_signatures_the_digests_and_the_dates() {
        MultipazVerifier multipaz = new MultipazVerifier(issuer.anchor());
        Predicate<HeldMdoc> accepts = held -> multipaz.isTrue(
                held.present(List.of(List.of(AV, "age_over_18")), TRANSCRIPT), TRANSCRIPT, AV, "age_over_18", now);
        HeldMdoc good = mdoc(issuer.signer(), now);

        assertThat(good).matches(accepts);
        assertThat(List.of(
                        mdoc(forger, now),
                        mdoc(issuer.signer(), longAgo),
                        new HeldMdoc(AV, AV, good.items(), good.issuerAuth(), thief),
                        new HeldMdoc(AV, AV, mdoc(forger, now).items(), good.issuerAuth(), holder)))
                .allSatisfy(held -> assertThatThrownBy(() -> assertThat(held).matches(accepts))
                        .isInstanceOf(Exception.class));
    }

    @Test
    void the_eudi_library_checks_both_signatures_the_digests_and_the_dates() throws GeneralSecurityException {
        EudiVerifier eudi = new EudiVerifier(issuer.anchor());
        Consumer<HeldSdJwt> verify = held -> eudi.claims(
                held.present(List.of(List.of("birthdate")), "shop", "nonce", now), "shop", "nonce", held.vct());
        HeldSdJwt good = sdJwt(issuer.signer(), now);

        verify.accept(good);
        assertThat(List.of(
                        sdJwt(forger, now),
                        sdJwt(issuer.signer(), longAgo),
                        new HeldSdJwt(good.vct(), good.issuerSigned(), good.disclosures(), thief),
                        new HeldSdJwt(
                                good.vct(),
                                good.issuerSigned(),
                                sdJwt(forger, now).disclosures(),
                                holder)))
                .allSatisfy(held ->
                        assertThatThrownBy(() -> verify.accept(held)).isInstanceOf(SdJwtVerificationException.class));
    }

    private HeldMdoc mdoc(Identity signer, Instant issued) {
        return HeldMdoc.issue(signer, AV, AV, Map.of("age_over_18", true), holder, issued);
    }

    private HeldSdJwt sdJwt(Identity signer, Instant issued) {
        return HeldSdJwt.issue(
                signer, EuIssuer.SD_JWT_PID, Json.object().put("birthdate", "1990-01-01"), holder, issued);
    }
}
