package app.carded.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.carded.crypto.CertificateDraft;
import app.carded.crypto.Certificates;
import app.carded.crypto.Identity;
import app.carded.crypto.KeyType;
import app.carded.crypto.SigningKey;
import app.carded.testing.Ports;
import app.carded.testing.Shared;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.ResultSet;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A PostgreSQL cluster of a test's own, on a loopback port, with a certificate for {@code localhost}. */
final class Postgres implements AutoCloseable {
    static final String PASSWORD = "head office";

    private static final Path INSTALLED = Path.of("/usr/lib/postgresql");
    private static final boolean ROOT = System.getProperty("user.name").equals("root");

    private final Path folder;
    private final Path programs;
    private final int port = Ports.free();

    Postgres(Path folder) throws IOException {
        Shared.need(Files.isDirectory(INSTALLED), "PostgreSQL");
        try (Stream<Path> versions = Files.list(INSTALLED)) {
            programs = versions.max(Comparator.naturalOrder()).orElseThrow().resolve("bin");
        }
        Shared.need(Files.exists(programs.resolve("initdb")), "the PostgreSQL server");
        this.folder = folder;
        Identity root = certificate("Chain root").authority(0).selfSigned();
        Files.writeString(rootFile(), Certificates.pem(root.chain()));
        Files.writeString(
                folder.resolve("server.pem"),
                certificate("db").hosts(List.of("localhost")).signedBy(root).pem());
        Files.setPosixFilePermissions(folder.resolve("server.pem"), PosixFilePermissions.fromString("rw-------"));
        Files.writeString(passwordFile(), PASSWORD);
        if (ROOT) {
            // The server will not run as root.
            run(List.of("chown", "-R", "postgres", folder.toString()));
        }
        program(
                "initdb",
                "-D",
                "data",
                "-U",
                "admin",
                "--pwfile",
                "password",
                "-A",
                "scram-sha-256",
                "-E",
                "UTF8",
                "--no-locale",
                "--no-sync");
        Files.writeString(folder.resolve("data/postgresql.conf"), """
                listen_addresses = '127.0.0.1'
                port = %d
                unix_socket_directories = ''
                ssl = on
                ssl_cert_file = '../server.pem'
                ssl_key_file = '../server.pem'
                """.formatted(port));
        start();
    }

    static CertificateDraft certificate(String name) {
        Instant now = Instant.now();
        return new CertificateDraft(
                name, SigningKey.generate(KeyType.P256), now.minusSeconds(60), now.plusSeconds(86_400));
    }

    Path rootFile() {
        return folder.resolve("root.pem");
    }

    Path passwordFile() {
        return folder.resolve("password");
    }

    String address(String role) {
        return "postgresql://" + role + "@localhost:" + port + "/postgres";
    }

    Server as(String role, String password) {
        return new Server(URI.create(address(role)), password, Optional.of(rootFile()));
    }

    /** Runs SQL as the administrator, and returns the first column of any rows. */
    List<String> sql(String sql) {
        return run(as("admin", PASSWORD), sql);
    }

    static List<String> run(Server server, String sql) {
        return server.session(Duration.ofMinutes(10), connection -> {
            List<String> values = new ArrayList<>();
            try (Statement statement = connection.createStatement()) {
                if (statement.execute(sql)) {
                    for (ResultSet rows = statement.getResultSet(); rows.next(); ) {
                        values.add(rows.getString(1));
                    }
                }
            }
            return values;
        });
    }

    void start(String... options) {
        program("pg_ctl", "-D", "data", "-l", "log", "-w", "-o", String.join(" ", options), "start");
    }

    /** As in a crash: no checkpoint, and no word to the clients. */
    void stop() {
        program("pg_ctl", "-D", "data", "-m", "immediate", "-w", "stop");
    }

    @Override
    public void close() {
        if (Files.exists(folder.resolve("data/postmaster.pid"))) {
            stop();
        }
    }

    private void program(String name, String... arguments) {
        List<String> command = new ArrayList<>(
                ROOT ? List.of(Shared.program("runuser").toString(), "-u", "postgres", "--") : List.of());
        command.add(programs.resolve(name).toString());
        command.addAll(List.of(arguments));
        run(command);
    }

    private void run(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String said = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.onExit().join().exitValue()).as(said).isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
