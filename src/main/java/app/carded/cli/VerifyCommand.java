package app.carded.cli;

import app.carded.check.Shop;
import app.carded.evidence.Reason;
import app.carded.evidence.Terms;
import app.carded.evidence.Verdict;
import app.carded.http.WalletListener;
import app.carded.input.Form;
import app.carded.input.InputFile;
import app.carded.input.Json;
import app.carded.input.Refusal;
import app.carded.wallet.WalletProfile;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tools.jackson.databind.JsonNode;

@Command(name = "verify", description = "Judge a saved wallet answer against its saved request. Records nothing.")
final class VerifyCommand implements Callable<Integer> {
    /** An editor may have saved the largest body as UTF-16, with its lines wrapped. */
    private static final int MAX_FILE = 3 * WalletListener.MAX_BODY;

    @Spec
    private CommandSpec spec;

    @Mixin
    private HomeOption home;

    @Mixin
    private SaleOptions sale;

    @Parameters(paramLabel = "FILE", description = "The body that the wallet posted.")
    private Path answerFile;

    @Option(names = "--request", required = true, paramLabel = "FILE", description = "The request, as JSON.")
    private Path requestFile;

    @Override
    public Integer call() {
        try (Shop shop = home.open()) {
            Terms terms = sale.terms(shop);
            JsonNode request = Json.parseObject(InputFile.text(requestFile, MAX_FILE), InputFile.nameOf(requestFile));
            Verdict verdict = judge(WalletWiring.profiles(shop), InputFile.text(answerFile, MAX_FILE), request, terms);
            spec.commandLine().getOut().println(verdict.line());
            return verdict.passed() ? Main.DONE : Main.REFUSED;
        }
    }

    private Verdict judge(List<WalletProfile> profiles, String saved, JsonNode request, Terms terms) {
        try {
            Form answer = form(saved);
            return profiles.stream()
                    .flatMap(profile -> profile.judgeSaved(answer, request, terms).stream())
                    .findFirst()
                    .orElseThrow(
                            () -> new Refusal(
                                    InputFile.nameOf(requestFile)
                                            + " is no request that the kiosk makes; it needs a presentation_definition or a dcql_query."));
        } catch (Refusal unreadable) {
            spec.commandLine().getErr().println(unreadable.sentence());
            return Verdict.of(Reason.MALFORMED);
        }
    }

    /** A form is one line, so any line breaks come from an editor or a mail. */
    private static Form form(String saved) {
        String body = saved.lines().map(String::strip).collect(Collectors.joining());
        if (body.length() > WalletListener.MAX_BODY) {
            throw new Refusal(
                    "The answer is larger than the limit of " + InputFile.size(WalletListener.MAX_BODY) + ".");
        }
        return Form.parse(body);
    }
}
