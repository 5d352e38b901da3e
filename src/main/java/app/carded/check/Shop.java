package app.carded.check;

import app.carded.evidence.Terms;
import app.carded.journal.Journal;
import app.carded.settings.Settings;
import app.carded.settings.SettingsFile;
import app.carded.storage.Database;
import app.carded.storage.Home;
import app.carded.trust.TrustStore;
import java.time.Clock;
import java.time.Instant;

/** An opened home: what every command, and the running kiosk, works on. */
public record Shop(Home home, Clock clock, Database database, Rulebooks rulebooks, Journal journal, TrustStore trust)
        implements AutoCloseable {

    public static Shop open(Home home, Clock clock) {
        SettingsFile.requireSetUp(home);
        Database database = Database.open(home);
        try {
            Rulebooks rulebooks = new Rulebooks(home, database);
            TrustStore trust = new TrustStore(
                    database, () -> rulebooks.current().settings().trust(), clock);
            Journal journal = Journal.open(home, database, clock);
            trust.alsoRead(rulebooks.headOffice(trust, journal, clock)::take);
            return new Shop(home, clock, database, rulebooks, journal, trust);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    public Rulebook rulebook() {
        return rulebooks.current();
    }

    public Settings settings() {
        return rulebook().settings();
    }

    public Terms terms(Sale sale, Instant now) {
        return rulebook().terms(sale, trust.snapshot(), now);
    }

    @Override
    public void close() {
        database.close();
    }
}
