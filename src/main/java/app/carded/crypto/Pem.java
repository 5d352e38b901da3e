package app.carded.crypto;

import app.carded.input.InputFile;
import app.carded.input.Refusal;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Base64;
import java.util.stream.Collectors;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.crypto.params.AsymmetricKeyParameter;
import org.bouncycastle.crypto.params.ECPrivateKeyParameters;
import org.bouncycastle.crypto.params.ECPublicKeyParameters;
import org.bouncycastle.crypto.params.Ed25519PrivateKeyParameters;
import org.bouncycastle.crypto.params.RSAKeyParameters;
import org.bouncycastle.crypto.params.RSAPrivateCrtKeyParameters;
import org.bouncycastle.crypto.util.PrivateKeyFactory;
import org.bouncycastle.crypto.util.SubjectPublicKeyInfoFactory;
import org.bouncycastle.math.ec.FixedPointCombMultiplier;
import org.bouncycastle.openssl.PEMEncryptedKeyPair;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
import org.bouncycastle.openssl.jcajce.JceOpenSSLPKCS8DecryptorProviderBuilder;
import org.bouncycastle.openssl.jcajce.JcePEMDecryptorProviderBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo;
import org.bouncycastle.pkcs.PKCSException;
import org.jspecify.annotations.Nullable;

/** Private keys as PEM text: PKCS#8, PKCS#1 or SEC 1, plain or under a password. */
public final class Pem {
    private Pem() {}

    public static String write(String label, byte[] der) {
        String body = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der);
        return "-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n";
    }

    public static String write(SigningKey key) {
        return write("PRIVATE KEY", key.privateKey().getEncoded());
    }

    public static SigningKey readKey(Path file, String password) {
        return readKey(InputFile.text(file, Certificates.MAX_FILE_BYTES), password, InputFile.nameOf(file));
    }

    public static SigningKey readKey(String text, String password, String name) {
        String unindented = text.lines().map(String::strip).collect(Collectors.joining("\n"));
        try (PEMParser parser = new PEMParser(new StringReader(unindented))) {
            for (Object block = parser.readObject(); block != null; block = parser.readObject()) {
                PrivateKeyInfo key = keyIn(block, password.toCharArray());
                if (key != null) {
                    return withPublicHalf(key);
                }
            }
        } catch (Refusal unusable) {
            throw unusable;
        } catch (IOException | OperatorCreationException | PKCSException | RuntimeException e) {
            // Bouncy Castle throws a bare RuntimeException for an algorithm that it does not know.
            throw new Refusal(name + " is damaged, or its password is wrong; export the key again.", e);
        }
        throw new Refusal(name + " holds no PEM private key; name the key file.");
    }

    static SigningKey withPublicHalf(PrivateKeyInfo info) throws IOException {
        AsymmetricKeyParameter secret = PrivateKeyFactory.createKey(info);
        AsymmetricKeyParameter shown;
        if (secret instanceof RSAPrivateCrtKeyParameters rsa) {
            shown = new RSAKeyParameters(false, rsa.getModulus(), rsa.getPublicExponent());
        } else if (secret instanceof ECPrivateKeyParameters ec) {
            shown = new ECPublicKeyParameters(
                    new FixedPointCombMultiplier().multiply(ec.getParameters().getG(), ec.getD()), ec.getParameters());
        } else if (secret instanceof Ed25519PrivateKeyParameters ed25519) {
            shown = ed25519.generatePublicKey();
        } else {
            throw new IOException("neither RSA, ECDSA nor Ed25519");
        }
        return new SigningKey(new JcaPEMKeyConverter()
                .getKeyPair(new PEMKeyPair(SubjectPublicKeyInfoFactory.createSubjectPublicKeyInfo(shown), info)));
    }

    private static @Nullable PrivateKeyInfo keyIn(Object block, char[] password)
            throws IOException, OperatorCreationException, PKCSException {
        if (block instanceof PKCS8EncryptedPrivateKeyInfo locked) {
            return locked.decryptPrivateKeyInfo(new JceOpenSSLPKCS8DecryptorProviderBuilder()
                    .setProvider(Providers.bouncyCastle())
                    .build(password));
        }
        if (block instanceof PEMEncryptedKeyPair locked) {
            return locked.decryptKeyPair(new JcePEMDecryptorProviderBuilder()
                            .setProvider(Providers.bouncyCastle())
                            .build(password))
                    .getPrivateKeyInfo();
        }
        if (block instanceof PEMKeyPair pair) {
            return pair.getPrivateKeyInfo();
        }
        return block instanceof PrivateKeyInfo info ? info : null;
    }
}
