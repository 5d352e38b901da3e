package app.carded.fleet;

import static java.util.Objects.requireNonNull;

import app.carded.crypto.Certificates;
import app.carded.input.Refusal;
import app.carded.input.Text;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.postgresql.Driver;
import org.postgresql.ssl.DefaultJavaSSLFactory;

/** The chain's PostgreSQL, as one role reaches it: only over TLS, with the certificate and its name verified. */
public final class Server {
    private static final int USUAL_PORT = 5432;

    /** The driver would log to standard error what the refusal says already. Held here, or its level would be forgotten. */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

    private final URI address;
    private final String password;
    private final Optional<Path> roots;

    /** Work on one connection. */
    @FunctionalInterface
    interface Session<T> {
        T run(Connection connection) throws SQLException;
    }

    /** Without {@code roots}, the public ones count. */
    public Server(URI address, String password, Optional<Path> roots) {
        this.address = address;
        this.password = password;
        this.roots = roots;
    }

    /** The address for another role. */
    public String addressFor(String role) {
        return "postgresql://" + role + "@" + place();
    }

    /** {@code patience} is the longest wait for any one answer. */
    <T> T session(Duration patience, Session<T> session) {
        DRIVER_LOG.setLevel(Level.OFF);
        Properties properties = new Properties();
        properties.putAll(Map.of(
                "user", address.getUserInfo(),
                "password", password,
                "sslmode", "verify-full",
                "gssEncMode", "disable",
                "sslfactory", (roots.isPresent() ? PinnedRoots.class : DefaultJavaSSLFactory.class).getName(),
                "connectTimeout", "10",
                "socketTimeout", Long.toString(patience.toSeconds()),
                "logServerErrorDetail", "false",
                "ApplicationName", "Carded"));
        roots.ifPresent(file -> properties.put(PinnedRoots.PROPERTY, Certificates.pem(Certificates.read(file))));
        try (Connection connection = new Driver().connect("jdbc:postgresql://" + place(), properties)) {
            return session.run(requireNonNull(connection));
        } catch (SQLException e) {
            throw new Refusal("The chain's database " + place() + " " + problem(e) + ".", e);
        }
    }

    private String place() {
        return address.getHost() + ":" + (address.getPort() < 0 ? USUAL_PORT : address.getPort()) + address.getPath();
    }

    private static String problem(SQLException e) {
        String said = Text.printable(String.valueOf(e.getMessage())).replaceFirst("\\.$", "");
        return switch (String.valueOf(e.getSQLState())) {
            case "28P01", "28000" -> "does not admit this role; check the password and the server's pg_hba.conf";
            case "3F000", "42P01", "42883" -> "is not prepared; run `carded chain install`";
            case "42501" -> "does not let this role do that; use the right role";
            case "23503" -> "does not know this lane; run `carded chain add-lane`";
            default -> "cannot be used (" + said + "); check the server, the network and its certificate";
        };
    }
}
