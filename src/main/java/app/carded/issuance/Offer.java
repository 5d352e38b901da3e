package app.carded.issuance;

import app.carded.crypto.Bytes;
import app.carded.issuance.Ledger.ListId;
import java.math.BigInteger;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One customer's offer of credentials. It works once, for two minutes, and only with its transaction code. */
public final class Offer {
    public static final Duration LIFE = Duration.ofMinutes(2);
    static final int CODE_DIGITS = 6;
    private static final int TRIES = 3;

    /** How far an offer has come. */
    public enum State {
        OPEN,
        REDEEMED,
        COLLECTED,
        EXPIRED,
        WITHDRAWN;

        public boolean isFinal() {
            return this != OPEN && this != REDEEMED;
        }
    }

    /** What the credentials will rest on. */
    record Basis(String check, String staff, Finding finding, ListId list) {}

    private final String code = Bytes.token();
    private final String accessToken = Bytes.token();
    private final String transactionCode = digits();
    private final Basis basis;
    private final Clock clock;
    private final Instant opened;
    private final String link;
    private volatile State state = State.OPEN;
    private int wrongTries;

    Offer(Basis basis, Metadata metadata, Clock clock) {
        this.basis = basis;
        this.clock = clock;
        this.opened = clock.instant();
        this.link = metadata.offerLink(code);
    }

    /** For the QR. */
    public String link() {
        return link;
    }

    /** For the customer alone, so that a picture of the QR is worth nothing. */
    public String transactionCode() {
        return transactionCode;
    }

    /** Zero as well once the clock has been set back past the offer's start. */
    public Duration remaining() {
        Duration age = Duration.between(opened, clock.instant());
        return age.isNegative() || age.compareTo(LIFE) >= 0 ? Duration.ZERO : LIFE.minus(age);
    }

    /** While the offer runs this takes no lock, so the window does not wait for a wallet's request. */
    public State state() {
        if (remaining().isZero()) {
            end(State.EXPIRED);
        }
        return state;
    }

    public void withdraw() {
        end(State.WITHDRAWN);
    }

    Basis basis() {
        return basis;
    }

    boolean hasCode(String offered) {
        return Bytes.sameSecret(code, offered);
    }

    /** Trades the transaction code for the access token. The third wrong one withdraws the offer. */
    synchronized Optional<String> redeem(String offeredTransactionCode) {
        if (state() != State.OPEN) {
            return Optional.empty();
        }
        if (Bytes.sameSecret(transactionCode, offeredTransactionCode)) {
            state = State.REDEEMED;
            return Optional.of(accessToken);
        }
        if (++wrongTries == TRIES) {
            withdraw();
        }
        return Optional.empty();
    }

    boolean admits(String offeredAccessToken) {
        return Bytes.sameSecret(accessToken, offeredAccessToken) && state() == State.REDEEMED;
    }

    /** Runs {@code issuing} for the first caller alone. If it throws, the wallet may try again. */
    synchronized List<String> collect(Supplier<List<String>> issuing) {
        List<String> credentials = state() == State.REDEEMED ? issuing.get() : List.of();
        end(credentials.isEmpty() ? State.WITHDRAWN : State.COLLECTED);
        return credentials;
    }

    private synchronized void end(State last) {
        if (!state.isFinal()) {
            state = last;
        }
    }

    private static String digits() {
        BigInteger limit = BigInteger.TEN.pow(CODE_DIGITS);
        // Adding the limit and dropping its digit keeps the leading zeros.
        return new BigInteger(1, Bytes.random(16))
                .mod(limit)
                .add(limit)
                .toString()
                .substring(1);
    }
}
