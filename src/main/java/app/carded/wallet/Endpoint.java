package app.carded.wallet;

import java.util.Optional;

/** Some routes of the wallet listener. */
@FunctionalInterface
public interface Endpoint {
    /** Empty where the call is for none of them. A {@link app.carded.input.Refusal} becomes a 400. */
    Optional<Reply> serve(Call call);
}
