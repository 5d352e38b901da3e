package app.carded.practice;

import app.carded.check.Outcome;
import java.util.function.BiConsumer;

/**
 * One customer with one credential.
 *
 * @param kind the credential, which groups scenarios
 * @param label the customer, or what is wrong
 * @param link the key of the link that it answers
 * @param expected for a sale at {@link Customer#AGE_OF_SALE}
 * @param answer given the link's text, does on the phone what this wallet would
 */
public record Scenario(
        String id, Label kind, Label label, String link, Outcome expected, BiConsumer<String, Phone> answer) {}
