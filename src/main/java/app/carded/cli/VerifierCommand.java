package app.carded.cli;

import app.carded.check.Shop;
import app.carded.crypto.Certificates;
import app.carded.crypto.Identity;
import app.carded.crypto.Pem;
import app.carded.input.InputFile;
import app.carded.input.Misconfiguration;
import app.carded.input.Text;
import app.carded.journal.Journal;
import app.carded.manage.VerifierRegistration;
import app.carded.wallet.openid.Signer;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Map;
import javax.security.auth.x500.X500Principal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "verifier", description = "The certificate by which EUDI wallets know the shop.")
final class VerifierCommand {
    @Spec
    private CommandSpec spec;

    @Command(name = "show", description = "The certificate that signs requests now.")
    int show(@Mixin HomeOption home) {
        try (Shop shop = home.open()) {
            describe(shop);
            return Main.DONE;
        }
    }

    @Command(name = "request", description = "Make a key, and print its signing request for the registrar.")
    int request(
            @Mixin HomeOption home,
            @Option(
                            names = "--subject",
                            paramLabel = "NAME",
                            description = "Where the registrar prescribes one, such as \"CN=Corner Shop, C=ES\".")
                    @Nullable
                    String subject) {
        try (Shop shop = home.open()) {
            VerifierRegistration registration = new VerifierRegistration(shop);
            X500Principal name = subject == null ? registration.usualSubject() : parse(subject);
            out().print(registration.request(name, Journal.COMMAND_LINE));
            out().flush();
            return Main.DONE;
        }
    }

    @Command(name = "import", description = "Install the registrar's answer. It counts from the next check.")
    int importAnswer(
            @Mixin HomeOption home,
            @Parameters(
                            paramLabel = "FILE",
                            arity = "1..*",
                            description = "The certificate and its CAs, as PEM, DER or PKCS#7; or one .p12 or .pfx.")
                    List<Path> files,
            @Option(names = "--key", paramLabel = "FILE", description = "A PEM key that was made elsewhere.") @Nullable
                    Path key,
            @Option(
                            names = "--password",
                            arity = "0..1",
                            interactive = true,
                            defaultValue = "",
                            description = "Of that key or PKCS#12 file. Without a value, it is asked for.")
                    String password) {
        try (Shop shop = home.open()) {
            VerifierRegistration registration = new VerifierRegistration(shop);
            Path first = files.get(0);
            if (key != null) {
                List<X509Certificate> certificates = files.stream()
                        .flatMap(file -> Certificates.read(file).stream())
                        .toList();
                registration.importPair(
                        Identity.matching(Pem.readKey(key, password), certificates, first), Journal.COMMAND_LINE);
            } else if (first.toString().matches("(?is).*\\.(p12|pfx)")) {
                registration.importPair(Identity.fromPkcs12(first, password), Journal.COMMAND_LINE);
            } else {
                registration.importAnswer(files, Journal.COMMAND_LINE);
            }
            describe(shop);
            return Main.DONE;
        }
    }

    @Command(name = "remove", description = "Go back to the local CA's certificate.")
    int remove(@Mixin HomeOption home) {
        try (Shop shop = home.open()) {
            Path aside = new VerifierRegistration(shop).remove(Journal.COMMAND_LINE);
            out().println("The local CA signs again. The removed pair is in " + InputFile.nameOf(aside) + ".");
            return Main.DONE;
        }
    }

    private void describe(Shop shop) {
        VerifierRegistration registration = new VerifierRegistration(shop);
        Signer signer = registration.current();
        X509Certificate leaf = signer.identity().certificate();
        out().println("Name:      " + Certificates.name(leaf));
        out().println("Issuer:    "
                + Text.printable(leaf.getIssuerX500Principal().getName()));
        out().println("Until:     " + leaf.getNotAfter().toInstant());
        out().println("Client id: " + signer.clientId(shop.settings().wallets()));
        if (!signer.imported()) {
            out().println("This is the local CA's certificate, which real EUDI wallets refuse; get one from your"
                    + " registrar with \"carded verifier request\".");
        }
        if (registration.awaitsAnswer()) {
            out().println("A signing request is out; install its answer with \"carded verifier import FILE\".");
        }
        registration.warnings().forEach(out()::println);
    }

    private static X500Principal parse(String subject) {
        try {
            return new X500Principal(subject, Map.of("ORGANIZATIONIDENTIFIER", "2.5.4.97"));
        } catch (IllegalArgumentException e) {
            throw new Misconfiguration("--subject is no distinguished name; write it as \"CN=Corner Shop, C=ES\".", e);
        }
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }
}
