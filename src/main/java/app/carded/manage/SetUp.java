package app.carded.manage;

import app.carded.check.TillToken;
import app.carded.input.InputFile;
import app.carded.input.Misconfiguration;
import app.carded.input.Refusal;
import app.carded.issuance.IssuerKeys;
import app.carded.journal.Journal;
import app.carded.settings.Presets;
import app.carded.settings.Settings;
import app.carded.settings.SettingsFile;
import app.carded.storage.DataFiles;
import app.carded.storage.Database;
import app.carded.storage.Home;
import app.carded.tls.LocalAuthority;
import app.carded.tls.ServerCertificate;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Makes a new home. It trusts nobody and names no remote source.
 *
 * @param host the name or address by which phones reach the kiosk
 */
public record SetUp(
        String store,
        String preset,
        String host,
        int port,
        int tillPort,
        Optional<String> publicUrl,
        Optional<String> bind,
        Optional<String> language) {
    public static final int USUAL_PORT = 8443;
    public static final int USUAL_TILL_PORT = 8444;

    private static final List<String> LOOPBACK = List.of("localhost", "127.0.0.1");

    public static SetUp of(String store, String preset, String host, int port, int tillPort) {
        return new SetUp(store, preset, host, port, tillPort, Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** The settings are written last, so that a set-up that fails half way can be run again. */
    public void create(Home home) {
        if (home.isSetUp()) {
            throw new Refusal(
                    InputFile.nameOf(home.root()) + " is set up already; edit its kiosk.toml, or name another --home.");
        }
        if (port == tillPort) {
            throw new Misconfiguration("Wallets and tills need a port each; choose two different ones.");
        }
        SettingsFile file = new SettingsFile(home);
        String text = file.edited(DataFiles.packed().text("kiosk.toml"), values());
        Settings settings = validated(text, home);

        new LocalAuthority(home).create(settings.store().name());
        ServerCertificate.of(home, settings.listener());
        new TillToken(home).renew();
        try (Database database = Database.open(home)) {
            Journal.open(home, database, Clock.systemUTC());
            new IssuerKeys(home, database, Clock.systemUTC()).current();
        }
        file.save(text);
    }

    private static Settings validated(String text, Home home) {
        try {
            Settings settings = Settings.parse(text, "");
            Presets.rules(settings, DataFiles.read(home, List.of(Presets.FOLDER)));
            return settings;
        } catch (Misconfiguration wrong) {
            // There is no file yet for a line number to point into.
            throw new Misconfiguration(wrong.sentence().replaceFirst("^ line \\d+: ", "The setting "), wrong);
        }
    }

    private Map<String, Object> values() {
        String name = host.strip().toLowerCase(Locale.ROOT);
        String inUrl = name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name;
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("store.name", store);
        values.put("store.preset", preset.toLowerCase(Locale.ROOT));
        language.ifPresent(code -> values.put("store.language", code));
        values.put("listener.public_url", publicUrl.orElse("https://" + inUrl + ":" + port));
        values.put(
                "listener.bind",
                bind.orElse(LOOPBACK.contains(name) ? "127.0.0.1" : name.equals("::1") ? name : "0.0.0.0"));
        values.put("listener.port", port);
        values.put("till.port", tillPort);
        return values;
    }
}
