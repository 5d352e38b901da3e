package app.carded.ui.manager;

import app.carded.manage.PublicCertificate;
import app.carded.settings.AcmeSettings;
import java.net.URI;
import java.util.Map;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** Gets a certificate that phones trust, once the manager has been shown where the CA's terms are. */
record CertificateSheet(Office office) {
    private static final int LAST_PORT = 65_535;

    void addTo(Form form, AcmeSettings settings) {
        if (settings.enabled()) {
            form.button(
                    "acme.on",
                    "acme.stop",
                    Material2RoundAL.BLOCK,
                    () -> office.space().confirm("acme.stop", "", () -> office.act(certificate()::disable, "saved")));
        } else {
            form.button("acme.off", "acme.get", Material2RoundMZ.VERIFIED_USER, () -> ask(settings));
        }
    }

    private void ask(AcmeSettings settings) {
        Workspace space = office.space();
        Form form = new Form(office.words());
        TextField directory = form.text("acme.directory", "");
        TextField email = form.text("acme.email", settings.email().orElse(""));
        Spinner<Integer> port = form.number("acme.http_port", settings.httpPort(), 1, LAST_PORT);
        space.sheet(
                office.words().get("acme.get"),
                form.view(),
                space.mainAction("acme.terms", Material2RoundAL.ARROW_FORWARD, () -> {
                    String address = directory.getText().strip();
                    Map<String, Object> options =
                            Map.of("acme.email", email.getText().strip(), "acme.http_port", Form.valueOf(port));
                    space.run(
                            () -> certificate().terms(address),
                            terms -> space.confirm(
                                    "acme.agree",
                                    terms.map(URI::toString).orElse(address),
                                    () -> office.act(() -> certificate().enable(address, options), "acme.done")));
                }));
    }

    private PublicCertificate certificate() {
        return new PublicCertificate(office.shop(), office.by());
    }
}
