package app.carded.ui.setup;

import static java.util.Objects.requireNonNull;

import app.carded.age.Rules;
import app.carded.manage.FirstRun;
import app.carded.manage.SetUp;
import app.carded.settings.ListenerSettings;
import app.carded.settings.StoreSettings;
import app.carded.settings.WalletSettings;
import app.carded.staff.Staff;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the manager has said so far. It outlives each step's controls, so that Back loses nothing. */
final class Answers {
    String shop = "";

    @Nullable
    Rules country;

    @Nullable
    String zone;

    boolean lawConfirmed;
    String manager = "";
    String pin = "";
    String host = "localhost";
    String port = String.valueOf(SetUp.USUAL_PORT);
    String tillPort = String.valueOf(SetUp.USUAL_TILL_PORT);
    final Set<String> wallets = new HashSet<>(WalletSettings.PROFILES);

    /** The key of the words for what a step still lacks. */
    Optional<String> lack(Step step) {
        boolean whole = switch (step) {
            case SHOP -> fits(shop, StoreSettings.LONGEST_NAME);
            case COUNTRY -> country != null && zone != null && lawConfirmed;
            case MANAGER -> fits(manager, Staff.LONGEST_NAME) && !pin.isEmpty();
            case ADDRESS -> isPort(port) && isPort(tillPort) && !port.strip().equals(tillPort.strip()) && isHost();
            case WALLETS -> !wallets.isEmpty();
            case TRUST, TEST -> true;
        };
        return whole ? Optional.empty() : Optional.of("lack." + step.name().toLowerCase(Locale.ROOT));
    }

    FirstRun firstRun(Locale language) {
        Rules rules = requireNonNull(country);
        List<String> enabled =
                WalletSettings.PROFILES.stream().filter(wallets::contains).toList();
        Map<String, Object> choices = new LinkedHashMap<>();
        choices.put("wallets.enabled", enabled);
        // Only in Spain do most customers have the Spanish wallet.
        choices.put(
                "wallets.default",
                !rules.preset().equals("es") && enabled.contains("eu-av") ? "eu-av" : enabled.get(0));
        if (!rules.zone().getId().equals(zone)) {
            choices.put("store.time_zone", requireNonNull(zone));
        }
        SetUp setUp = new SetUp(
                shop.strip(),
                rules.preset(),
                bareHost(),
                Integer.parseInt(port.strip()),
                Integer.parseInt(tillPort.strip()),
                Optional.empty(),
                Optional.empty(),
                Optional.of(language.getLanguage()));
        return new FirstRun(setUp, choices, manager, pin);
    }

    /** People paste an address as their browser shows it. */
    private String bareHost() {
        return host.strip().replaceAll("(?i)^https?://|/+$", "");
    }

    private boolean isHost() {
        try {
            return ListenerSettings.publicUrl("https://" + bareHost() + ":" + port.strip())
                    .getPath()
                    .isEmpty();
        } catch (IllegalArgumentException wrong) {
            return false;
        }
    }

    private static boolean fits(String name, int longest) {
        return !name.isBlank() && name.strip().length() <= longest;
    }

    private static boolean isPort(String text) {
        return text.strip().matches("[1-9]\\d{0,4}") && Integer.parseInt(text.strip()) <= 65_535;
    }
}
