package app.carded.ui.manager;

import static app.carded.ui.Widgets.column;
import static app.carded.ui.Widgets.label;
import static app.carded.ui.Widgets.named;

import app.carded.manage.TillAccess;
import app.carded.settings.ListenerSettings;
import app.carded.settings.TillSettings;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.kordamp.ikonli.material2.Material2RoundAL;
import org.kordamp.ikonli.material2.Material2RoundMZ;

/** Where phones and tills reach the kiosk. A new address or port counts once the kiosk has started again. */
record NetworkPages(Office office) {
    private static final int LAST_PORT = 65_535;

    Node address() {
        return office.load(rulebook -> {
            ListenerSettings listener = rulebook.settings().listener();
            SettingsForm form = new SettingsForm(office);
            form.text("listener.public_url", listener.publicUrl().toString());
            form.number("listener.port", listener.port(), 1, LAST_PORT);
            Map<String, String> binds = Map.of("0.0.0.0", "listener.bind.all", "127.0.0.1", "listener.bind.own");
            form.choice(
                    "listener.bind",
                    Stream.of("0.0.0.0", "127.0.0.1", listener.bind())
                            .distinct()
                            .toList(),
                    listener.bind(),
                    address -> Optional.ofNullable(binds.get(address))
                            .map(office.words()::get)
                            .orElse(address));
            new CertificateSheet(office).addTo(form.form(), rulebook.settings().acme());
            return form.page(restart());
        });
    }

    Node tills() {
        return office.load(rulebook -> {
            TillSettings till = rulebook.settings().till();
            TillAccess access = new TillAccess(office.shop(), office.by());
            SettingsForm form = new SettingsForm(office);
            form.form()
                    .button(
                            "till.token",
                            "till.token.show",
                            Material2RoundMZ.VISIBILITY,
                            () -> office.space().run(access::showToken, this::showToken));
            form.form()
                    .button(
                            "till.rotation",
                            "till.rotate",
                            Material2RoundMZ.VPN_KEY,
                            () -> office.space()
                                    .confirm(
                                            "till.rotate",
                                            "",
                                            () -> office.space().run(access::rotateToken, this::showToken)));
            form.list("till.cors_origins", till.corsOrigins());
            form.number("till.port", till.port(), 1, LAST_PORT);
            return form.page(restart());
        });
    }

    private void showToken(String token) {
        TextField shown = named("token", new TextField(token));
        shown.setEditable(false);
        shown.setAccessibleText(office.words().get("till.token"));
        office.space()
                .sheet(
                        office.words().get("tab.tills"),
                        column(label(office.words().get("till.token")), shown),
                        office.space().mainAction("copy", Material2RoundAL.CONTENT_COPY, () -> {
                            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, token));
                            office.space().closeSheet();
                        }));
    }

    private Button restart() {
        Button restart = office.space()
                .action(
                        "restart",
                        Material2RoundMZ.REFRESH,
                        () -> office.space()
                                .confirm(
                                        "restart",
                                        "",
                                        () -> office.door().machine().reopen().accept((shell, done) -> done.run())));
        restart.setDisable(office.door().shell().isPractice());
        return restart;
    }
}
