package app.carded.check;

import app.carded.age.Rules;
import app.carded.evidence.Terms;
import app.carded.schema.Definitions;
import app.carded.settings.Settings;
import app.carded.trust.TrustSnapshot;
import java.time.Instant;
import java.util.List;

/**
 * The settings, rules and credential definitions in force.
 *
 * @param problems a sentence for each file that is wrong, and whose last good version is in force instead
 */
public record Rulebook(Settings settings, Rules rules, Definitions definitions, List<String> problems) {

    public Terms terms(Sale sale, TrustSnapshot trust, Instant now) {
        return new Terms(sale.requirement(rules, now), settings.policy(), definitions, trust, now);
    }
}
