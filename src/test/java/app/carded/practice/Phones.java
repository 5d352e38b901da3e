package app.carded.practice;

import java.net.http.HttpClient;
import java.time.Clock;

/** Lets a test play the practice scenarios over an HTTP client of its own. */
public final class Phones {
    private Phones() {}

    public static Phone on(HttpClient client, Clock clock) {
        return new Phone(client, clock);
    }
}
