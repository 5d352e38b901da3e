package app.carded.crypto;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.crypto.impl.ECDSA;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bouncycastle.asn1.x9.ECNamedCurveTable;
import org.bouncycastle.util.BigIntegers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Nimbus makes these signatures, and {@link VerifyingKey} checks them on the provider directly. */
class SignaturesTest {
    private static final byte[] DATA = {1, 2, 3};
    private static final Map<KeyType, SigningKey> KEYS =
            Arrays.stream(KeyType.values()).collect(Collectors.toMap(type -> type, SigningKey::generate));

    @ParameterizedTest
    @EnumSource
    void a_signature_holds_for_its_own_data_and_length_alone(Algorithm algorithm) {
        VerifyingKey key = KEYS.get(algorithm.keyType()).verifyingKey();
        byte[] signature = KEYS.get(algorithm.keyType()).sign(algorithm, DATA);

        assertThat(key.verifies(algorithm, DATA, signature)).isTrue();
        assertThat(key.verifies(algorithm, new byte[] {1, 2, 4}, signature)).isFalse();
        assertThat(key.verifies(algorithm, DATA, Arrays.copyOf(signature, signature.length + 1)))
                .isFalse();
        assertThat(key.verifies(algorithm, DATA, new byte[signature.length])).isFalse();
        assertThat(key.verifies(algorithm, DATA, new byte[0])).isFalse();
    }

    @ParameterizedTest
    @EnumSource(names = "Ed25519", mode = EnumSource.Mode.EXCLUDE)
    void a_signature_holds_under_no_other_algorithm(Algorithm algorithm) {
        SigningKey key = KEYS.get(algorithm.keyType());
        byte[] signature = key.sign(algorithm, DATA);

        assertThat(Algorithm.values())
                .filteredOn(other ->
                        other != Algorithm.Ed25519 && key.verifyingKey().verifies(other, DATA, signature))
                .containsExactly(algorithm);
    }

    @Test
    void an_ecdsa_signature_with_zero_or_the_group_order_fails() {
        BigInteger order = ECNamedCurveTable.getByName("P-256").getN();
        List<byte[]> edges = Stream.of(BigInteger.ZERO, BigInteger.ONE, order)
                .map(value -> BigIntegers.asUnsignedByteArray(32, value))
                .toList();

        assertThat(edges.stream()
                        .flatMap(r -> edges.stream()
                                .map(s -> ByteBuffer.allocate(64).put(r).put(s).array())))
                .noneMatch(
                        signature -> KEYS.get(KeyType.P256).verifyingKey().verifies(Algorithm.ES256, DATA, signature));
    }

    @ParameterizedTest
    @EnumSource
    void the_fall_back_provider_verifies_every_algorithm(Algorithm algorithm)
            throws GeneralSecurityException, JOSEException {
        SigningKey key = KEYS.get(algorithm.keyType());
        byte[] signature = key.sign(algorithm, DATA);
        Signature verifier = Signature.getInstance(algorithm.jcaName(), Providers.bouncyCastle());
        verifier.initVerify(KeyFactory.getInstance(algorithm.keyType().jcaName(), Providers.bouncyCastle())
                .generatePublic(
                        new X509EncodedKeySpec(key.verifyingKey().publicKey().getEncoded())));
        verifier.update(DATA);

        assertThat(verifier.verify(
                        algorithm.name().startsWith("ES") ? ECDSA.transcodeSignatureToDER(signature) : signature))
                .isTrue();
    }
}
