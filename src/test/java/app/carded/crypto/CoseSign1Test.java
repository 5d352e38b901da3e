package app.carded.crypto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.carded.input.Cbor;
import app.carded.input.Refusal;
import app.carded.testing.Shared;
import com.upokecenter.cbor.CBORObject;
import java.security.cert.X509Certificate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoseSign1Test {
    private static final byte[] CONTENT = {1, 2, 3};

    private final SigningKey key = SigningKey.generate(KeyType.P256);

    private static CoseSign1 read(CBORObject array) {
        return CoseSign1.parse(array.EncodeToBytes(), "The signature");
    }

    private CoseSign1 signedWith(CBORObject protectedHeader, CBORObject unprotected) {
        return read(CoseSign1.sign(key, protectedHeader, unprotected, CONTENT));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vical-aamva-2024-09.cbor", "vical-rdw-test-2025-02.cbor"})
    void published_signatures_verify_with_their_own_leaf_alone(String file) {
        CoseSign1 list = CoseSign1.parse(Shared.bytes("trust-lists/" + file), file);
        X509Certificate leaf = Certificates.fromDer(list.x5chain().get(0));

        assertThat(list.isSignedBy(VerifyingKey.of(leaf.getPublicKey()))).isTrue();
        assertThat(list.isSignedBy(key.verifyingKey())).isFalse();
    }

    @ParameterizedTest
    @EnumSource(names = "SECP256K1", mode = EnumSource.Mode.EXCLUDE)
    void a_signature_covers_its_payload(KeyType type) {
        SigningKey signer = SigningKey.generate(type);
        CBORObject signed = CoseSign1.sign(signer, CBORObject.NewMap(), CBORObject.NewMap(), CONTENT);

        assertThat(read(signed.WithTag(18)).isSignedBy(signer.verifyingKey())).isTrue();
        assertThat(read(signed.Set(2, new byte[] {1, 2, 4})).isSignedBy(signer.verifyingKey()))
                .isFalse();
    }

    @Test
    void a_detached_signature_holds_for_the_payload_that_the_verifier_brings() {
        CoseSign1 detached = read(CoseSign1.signDetached(key, CONTENT));

        assertThat(detached.isSignedBy(key.verifyingKey(), CONTENT)).isTrue();
        assertThat(detached.isSignedBy(key.verifyingKey(), new byte[] {1})).isFalse();
        assertThat(detached.isSignedBy(key.verifyingKey())).isFalse();
        assertThatThrownBy(detached::payload).isInstanceOf(Refusal.class);
        assertThat(signedWith(CBORObject.NewMap(), CBORObject.NewMap()).isSignedBy(key.verifyingKey(), CONTENT))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"-9, P256", "-51, P384", "-52, P521", "-19, ED25519"})
    void the_identifiers_that_name_a_curve_verify(int identifier, KeyType type) {
        SigningKey signer = SigningKey.generate(type);
        CoseSign1 signed = read(CoseSign1.sign(
                signer, CBORObject.NewMap().Add(CoseSign1.ALG, identifier), CBORObject.NewMap(), CONTENT));

        assertThat(signed.algorithm()).hasValue(Algorithm.usualFor(type));
        assertThat(signed.isSignedBy(signer.verifyingKey())).isTrue();
    }

    @Test
    void an_unlisted_unprotected_or_extended_algorithm_never_verifies() {
        CBORObject none = CBORObject.NewMap();
        CoseSign1 hmac = signedWith(CBORObject.NewMap().Add(CoseSign1.ALG, 5), none);
        CoseSign1 critical = signedWith(CBORObject.NewMap().Add(2, List.of(99)).Add(99, true), none);
        CBORObject unprotected =
                CoseSign1.sign(key, CBORObject.NewMap(), CBORObject.NewMap().Add(CoseSign1.ALG, -7), CONTENT);

        assertThat(List.of(hmac, critical, read(unprotected.Set(0, new byte[0]))))
                .allSatisfy(signed -> {
                    assertThat(signed.algorithm()).isEmpty();
                    assertThat(signed.isSignedBy(key.verifyingKey())).isFalse();
                });
    }

    @Test
    void x5chain_is_one_certificate_or_many_under_either_label() {
        byte[] other = {9};

        assertThat(signedWith(CBORObject.NewMap(), CBORObject.NewMap().Add(33, CONTENT))
                        .x5chain())
                .containsExactly(CONTENT);
        assertThat(signedWith(CBORObject.NewMap(), CBORObject.NewMap().Add("33", List.of(CONTENT, other)))
                        .x5chain())
                .containsExactly(CONTENT, other);
        assertThat(signedWith(
                                CBORObject.NewMap().Add(33, other),
                                CBORObject.NewMap().Add(33, CONTENT))
                        .x5chain())
                .containsExactly(other);
        assertThatThrownBy(signedWith(CBORObject.NewMap(), CBORObject.NewMap().Add(33, 1))::x5chain)
                .isInstanceOf(Refusal.class);
    }

    @Test
    void another_shape_is_refused() {
        assertThatThrownBy(() -> read(Cbor.embed(CONTENT))).hasMessageContaining("not a COSE_Sign1");
        assertThatThrownBy(() -> read(CoseSign1.signDetached(key, CONTENT).Add(0)))
                .hasMessageContaining("not a COSE_Sign1");
    }
}
