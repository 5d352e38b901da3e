package app.carded.fleet;

import app.carded.check.Shop;
import app.carded.journal.BusyYear;
import app.carded.manage.report.Days;
import app.carded.settings.SettingsFile;
import app.carded.testing.TestKiosk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.stream.IntStream;

/** Prints what a row costs the chain's database in space, and in the server's CPU time. Give it an empty folder. Linux only. */
public final class RowCost {
    private static final int ROWS = 100_000;
    private static final int IDLE_DELIVERIES = 100;

    private RowCost() {}

    public static void main(String[] args) throws IOException, SQLException, InterruptedException {
        Path cluster = Files.createDirectories(Path.of(args[0], "cluster"));
        try (Postgres postgres = new Postgres(cluster);
                Shop lane = Shop.open(TestKiosk.newHome(Path.of(args[0], "lane"), "es"), Clock.systemUTC())) {
            Chain chain = new Chain(postgres.as("admin", Postgres.PASSWORD));
            chain.install();
            new SettingsFile(lane.home())
                    .set(Map.of(
                            "fleet.database", postgres.address("lane"),
                            "fleet.password", chain.addLane("lane"),
                            "fleet.root_certificate", postgres.rootFile().toString()));
            BusyYear.fill(lane, ROWS);
            Runnable send = () ->
                    new Courier(lane.home(), lane.database(), lane.journal()).send(lane.settings(), ZoneOffset.UTC);
            String start = postgres.sql("SELECT pg_current_wal_lsn()").get(0);

            time(cluster, "storing a row", ROWS, send);
            System.out.println("bytes a row, with indexes: "
                    + postgres.sql("SELECT pg_total_relation_size('carded.entry') / " + ROWS));
            System.out.println("WAL bytes a row: "
                    + postgres.sql("SELECT round((pg_current_wal_lsn() - '" + start + "') / " + ROWS + ")"));
            postgres.sql("VACUUM ANALYZE");
            time(
                    cluster,
                    "a connection",
                    IDLE_DELIVERIES,
                    () -> IntStream.range(0, IDLE_DELIVERIES).forEach(i -> send.run()));
            time(cluster, "verifying a row", ROWS, () -> chain.lanes(true));
            time(cluster, "reporting a row", ROWS, () -> chain.tallies(Days.ALL.first(), Days.ALL.last(), tally -> {}));
        }
    }

    private static void time(Path cluster, String job, int count, Runnable work)
            throws IOException, InterruptedException {
        long before = ticksOfEndedSessions(cluster);
        work.run();
        System.out.printf("%s: %.0f microseconds%n", job, (ticksOfEndedSessions(cluster) - before) * 1e4 / count);
    }

    /** In hundredths of a second. A session counts once the server has reaped its process. */
    private static long ticksOfEndedSessions(Path cluster) throws IOException, InterruptedException {
        Thread.sleep(1000);
        String pid = Files.readAllLines(cluster.resolve("data/postmaster.pid")).get(0);
        String[] stat = Files.readString(Path.of("/proc", pid, "stat")).split(" ", -1);
        return Long.parseLong(stat[15]) + Long.parseLong(stat[16]);
    }
}
