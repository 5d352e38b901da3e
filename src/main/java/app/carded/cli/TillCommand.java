package app.carded.cli;

import app.carded.check.Shop;
import app.carded.input.InputFile;
import app.carded.journal.Journal;
import app.carded.manage.TillAccess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "till", description = "The till API.")
final class TillCommand {
    @Spec
    private CommandSpec spec;

    @Command(name = "rotate-token", description = "Replace till.token. The old one stops working at once.")
    int rotateToken(@Mixin HomeOption home) {
        try (Shop shop = home.open()) {
            new TillAccess(shop, Journal.COMMAND_LINE).rotateToken();
            spec.commandLine()
                    .getOut()
                    .println("The new token is in "
                            + InputFile.nameOf(shop.home().tillToken()) + "; give it to each till.");
            return Main.DONE;
        }
    }
}
