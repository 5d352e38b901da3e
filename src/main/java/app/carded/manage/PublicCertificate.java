package app.carded.manage;

import app.carded.acme.Acme;
import app.carded.acme.Authority;
import app.carded.check.Shop;
import app.carded.input.Misconfiguration;
import app.carded.settings.AcmeSettings;
import app.carded.settings.Settings;
import app.carded.settings.SettingsFile;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Turns ACME on and off on someone's behalf. */
public record PublicCertificate(Shop shop, String by) {
    /** Where the CA at this directory publishes its terms. It asks the CA. */
    public Optional<URI> terms(String directory) {
        try {
            return new Authority(
                            shop.home(),
                            AcmeSettings.directory(directory),
                            shop.settings().acme().tlsRoots())
                    .terms();
        } catch (IllegalArgumentException wrong) {
            throw new Misconfiguration(
                    "The CA's address is no HTTPS address; write it as https://ca.example/directory.", wrong);
        }
    }

    /** For someone who has agreed to the CA's terms. {@code options} are further keys of {@code [acme]}. */
    public Acme enable(String directory, Map<String, ?> options) {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("acme.enabled", true);
        values.put("acme.directory", directory);
        values.put("acme.agree_to_terms", true);
        values.putAll(options);
        // The settings are saved once they have worked, so a running kiosk does not place a second order meanwhile.
        SettingsFile file = new SettingsFile(shop.home());
        Settings wanted = Settings.parse(file.edited(file.text(), values), "kiosk.toml");
        Acme acme = new Acme(shop.home(), () -> wanted, shop.clock());
        acme.renewNow();
        file.set(values);
        shop.journal().action(by, "acme-enabled", "agreed to the terms of " + directory);
        return acme;
    }

    public void disable() {
        new SettingsFile(shop.home()).set(Map.of("acme.enabled", false));
        shop.journal().action(by, "acme-disabled", "");
    }
}
