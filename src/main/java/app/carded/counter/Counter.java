package app.carded.counter;

import static java.util.Objects.requireNonNull;

import app.carded.age.AgeProof;
import app.carded.age.Requirement;
import app.carded.age.Rules;
import app.carded.check.Check;
import app.carded.check.Checks;
import app.carded.check.Decision;
import app.carded.check.Outcome;
import app.carded.check.Shop;
import app.carded.evidence.Reason;
import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.evidence.document.DocumentResult;
import app.carded.evidence.document.Documents;
import app.carded.input.Refusal;
import app.carded.issuance.Finding;
import app.carded.issuance.IssuerKeys;
import app.carded.issuance.ShopIssuer;
import app.carded.journal.Row;
import app.carded.staff.Member;
import app.carded.staff.Role;
import app.carded.staff.Staff;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Records what a cashier decides. Each method blocks until the journal has the row, and throws a {@link Refusal}, with
 * nothing recorded, where it cannot go on.
 */
public final class Counter {
    private static final String ESTIMATE = "estimate";
    private static final String TYPED = "document-typed";
    private static final String SCANNED = "document-scan";
    private static final String REFUSAL = "refusal";

    private final Shop shop;
    private final Checks checks;
    private final Staff staff;
    private final ShopIssuer issuer;
    private final Documents documents = new Documents();

    /** A kiosk has one, since it remembers open offers and the MiDNI codes that have passed. */
    public Counter(Shop shop, Checks checks) {
        this.shop = shop;
        this.checks = checks;
        this.staff = new Staff(shop.database(), shop.journal(), shop.clock());
        this.issuer = issuerOf(shop);
    }

    /** The issuer alone, for commands. */
    public static ShopIssuer issuerOf(Shop shop) {
        return new ShopIssuer(
                new IssuerKeys(shop.home(), shop.database(), shop.clock()),
                shop.journal(),
                shop.trust(),
                shop::settings);
    }

    public Shop shop() {
        return shop;
    }

    public Staff staff() {
        return staff;
    }

    public ShopIssuer issuer() {
        return issuer;
    }

    /** What an estimate would make of the sale. One that asks for proof leaves it pending. */
    public static Outcome outcomeOf(Finding.Estimate estimate, Terms terms) {
        return switch (Judgement.ofEstimate(estimate, terms).verdict().reason()) {
            case OK -> Outcome.PASS;
            case UNDER_AGE -> Outcome.FAIL;
            default -> Outcome.PENDING;
        };
    }

    /** An estimate that asks for proof gets a row of its own, so that the proof can still close the till's check. */
    public Step estimate(Occasion occasion, Member cashier, Finding.Estimate estimate) {
        Terms terms = termsFor(occasion);
        if (outcomeOf(estimate, terms) == Outcome.PENDING) {
            decide(occasion.apart(), cashier, ESTIMATE, fresh -> Judgement.ofEstimate(estimate, terms));
            return new Step.AskForProof();
        }
        return decide(occasion, cashier, ESTIMATE, fresh -> Judgement.ofEstimate(estimate, fresh));
    }

    /** A date of birth from a document whose card and face the cashier has seen, in the preset's {@link DateOrder}. */
    public Step.Decided typed(Occasion occasion, Member cashier, String digits) {
        Rules rules = shop.rulebook().rules();
        AgeProof born = DateOrder.of(rules)
                .birthDate(digits, rules.today(shop.clock().instant()))
                .map(AgeProof.BornBy::new)
                .orElseThrow(() -> new Refusal("That is no possible date of birth; type it again."));
        return decide(occasion, cashier, TYPED, terms -> {
            Requirement rule = terms.requirement();
            return Judgement.ofDocument(Verdict.of(rule.isMetBy(born) ? Reason.OK : Reason.UNDER_AGE), rule);
        });
    }

    /** What a camera or a scanner read. Throws {@link Unreadable} where it is no document. */
    public Step scanned(Occasion occasion, Member cashier, byte[] code) {
        Terms terms = termsFor(occasion);
        DocumentResult result;
        try {
            result = documents.judge(code, terms);
        } catch (Refusal noDocument) {
            throw new Unreadable(noDocument);
        }
        Step.Confirm scan = new Step.Confirm(terms.requirement());
        if (result.needsConfirmation()) {
            return scan;
        }
        return decide(
                occasion,
                cashier,
                SCANNED,
                fresh -> scan.vouchesFor(fresh.requirement())
                        ? Judgement.ofDocument(result.verdict(), terms.requirement())
                        : Judgement.refusal(Reason.AGE_NOT_PROVEN));
    }

    /** The cashier's word on whether a scanned card is genuine and shows this customer. */
    public Step.Decided confirm(Occasion occasion, Member cashier, Step.Confirm scan, boolean cardAndFaceMatch) {
        return decide(
                occasion,
                cashier,
                SCANNED,
                terms -> scan.vouchesFor(terms.requirement()) && cardAndFaceMatch
                        ? Judgement.ofDocument(Verdict.of(Reason.OK), terms.requirement())
                        : Judgement.refusal(Reason.DOCUMENT_NOT_CONFIRMED));
    }

    public Step.Decided refuse(Occasion occasion, Member cashier, Ground ground) {
        return decide(occasion, cashier, REFUSAL, terms -> Judgement.refusal(ground.reason()));
    }

    public Terms termsFor(Occasion occasion) {
        return shop.terms(occasion.order().sale(), shop.clock().instant());
    }

    private Step.Decided decide(Occasion occasion, Member cashier, String method, Function<Terms, Judgement> judge) {
        if (!staff.ableTo(Role.CASHIER).contains(cashier)) {
            throw new Refusal("This member of staff is disabled; sign in as another.");
        }
        // A refusal signs nothing, so it can be recorded even while the issuer key is unusable.
        BiConsumer<Finding, Row> records =
                method.equals(REFUSAL) ? (finding, row) -> {} : issuer.records().writer();
        AtomicReference<Optional<Finding>> found = new AtomicReference<>(Optional.empty());
        Check check = close(occasion, terms -> {
            Judgement judgement = judge.apply(terms);
            found.set(judgement.finding());
            return Decision.of(judgement.verdict(), method).by(cashier.name()).storing(row -> {
                judgement.finding().ifPresent(finding -> records.accept(finding, row));
                judgement.verdict().uncheckedStatus().forEach(shop.trust()::want);
            });
        });
        return new Step.Decided(
                check.id(),
                check.outcome(),
                requireNonNull(found.get())
                        .filter(finding -> check.outcome() == Outcome.PASS
                                && issuer.offers().areOn())
                        .map(finding -> () -> issuer.offers().open(check.id(), cashier.name(), finding)));
    }

    /** Closes the occasion's check if it is still open, and otherwise a new one. */
    private Check close(Occasion occasion, Function<Terms, Decision> decider) {
        return occasion.check().filter(open -> checks.decide(open, decider)).orElseGet(() -> {
            Check fresh = checks.open(occasion.apart().order());
            checks.decide(fresh, decider);
            return fresh;
        });
    }
}
