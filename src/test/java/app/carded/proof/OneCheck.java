package app.carded.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.input.Refusal;
import app.carded.settings.ListenerSettings;
import app.carded.settings.Settings;
import app.carded.testing.TestKiosk;
import app.carded.wallet.Call;
import app.carded.wallet.Challenge;
import app.carded.wallet.OpenChecks;
import app.carded.wallet.Reply;
import app.carded.wallet.WalletProfile;
import app.carded.wallet.exchange.ExchangeProfile;
import app.carded.wallet.openid.AgeAppProfile;
import app.carded.wallet.openid.EudiProfile;
import app.carded.wallet.openid.VerifierCertificate;
import app.carded.wallet.page.PageProfile;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The five wallet profiles with one check that stays open, and no sockets or journal, so that a test can answer it
 * again and again.
 */
public final class OneCheck implements OpenChecks {
    public static final String ORIGIN = "https://shop.example";
    private static final Settings SETTINGS = Settings.parse("""
            store = {name = "Shop", preset = "es"}
            listener.public_url = "https://shop.example"
            """, "kiosk.toml");

    private final List<WalletProfile> profiles;
    private final Challenge challenge;
    private Optional<Verdict> verdict = Optional.empty();

    /** The Spanish and the W3C profile alone, which need no home. */
    public OneCheck(Terms terms) {
        this(terms, List.of());
    }

    private OneCheck(Terms terms, List<WalletProfile> more) {
        ListenerSettings listener = SETTINGS.listener();
        profiles = Stream.concat(
                        Stream.of(ExchangeProfile.spanish(listener), ExchangeProfile.w3c(listener)), more.stream())
                .toList();
        challenge = new Challenge(terms.now().plusSeconds(120), terms, SETTINGS, profiles);
    }

    static OneCheck withEveryProfile(Terms terms, Path folder) {
        ListenerSettings listener = SETTINGS.listener();
        VerifierCertificate certificate =
                new VerifierCertificate(TestKiosk.newHome(folder, "es"), listener, Clock.systemUTC());
        return new OneCheck(
                terms,
                List.of(
                        new AgeAppProfile(listener),
                        new EudiProfile(listener, certificate),
                        new PageProfile(listener, SETTINGS::store, certificate, List.of())));
    }

    public String nonce() {
        return challenge.nonce();
    }

    Instant now() {
        return challenge.terms().now();
    }

    String link(String profile) {
        return challenge.links().get(profile);
    }

    /** What a wallet gets from a path that ends in the nonce. */
    String get(String prefix) {
        return new String(
                serve(new Call("GET", prefix + nonce(), "", Map.of(), new byte[0]))
                        .body(),
                UTF_8);
    }

    /** Empty for an answer that was turned away unjudged. Whatever this throws would be a 500. */
    Optional<Verdict> post(String path, byte[] body) {
        verdict = Optional.empty();
        try {
            serve(new Call("POST", path, "", Map.of(), body));
        } catch (Refusal badRequest) {
            return Optional.empty();
        }
        return verdict;
    }

    /** The request of the profile {@code es} or {@code w3c}. */
    public String request(String profile) {
        return get("/" + profile + "/request/");
    }

    /** The reason code that a form gets from one of those two, or {@code turned away}. */
    public String reason(String profile, String form) {
        return post("/" + profile + "/response", form.getBytes(UTF_8))
                .map(judged -> judged.reason().code())
                .orElse("turned away");
    }

    private Reply serve(Call call) {
        return profiles.stream()
                .flatMap(profile -> profile.serve(call, this).stream())
                .findFirst()
                .orElseThrow();
    }

    @Override
    public Optional<Challenge> find(String profile, String nonce) {
        return Optional.of(challenge).filter(open -> open.nonce().equals(nonce));
    }

    @Override
    public Reply answer(Challenge answered, String profile, Function<Terms, Verdict> verification) {
        verdict = Optional.of(Verdict.reachedBy(() -> verification.apply(challenge.terms())));
        return Reply.received();
    }

    @Override
    public Reply decline(Challenge declined, String profile) {
        return Reply.received();
    }
}
