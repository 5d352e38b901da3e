package app.carded.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.carded.crypto.Dids;
import app.carded.crypto.Jws;
import app.carded.crypto.VerifyingKey;
import app.carded.evidence.Reason;
import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.input.Form;
import app.carded.input.Json;
import app.carded.practice.Customer;
import app.carded.practice.Holder;
import app.carded.practice.Kind;
import app.carded.practice.SpanishIssuer;
import app.carded.practice.W3cIssuer;
import app.carded.settings.Settings;
import app.carded.trust.Trusting;
import app.carded.wallet.Call;
import app.carded.wallet.Challenge;
import app.carded.wallet.OpenChecks;
import app.carded.wallet.Reply;
import app.carded.wallet.WalletProfile;
import app.carded.wallet.exchange.ExchangeProfile;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

/** The bodies that the practice wallet posts to the Spanish and the W3C profile, each for a check of its own. */
final class W3cAnswers {
    private static final Settings SETTINGS = Settings.parse("""
            [store]
            name = "Shop"
            preset = "es"

            [listener]
            public_url = "https://shop.example"
            """, "kiosk.toml");

    private final WalletProfile spanish = ExchangeProfile.spanish(SETTINGS.listener());
    private final WalletProfile w3c = ExchangeProfile.w3c(SETTINGS.listener());
    private final SpanishIssuer spanishIssuer = new SpanishIssuer();
    private final W3cIssuer w3cIssuer = new W3cIssuer();

    Trusting trusted(Trusting trusting) {
        return trusting.did(spanishIssuer.did(), "K")
                .document(
                        w3cIssuer.document(),
                        Arrays.stream(Kind.values()).map(Kind::type).distinct().toArray(String[]::new));
    }

    /** Three signatures: the evidence, the presentation and the credential. */
    Sample typeK(Terms terms) {
        Holder holder = Holder.fresh();
        OneCheck check = new OneCheck(spanish, terms);
        String credential = spanishIssuer.credential(holder, terms.now());
        String evidence = holder.evidence(check.request(), credential, terms.now());
        String envelope =
                Jws.parse(evidence, "The evidence").claims().at("/vp_token/id").stringValue();
        return check.answeredBy(
                Form.encode("response", evidence),
                List.of(
                        BareSignature.ofJws(evidence, holder.key().verifyingKey()),
                        BareSignature.ofJws(
                                envelope.substring(envelope.indexOf(';') + 1),
                                holder.key().verifyingKey()),
                        BareSignature.ofJws(credential, Dids.keyOf(spanishIssuer.did()))));
    }

    /** Two signatures: the presentation and the credential. */
    Sample of(Kind kind, Terms terms) {
        Holder holder = Holder.fresh();
        OneCheck check = new OneCheck(w3c, terms);
        LocalDate today = terms.requirement().today();
        String credential = w3cIssuer.credential(
                kind.type(), kind.subject(Customer.ADULT.birthDate(today), today), holder, terms.now());
        String form = holder.form(check.request(), credential, terms.now());
        return check.answeredBy(
                form,
                List.of(
                        BareSignature.ofJws(
                                Form.parse(form).get("vp_token").orElseThrow(),
                                holder.key().verifyingKey()),
                        BareSignature.ofJws(
                                credential,
                                VerifyingKey.ofJwk(w3cIssuer.document().at("/verificationMethod/0/publicKeyJwk")))));
    }

    /** A check that stays open and has no journal, so that one answer can be judged again and again. */
    private static final class OneCheck implements OpenChecks {
        private final WalletProfile profile;
        private final Challenge challenge;
        private Terms terms;
        private Verdict verdict;

        OneCheck(WalletProfile profile, Terms terms) {
            this.profile = profile;
            this.challenge = new Challenge(terms.now().plusSeconds(120), terms, SETTINGS, List.of(profile));
        }

        JsonNode request() {
            Call get =
                    new Call("GET", "/" + profile.key() + "/request/" + challenge.nonce(), "", Map.of(), new byte[0]);
            return Json.parse(profile.serve(get, this).orElseThrow().body(), "The request");
        }

        Sample answeredBy(String form, List<BareSignature> signatures) {
            Call post = new Call("POST", "/" + profile.key() + "/response", "", Map.of(), form.getBytes(UTF_8));
            return new Sample(
                    current -> {
                        terms = current;
                        verdict = Verdict.of(Reason.NO_PROOF);
                        return profile.serve(post, this).map(reply -> verdict).orElseThrow();
                    },
                    signatures);
        }

        @Override
        public Optional<Challenge> find(String key, String nonce) {
            return Optional.of(challenge).filter(open -> open.nonce().equals(nonce));
        }

        @Override
        public Reply answer(Challenge answered, String key, Function<Terms, Verdict> verification) {
            verdict = verification.apply(terms);
            return Reply.received();
        }

        @Override
        public Reply decline(Challenge declined, String key) {
            throw new UnsupportedOperationException();
        }
    }
}
