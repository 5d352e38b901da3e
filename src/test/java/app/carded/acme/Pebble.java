package app.carded.acme;

import app.carded.crypto.Certificates;
import app.carded.crypto.Tls;
import app.carded.storage.Home;
import app.carded.testing.Ports;
import app.carded.testing.Program;
import app.carded.testing.Shared;
import app.carded.tls.LocalAuthority;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Map;

/** Let's Encrypt's test CA and its name server, both on loopback. Every name resolves to 127.0.0.1. */
final class Pebble implements AutoCloseable {
    static final String TERMS = "data:text/plain,Do%20what%20thou%20wilt";

    /** Where it looks for HTTP-01 proofs, in place of port 80. */
    final int httpPort = Ports.free();

    /** Where a hook publishes TXT records. */
    final int recordsPort = Ports.free();

    final Path serverRoot;
    private final int port = Ports.free();
    private final int managementPort = Ports.free();
    private final Program dns;
    private final Program ca;

    Pebble(Path folder) throws IOException, InterruptedException {
        LocalAuthority authority = new LocalAuthority(new Home(folder));
        authority.create("Pebble");
        authority.leaf("server.pem", "localhost", "1.3.6.1.5.5.7.3.1");
        serverRoot = authority.certificateFile();
        Files.writeString(folder.resolve("pebble.json"), """
                {"pebble": {"listenAddress": "127.0.0.1:%s", "managementListenAddress": "127.0.0.1:%s",
                  "certificate": "server.pem", "privateKey": "server.pem", "httpPort": %s, "tlsPort": %s}}
                """.formatted(port, managementPort, httpPort, Ports.free()));
        Shared.program("pebble");
        String nameServer = "127.0.0.1:" + Ports.free();
        dns = Program.serve(
                folder,
                recordsPort,
                Map.of(),
                "pebble-challtestsrv",
                "-dns01=" + nameServer,
                "-management=127.0.0.1:" + recordsPort,
                "-defaultIPv6=",
                "-http01=",
                "-https01=",
                "-tlsalpn01=");
        try {
            Map<String, String> steady =
                    Map.of("PEBBLE_VA_NOSLEEP", "1", "PEBBLE_AUTHZREUSE", "0", "PEBBLE_WFE_NONCEREJECT", "0");
            ca = Program.serve(
                    folder, port, steady, "pebble", "-strict", "-config", "pebble.json", "-dnsserver", nameServer);
        } catch (AssertionError notStarted) {
            dns.close();
            throw notStarted;
        }
    }

    String directory() {
        return "https://127.0.0.1:" + port + "/dir";
    }

    /** The root of what it issues. */
    List<X509Certificate> root() throws IOException, InterruptedException {
        HttpClient client = HttpClient.newBuilder()
                .sslContext(Tls.client(Certificates.read(serverRoot)))
                .build();
        URI address = URI.create("https://127.0.0.1:" + managementPort + "/roots/0");
        return Certificates.read(
                client.send(HttpRequest.newBuilder(address).build(), HttpResponse.BodyHandlers.ofByteArray())
                        .body(),
                "root");
    }

    @Override
    public void close() {
        ca.close();
        dns.close();
    }
}
