package app.carded.cli;

import app.carded.check.Shop;
import app.carded.input.Refusal;
import app.carded.input.Text;
import app.carded.journal.Journal;
import app.carded.staff.Member;
import app.carded.staff.Role;
import app.carded.staff.Staff;
import java.io.Console;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "staff", description = "Cashiers and managers. A PIN is asked for, or read from standard input.")
final class StaffCommand {
    private static final int LONGEST_INPUT = 256;

    @Spec
    private CommandSpec spec;

    @Command(name = "add", description = "Add a member of staff.")
    int add(
            @Parameters(paramLabel = "NAME", description = "As the journal will have it.") String name,
            @Option(
                            names = "--role",
                            defaultValue = "cashier",
                            paramLabel = "ROLE",
                            description = "cashier or manager. Default: cashier.")
                    Role role,
            @Mixin HomeOption home) {
        return run(home, staff -> {
            Member member = staff.add(name, role, readPin(), Journal.COMMAND_LINE);
            return "Added " + member.name() + " as a " + role.code() + ".";
        });
    }

    @Command(name = "disable", description = "End a member's access at once. Their rows in the journal stay.")
    int disable(@Parameters(paramLabel = "NAME") String name, @Mixin HomeOption home) {
        return run(
                home,
                staff -> "Disabled " + staff.disable(name, Journal.COMMAND_LINE).name() + ".");
    }

    @Command(name = "reset", description = "Give a member a new PIN. It lifts any delay, and enables them again.")
    int reset(@Parameters(paramLabel = "NAME") String name, @Mixin HomeOption home) {
        return run(home, staff -> {
            Member member = staff.named(name);
            staff.reset(name, readPin(), Journal.COMMAND_LINE);
            return member.name() + " has a new PIN.";
        });
    }

    @Command(name = "list", description = "Show every member with their role.")
    int list(@Mixin HomeOption home) {
        return run(
                home,
                staff -> staff.all().stream()
                        .map(member -> "%-8s %-9s %s"
                                .formatted(
                                        member.role().code(), member.active() ? "active" : "disabled", member.name()))
                        .reduce((lines, line) -> lines + System.lineSeparator() + line)
                        .orElse("Nobody is on the staff yet; use `carded staff add`."));
    }

    private int run(HomeOption home, Function<Staff, String> work) {
        try (Shop shop = home.open()) {
            spec.commandLine().getOut().println(work.apply(new Staff(shop.database(), shop.journal(), shop.clock())));
            return Main.DONE;
        }
    }

    /** Never an argument, which other users of the machine and the shell's history would see. */
    @SuppressWarnings("SystemConsoleNull") // Null without a terminal on JDK 17 and again from JDK 25.
    static String readPin() {
        Console console = System.console();
        if (console == null) {
            return pipedPin();
        }
        char[] pin = console.readPassword("PIN: ");
        if (pin == null || !Arrays.equals(pin, console.readPassword("The same again: "))) {
            throw new Refusal("The two PINs differ; run the command again.");
        }
        return new String(pin);
    }

    private static String pipedPin() {
        try {
            return Text.decode(System.in.readNBytes(LONGEST_INPUT), "The PIN").strip();
        } catch (IOException e) {
            throw new Refusal("Standard input cannot be read; pipe the PIN in, or run the command in a terminal.", e);
        }
    }
}
