package app.carded.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Debian's HAProxy on loopback, with the very file that Carded ships. */
public final class HaProxy {
    private HaProxy() {}

    public static Program start(Path folder, String name, int publicTls, int kioskTls, int publicHttp, int kioskAcme)
            throws IOException, InterruptedException {
        Map<String, String> values = Map.of(
                "KIOSK_NAME", name,
                "KIOSK_TLS", "127.0.0.1:" + kioskTls,
                "KIOSK_ACME", "127.0.0.1:" + kioskAcme,
                "PUBLIC_TLS", "127.0.0.1:" + publicTls,
                "PUBLIC_HTTP", "127.0.0.1:" + publicHttp);
        return Program.serve(
                folder,
                publicHttp,
                values,
                "haproxy",
                "-db",
                "-f",
                Path.of("installer/haproxy.cfg").toAbsolutePath());
    }
}
