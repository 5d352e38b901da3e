package app.carded.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.Bytes;
import app.carded.crypto.Dids;
import app.carded.crypto.VerifyingKey;
import app.carded.input.Json;
import app.carded.storage.Home;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Things that must never be kept, and a search for them in every spelling that a careless program would use. */
public final class Secrets {
    private static final Pattern JWT = Pattern.compile("eyJ[\\w-]+\\.([\\w-]+)\\.([\\w-]+)");
    private static final Pattern DID = Pattern.compile("did:(key|jwk):[\\w-]+");
    private static final int ENOUGH = 40;

    private final Map<String, String> needles = new LinkedHashMap<>();

    /** A name, a date or a number: as text, as base64 and as its hash. */
    public Secrets text(String... secrets) {
        for (String secret : secrets) {
            bytes(secret, secret.getBytes(UTF_8));
            needles.put(new String(secret.getBytes(UTF_16LE), ISO_8859_1), secret);
            needles.put(new String(secret.getBytes(UTF_16BE), ISO_8859_1), secret);
        }
        return this;
    }

    public Secrets bytes(String name, byte[] secret) {
        for (byte[] form : List.of(Arrays.copyOf(secret, Math.min(secret.length, 48)), Bytes.sha256(secret))) {
            needles.put(new String(form, ISO_8859_1), name);
            needles.put(Bytes.hex(form), name);
            needles.put(Bytes.base64url(form), name);
            needles.put(Base64.getEncoder().withoutPadding().encodeToString(form), name);
        }
        return this;
    }

    /** A wallet's answer: every token in it, however deep, each one's signature, and the holder's DID. */
    public Secrets evidence(String body) {
        JWT.matcher(body).results().forEach(token -> {
            String payload = token.group(1);
            needles.put(payload.substring(Math.max(0, payload.length() - ENOUGH)), "evidence");
            bytes("a signature", Bytes.fromBase64url(token.group(2), "A signature"));
            String claims = new String(Bytes.fromBase64url(payload, "A payload"), UTF_8);
            Json.string(Json.parse(claims, "A payload"), "holder").ifPresent(this::holder);
            evidence(claims);
        });
        return this;
    }

    public Secrets holder(String did) {
        assertThat(did).matches(DID);
        VerifyingKey key = Dids.keyOf(did);
        needles.put(did.substring(did.length() - ENOUGH), "the holder's DID");
        needles.put(key.thumbprint(), "the holder's thumbprint");
        Json.string(key.jwk(), "x").ifPresent(x -> bytes("the holder's key", Bytes.fromBase64url(x, "A key")));
        return this;
    }

    /** Searches every file of the home, the database's side files too, and the given output. */
    public void areNowhereIn(Home home, String... output) {
        assertThat(needles).isNotEmpty();
        try (Stream<Path> files = Files.walk(home.root())) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(foundIn(Files.readAllBytes(file)))
                        .as(file.toString())
                        .isEmpty();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        assertThat(foundIn(String.join("\n", output).getBytes(UTF_8)))
                .as("the output")
                .isEmpty();
    }

    private List<String> foundIn(byte[] content) {
        String haystack = new String(content, ISO_8859_1);
        return needles.keySet().stream()
                .filter(haystack::contains)
                .map(needles::get)
                .toList();
    }
}
