package app.carded.issuance;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.counter.Occasion;
import app.carded.counter.TestCounter;
import app.carded.crypto.Bytes;
import app.carded.crypto.Dids;
import app.carded.input.Json;
import app.carded.practice.Holder;
import app.carded.storage.Home;
import app.carded.testing.Cli;
import app.carded.testing.Shared;
import app.carded.testing.TestKiosk;
import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.node.ObjectNode;

/** Export, and verification by an inspector who has no home. */
class RecordsTest {
    @TempDir
    Path folder;

    private TestCounter shop;

    @BeforeEach
    void open() {
        shop = new TestCounter(folder.resolve("shop"), "es");
    }

    @AfterEach
    void close() {
        shop.close();
    }

    @Test
    void set_up_makes_a_key_that_only_its_owner_can_read() throws IOException {
        Path key = TestKiosk.newHome(folder.resolve("new"), "es").file("issuer/1.key");
        Shared.need(key.getFileSystem().supportedFileAttributeViews().contains("posix"), "POSIX permissions");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(key)))
                .isEqualTo("rw-------");
    }

    @Test
    void records_from_before_and_after_a_rotation_verify_elsewhere() throws IOException {
        String first = shop.passByEstimate().check();
        credential("rotate-key");
        shop.counter.typed(Occasion.of(TestCounter.ALCOHOL), shop.cashier, "01012020");
        Path keys = Files.writeString(folder.resolve("keys.txt"), credential("issuer", "--all"));

        Cli verified = verify(credential("export"), "--issuer", keys).succeeded();
        assertThat(verified.out())
                .contains("2027-06-16T12:34:56Z  " + first + "  alcohol  pass  inPersonCheck  30 to 39  standard")
                .contains("fail  documentScan  under 18");
        assertThat(verified.lastLine()).isEqualTo("PASS 2 verified");
        assertThat(folder.resolve("no-home")).doesNotExist();
        assertThat(verify(credential("export"), "--issuer", credential("issuer").strip())
                        .lastLine())
                .isEqualTo("FAIL 1 of 2 not verified");
    }

    @Test
    void a_library_that_we_did_not_write_verifies_a_record() throws Exception {
        SignedJWT record = SignedJWT.parse(shop.record(shop.passByEstimate().check()));
        ECKey key = ECKey.parse(
                Dids.keyOf(record.getJWTClaimsSet().getIssuer()).jwk().toString());
        assertThat(record.verify(new ECDSAVerifier(key))).isTrue();
    }

    @Test
    void a_changed_or_re_signed_record_fails() throws IOException {
        String record = shop.record(shop.passByEstimate().check());
        ObjectNode claims = (ObjectNode) TestCounter.claims(record);
        claims.withObject("/vc/credentialSubject/ageStatement").put("minimumAge", 35);
        String changed = record.replaceFirst("\\..*\\.", "." + Bytes.base64url(Json.bytes(claims)) + ".");
        assertThat(verify(record + "\n" + changed).lastLine()).isEqualTo("FAIL 1 of 2 not verified");

        Holder forger = Holder.fresh();
        claims.put("iss", forger.did()).withObject("/vc/issuer").put("id", forger.did());
        String forged = forger.key().jws(Json.object(), claims);
        assertThat(verify(forged).out()).contains("Anybody can make a key");
        assertThat(verify(forged, "--issuer", credential("issuer").strip()).status())
                .isEqualTo(1);
    }

    @Test
    void an_export_reads_the_same_as_a_mail_or_an_editor_saves_it() throws IOException {
        shop.passByEstimate();
        shop.passByEstimate();
        String wrapped = credential("export").replaceAll("(.{72})", "$1\n").replace("\n", "\r\n");
        Path file = Files.writeString(folder.resolve("mailed.txt"), wrapped, StandardCharsets.UTF_16);
        assertThat(Cli.run("credential", "verify", file).lastLine()).isEqualTo("PASS 2 verified");
    }

    @Test
    void a_file_that_is_empty_cut_off_or_endless_never_passes() throws IOException {
        String record = shop.record(shop.passByEstimate().check());
        assertThat(verify("\n").err()).contains("holds no record");
        assertThat(verify(record.substring(0, record.length() - 4)).status()).isEqualTo(1);
        assertThat(verify("a".repeat(20_000)).err()).contains("limit of 16 KiB");
    }

    @Test
    void an_export_can_be_of_one_check_or_of_some_days() {
        String first = shop.passByEstimate().check();
        shop.clock.advance(Duration.ofHours(10));
        String afterMidnightInMadrid = shop.passByEstimate().check();
        assertThat(credential("export", "--check", first).lines()).containsExactly(shop.record(first));
        assertThat(credential("export", "--to", "2027-06-16").lines()).containsExactly(shop.record(first));
        assertThat(credential("export", "--from", "2027-06-17").lines())
                .containsExactly(shop.record(afterMidnightInMadrid));
    }

    private String credential(String... args) {
        return Cli.on(
                        shop.kiosk.home(),
                        Stream.concat(Stream.of("credential"), Stream.of(args)).toArray())
                .succeeded()
                .out();
    }

    private Cli verify(String content, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("records.txt"), content);
        return Cli.on(
                new Home(folder.resolve("no-home")),
                Stream.concat(Stream.of("credential", "verify", file), Stream.of(options))
                        .toArray());
    }
}
