package app.carded.manage.backup;

import app.carded.crypto.Bytes;
import app.carded.crypto.Providers;
import app.carded.input.InputFile;
import app.carded.input.Refusal;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Set;
import org.bouncycastle.asn1.pkcs.PBKDF2Params;
import org.bouncycastle.cms.CMSAlgorithm;
import org.bouncycastle.cms.CMSAuthEnvelopedDataParser;
import org.bouncycastle.cms.CMSAuthEnvelopedDataStreamGenerator;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.PasswordRecipient;
import org.bouncycastle.cms.PasswordRecipientId;
import org.bouncycastle.cms.PasswordRecipientInformation;
import org.bouncycastle.cms.jcajce.JceCMSContentEncryptorBuilder;
import org.bouncycastle.cms.jcajce.JcePasswordAuthEnvelopedRecipient;
import org.bouncycastle.cms.jcajce.JcePasswordRecipientInfoGenerator;
import org.bouncycastle.operator.OutputAEADEncryptor;

/** CMS AuthEnvelopedData (RFC 5083) with AES-256-GCM, whose key is wrapped under a passphrase (RFC 3211, PBKDF2). */
final class Envelope {
    static final int ITERATIONS = 600_000;

    /** A damaged count must not keep the computer busy for hours. */
    private static final BigInteger MOST_ITERATIONS = BigInteger.valueOf(10L * ITERATIONS);

    private static final int TAG_BITS = 96;

    private Envelope() {}

    /** Closing the stream completes the envelope. */
    static OutputStream seal(OutputStream out, String passphrase, int iterations) throws IOException {
        try {
            CMSAuthEnvelopedDataStreamGenerator generator = new CMSAuthEnvelopedDataStreamGenerator();
            generator.setBufferSize(64 * InputFile.KIB);
            generator.addRecipientInfoGenerator(
                    new JcePasswordRecipientInfoGenerator(CMSAlgorithm.AES256_CBC, characters(passphrase))
                            .setProvider(Providers.bouncyCastle())
                            .setPRF(PasswordRecipient.PRF.HMacSHA256)
                            .setSaltAndIterationCount(Bytes.random(16), iterations));
            return generator.open(out, (OutputAEADEncryptor) new JceCMSContentEncryptorBuilder(CMSAlgorithm.AES256_GCM)
                    .setProvider(Providers.bouncyCastle())
                    .build());
        } catch (CMSException e) {
            throw new IOException(e);
        }
    }

    /** What reaches {@code plain} is proven only once this has returned. An IOException is about writing it. */
    static void open(Path file, String passphrase, OutputStream plain) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            InputStream content = reading(file, () -> content(in, passphrase));
            byte[] buffer = new byte[64 * InputFile.KIB];
            for (int count; (count = reading(file, () -> content.read(buffer))) >= 0; ) {
                plain.write(buffer, 0, count);
            }
        }
    }

    private static InputStream content(InputStream in, String passphrase) throws CMSException, IOException {
        if (!(new CMSAuthEnvelopedDataParser(in).getRecipientInfos().get(new PasswordRecipientId())
                instanceof PasswordRecipientInformation recipient)) {
            throw new CMSException("no passphrase");
        }
        PBKDF2Params derivation = PBKDF2Params.getInstance(recipient.getKeyDerivationAlgParams());
        if (derivation.getIterationCount().compareTo(MOST_ITERATIONS) > 0) {
            throw new CMSException("too many iterations");
        }
        return recipient
                .getContentStream(new JcePasswordAuthEnvelopedRecipient(characters(passphrase))
                        .setProvider(Providers.bouncyCastle())
                        .setAllowedContentAlgorithms(Set.of(CMSAlgorithm.AES256_GCM))
                        .setMinimumTagSize(TAG_BITS))
                .getContentStream();
    }

    private interface Step<T> {
        T run() throws CMSException, IOException;
    }

    /** The parser reports damage with many kinds of exception. */
    private static <T> T reading(Path file, Step<T> step) {
        try {
            return step.run();
        } catch (CMSException | IOException | RuntimeException e) {
            throw new Refusal(
                    InputFile.nameOf(file)
                            + " is damaged or no backup, or the passphrase is wrong; nothing was changed, so try again or take another copy.",
                    e);
        }
    }

    /** Keyboards differ in how they compose a letter such as ñ. */
    private static char[] characters(String passphrase) {
        return Normalizer.normalize(passphrase.strip(), Normalizer.Form.NFC).toCharArray();
    }
}
