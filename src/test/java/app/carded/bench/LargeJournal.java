package app.carded.bench;

import app.carded.check.Shop;
import app.carded.journal.BusyYear;
import app.carded.journal.Entry;
import app.carded.manage.backup.Backup;
import app.carded.manage.backup.Restore;
import app.carded.manage.report.Csv;
import app.carded.manage.report.Days;
import app.carded.manage.report.Export;
import app.carded.manage.report.InspectorsReport;
import app.carded.manage.report.RefusalsLog;
import app.carded.manage.report.Report;
import app.carded.storage.Home;
import app.carded.testing.TestKiosk;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;

/** Prints the CPU time of each job on journals of 100,000 and 1,000,000 rows. Run it with {@code -Xmx128m} and an empty folder. */
public final class LargeJournal {
    private static final String PASSPHRASE = "correct horse battery";

    private LargeJournal() {}

    public static void main(String[] args) throws SQLException, IOException {
        System.out.printf("heap limit: %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
        for (int rows : new int[] {100_000, 1_000_000}) {
            Path folder = Path.of(args[0], Integer.toString(rows));
            try (Shop shop = Shop.open(TestKiosk.newHome(folder.resolve("home"), "es"), Clock.systemUTC())) {
                BusyYear.fill(shop, rows);
                System.out.printf(
                        "%,d rows, %d bytes a row%n",
                        rows, Files.size(shop.home().database()) / rows);
                measure(shop, folder);
            }
        }
    }

    private static void measure(Shop shop, Path folder) {
        Export export = new Export(shop, Entry.Kind.CHECK, Days.ALL);
        Days month = Days.upTo(shop.rulebook().rules().today(shop.clock().instant()), 30);
        Path backup = folder.resolve("home.backup");
        time("export, CSV", () -> export.writeCsv(Writer.nullWriter(), Csv.PLAIN));
        time("export, JSON", () -> export.writeJson(Writer.nullWriter()));
        time("verify", shop.journal()::verify);
        time("report, year", () -> Report.of(shop, Days.ALL));
        time("report, 30 days", () -> Report.of(shop, month));
        time("latest 200 refusals", () -> new RefusalsLog(shop).latest(Days.ALL, true, 200));
        time("PDF, year", () -> new InspectorsReport(shop, Days.ALL).write(folder.resolve("year.pdf"), ""));
        time("backup", () -> new Backup(shop).write(backup, PASSPHRASE, ""));
        time(
                "restore",
                () -> new Restore(new Home(folder.resolve("restored")), shop.clock()).from(backup, PASSPHRASE, ""));
    }

    private static void time(String job, Runnable work) {
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        work.run();
        System.out.printf(
                "  %-20s %6.2f s%n",
                job, (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e9);
    }
}
