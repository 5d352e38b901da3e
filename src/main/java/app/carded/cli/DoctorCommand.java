package app.carded.cli;

import app.carded.input.Json;
import app.carded.input.Misconfiguration;
import app.carded.input.Refusal;
import app.carded.manage.doctor.Diagnosis;
import app.carded.manage.doctor.Doctor;
import app.carded.manage.doctor.Finding;
import app.carded.manage.doctor.Level;
import app.carded.manage.doctor.Topic;
import app.carded.settings.ListenerSettings;
import app.carded.settings.SettingsFile;
import app.carded.wallet.probe.PhoneTest;
import java.io.PrintWriter;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tools.jackson.databind.node.ArrayNode;

@Command(name = "doctor", description = "Say what would stop a check today, each with its remedy.")
final class DoctorCommand implements Callable<Integer> {
    private static final Duration POLL = Duration.ofMillis(250);

    @Spec
    private CommandSpec spec;

    @Mixin
    private HomeOption home;

    @Option(names = "--json", description = "Print the findings as JSON.")
    private boolean json;

    @Option(
            names = "--phone",
            description = "Show a QR that tests a phone against the running kiosk, and wait until it is opened.")
    private boolean phone;

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        Clock clock = Clock.systemUTC();
        if (phone) {
            return testPhone(out, clock);
        }
        Diagnosis diagnosis = new Doctor().examine(home.home(), clock);
        if (json) {
            printJson(out, diagnosis);
        } else {
            printTable(out, diagnosis);
        }
        for (Finding finding : diagnosis.about(Topic.SETTINGS)) {
            if (finding.level() == Level.STOP) {
                throw new Misconfiguration(finding.sentence());
            }
        }
        return diagnosis.worst() == Level.STOP ? Main.REFUSED : Main.DONE;
    }

    private static void printTable(PrintWriter out, Diagnosis diagnosis) {
        for (Finding finding : diagnosis.findings()) {
            String level =
                    finding.level() == Level.STOP ? "STOP" : finding.level().code();
            out.printf("%-8s %-13s %s%n", level, finding.topic().code(), finding.sentence());
        }
        out.println();
        out.println(
                diagnosis.worst() == Level.STOP
                        ? "Each STOP would stop a check today."
                        : "Nothing would stop a check today.");
    }

    private static void printJson(PrintWriter out, Diagnosis diagnosis) {
        ArrayNode findings = Json.array(List.of());
        diagnosis
                .findings()
                .forEach(finding -> findings.addObject()
                        .put("topic", finding.topic().code())
                        .put("level", finding.level().code())
                        .put("sentence", finding.sentence()));
        out.println(findings.toPrettyString());
    }

    private int testPhone(PrintWriter out, Clock clock) throws InterruptedException {
        ListenerSettings listener = new SettingsFile(home.home()).read().listener();
        if (!Doctor.isRunning(home.home())) {
            throw new Refusal("No kiosk runs on this home, so a phone would reach nothing; start it first.");
        }
        PhoneTest test = PhoneTest.start(home.home(), clock);
        out.print(TerminalQr.of(test.url(listener)));
        out.println("Scan this with the phone's camera, or open " + test.url(listener));
        out.flush();
        while (!test.wasOpened()) {
            if (clock.instant().isAfter(test.expiresAt())) {
                throw new Refusal("No phone opened the page within ten minutes; run `carded doctor` to see why.");
            }
            Thread.sleep(POLL.toMillis());
        }
        out.println("A phone reached the kiosk. Its page says whether the certificate is trusted.");
        return Main.DONE;
    }
}
