package app.carded.cli;

import app.carded.check.Shop;
import app.carded.journal.Journal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "clock", description = "The kiosk's clock, on which every age depends.")
final class ClockCommand {
    @Spec
    private CommandSpec spec;

    @Command(
            name = "accept",
            description =
                    "Let checks go on although the journal has rows later than the clock. Set the clock right first.")
    int accept(@Mixin HomeOption home) {
        try (Shop shop = home.open()) {
            shop.journal().acceptClock(Journal.COMMAND_LINE);
            spec.commandLine()
                    .getOut()
                    .println("Accepted the clock: today is "
                            + shop.rulebook().rules().today(shop.clock().instant()) + ".");
            return Main.DONE;
        }
    }
}
