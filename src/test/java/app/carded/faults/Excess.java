package app.carded.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.check.TillToken;
import app.carded.crypto.Bytes;
import app.carded.crypto.SigningKey;
import app.carded.http.TillListener;
import app.carded.http.WalletListener;
import app.carded.input.InputFile;
import app.carded.input.Table;
import app.carded.testing.Cli;
import app.carded.testing.Jar;
import app.carded.trust.Publisher;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import tools.jackson.databind.node.ObjectNode;

/** Input just past a stated limit, or far past it where that costs the kiosk more. */
public final class Excess {
    private static final int MIB = InputFile.MIB;
    private static final String FORM = "Content-Type: application/x-www-form-urlencoded";

    private Excess() {}

    /** Bytes for a listener, and the status that they must get. */
    public record Request(String name, boolean forTill, String text, int status) {
        public int sendTo(Stage stage) throws IOException {
            try (Wire wire = forTill
                    ? new Wire(Wire.connect(stage.tillPort()))
                    : stage.door().enter()) {
                wire.write(text.replace("TOKEN", forTill ? new TillToken(stage.home()).value() : "TOKEN"));
                return wire.read().status();
            }
        }
    }

    /** A file for a command, which takes it as its last argument, and words that the refusal must have. */
    public record File(String name, String command, Supplier<byte[]> content, String refusal) {
        public Cli giveTo(Jar jar, Path file) throws IOException, InterruptedException {
            return jar.run(Stream.concat(Pattern.compile(" ").splitAsStream(command), Stream.of(file))
                    .toArray());
        }

        public Path write(Path folder) throws IOException {
            return Files.write(folder.resolve("excess"), content.get());
        }
    }

    /** {@code answers} is the path that takes a Spanish wallet's answer. */
    public static List<Request> requests(String answers) {
        int max = WalletListener.MAX_BODY;
        String chunked = "POST " + answers + " HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\n\r\n";
        String deep = Bytes.base64url(nestedJson(100_000).getBytes(UTF_8));
        return List.of(
                new Request("answer, 512 KiB + 1", false, post(answers, "x".repeat(max + 1), FORM), 413),
                new Request("answer, 1 TiB announced", false, Wire.head("POST", answers, 1L << 40), 413),
                new Request(
                        "answer, chunks without end",
                        false,
                        chunked + ("400\r\n" + "x".repeat(1024) + "\r\n").repeat(513),
                        413),
                new Request("headers, 8 KiB", false, post(answers, "", "X: " + "x".repeat(8192)), 431),
                new Request("address, 8 KiB", false, post("/" + "x".repeat(8192), ""), 414),
                new Request("form, 50,000 fields", false, post(answers, fields(50_000), FORM), 400),
                new Request(
                        "answer, JSON 100,000 deep", false, post(answers, "response=e30." + deep + ".AAAA", FORM), 400),
                new Request("order, 16 KiB + 1", true, order(" ".repeat(TillListener.MAX_BODY + 1)), 413),
                new Request("order, JSON 5,000 deep", true, order(nestedJson(5_000)), 400),
                new Request(
                        "order, reference of 257",
                        true,
                        order("{\"minimumAge\":18,\"reference\":\"" + "x".repeat(257) + "\"}"),
                        400));
    }

    /** The home must trust {@code issuer}. */
    public static List<File> files(SigningKey issuer) {
        String list = "trust import";
        String document = "document --minimum-age 18";
        return List.of(
                new File("status list, 256 MiB inflated", list, () -> statusBomb(issuer), "16 MiB"),
                new File(
                        "list, 2,000,000 JSON tokens",
                        list,
                        () -> text("{\"a\":[" + "{},".repeat(10 * MIB) + "{}]}"),
                        ""),
                new File("image, 400 million pixels", document, Excess::hugePng, "pixels"),
                new File("list, 32 MiB + 1", list, () -> new byte[32 * MIB + 1], "32 MiB"),
                new File("list, JSON 100,000 deep", list, () -> text(nestedJson(100_000)), ""),
                new File(
                        "list, XML 100,000 deep", list, () -> text("<a>".repeat(100_000) + "</a>".repeat(100_000)), ""),
                new File("list, 5,000,000 XML tags", list, () -> text("<a>" + "<b/>".repeat(5_000_000) + "</a>"), ""),
                new File("list, CBOR 100,000 deep", list, () -> cbor("84", 0x81, 100_000), ""),
                new File("list, 30,000,000 CBOR items", list, () -> cbor("849a01c9c380", 0xa0, 30_000_000), ""),
                new File("list, CBOR string of 2 GiB announced", list, () -> cbor("845a7fffffff", 0, 10), ""),
                new File("certificates, 1 MiB + 1", "trust add-signer", () -> new byte[MIB + 1], "1 MiB"),
                new File("issuer, 1 MiB + 1", "trust add-issuer --for K", () -> new byte[MIB + 1], "1 MiB"),
                new File("image, 32 MiB + 1", document, () -> Arrays.copyOf(hugePng(), 32 * MIB + 1), "32 MiB"),
                new File("scan, 16 KiB + 1", document, () -> text("@".repeat(16 * InputFile.KIB + 1)), "16 KiB"));
    }

    /** Contents of {@code kiosk.toml}, by name. */
    public static Map<String, String> settings() {
        return new TreeMap<>(Map.of(
                "settings, 256 KiB + 1", "#".repeat(Table.MAX_BYTES + 1),
                "settings, arrays 100,000 deep", "a = " + "[".repeat(100_000) + "]".repeat(100_000),
                "settings, tables 100,000 deep", "[" + "a.".repeat(100_000) + "a]"));
    }

    private static String post(String path, String body, String... headers) {
        return Wire.head("POST", path, body.length(), headers) + body;
    }

    private static String order(String body) {
        return post("/v1/checks", body, "Authorization: Bearer TOKEN");
    }

    private static String fields(int count) {
        return IntStream.range(0, count).mapToObj(n -> "f" + n + "=1").collect(Collectors.joining("&"));
    }

    private static String nestedJson(int depth) {
        return "{\"a\":" + "[".repeat(depth) + "]".repeat(depth) + "}";
    }

    private static byte[] text(String text) {
        return text.getBytes(UTF_8);
    }

    private static byte[] cbor(String head, int filler, int count) {
        byte[] start = HexFormat.of().parseHex(head);
        byte[] all = Arrays.copyOf(start, start.length + count);
        Arrays.fill(all, start.length, all.length, (byte) filler);
        return all;
    }

    private static byte[] statusBomb(SigningKey issuer) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream zlib = new DeflaterOutputStream(packed)) {
            for (int i = 0; i < 256; i++) {
                zlib.write(new byte[MIB]);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ObjectNode claims = Publisher.statusClaims(URI.create("https://issuer.example/status"), Instant.now());
        claims.withObject("status_list").put("lst", Bytes.base64url(packed.toByteArray()));
        return Publisher.statusList(issuer, claims);
    }

    /** The header of a grey image of 20,000 by 20,000, and an empty data chunk. */
    private static byte[] hugePng() {
        return HexFormat.of()
                .parseHex("89504e470d0a1a0a0000000d4948445200004e2000004e200800000000c61b19e5000000004944415435af061e");
    }
}
