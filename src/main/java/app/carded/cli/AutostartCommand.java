package app.carded.cli;

import app.carded.check.Shop;
import app.carded.journal.Journal;
import app.carded.manage.StartAtLogin;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "autostart", description = "Show or switch whether the window opens when this user logs in.")
final class AutostartCommand implements Callable<Integer> {
    enum Switch {
        ON,
        OFF
    }

    @Spec
    private CommandSpec spec;

    @Mixin
    private HomeOption home;

    @Parameters(arity = "0..1", paramLabel = "on|off", description = "Without it, nothing changes.")
    private @Nullable Switch wanted;

    @Override
    public Integer call() {
        StartAtLogin login = StartAtLogin.ofThisUser();
        if (wanted != null) {
            try (Shop shop = home.open()) {
                if (wanted == Switch.ON) {
                    login.turnOn(shop.home());
                } else {
                    login.turnOff();
                }
                shop.journal().action(Journal.COMMAND_LINE, "start-at-login", login.isOn() ? "on" : "off");
            }
        }
        spec.commandLine()
                .getOut()
                .println(login.isOn() ? "Carded starts at login." : "Carded does not start at login.");
        return Main.DONE;
    }
}
