package app.carded.cli;

import app.carded.crypto.Dids;
import app.carded.crypto.VerifyingKey;
import app.carded.input.InputFile;
import app.carded.input.Misconfiguration;
import app.carded.input.Refusal;
import app.carded.input.Text;
import app.carded.issuance.RecordFile;
import app.carded.issuance.SignedRecord;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "verify", description = "Check the signatures of exported records. It needs no home and no network.")
final class CredentialVerifyCommand implements Callable<Integer> {
    private static final Pattern DID = Pattern.compile("did:(key|jwk):[A-Za-z0-9_-]+");

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "What `carded credential export` printed.")
    private Path file;

    @Option(
            names = "--issuer",
            paramLabel = "DID|FILE",
            description = "The shop's DID, or a file of its DIDs. A record by anybody else then fails. May repeat.")
    private List<String> issuers = new ArrayList<>();

    @Mixin
    private HomeOption unusedHome;

    private final Map<String, String> shopsByDid = new LinkedHashMap<>();
    private int good;
    private int bad;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        Set<VerifyingKey> expected =
                issuers.stream().flatMap(CredentialVerifyCommand::keysIn).collect(Collectors.toSet());
        RecordFile.forEach(file, jwt -> out.println(check(jwt, expected)));
        if (good + bad == 0) {
            throw new Refusal(InputFile.nameOf(file) + " holds no record; make one with `carded credential export`.");
        }
        shopsByDid.forEach((did, shop) -> out.println("Signed as " + Text.quoted(shop) + " by " + did));
        if (expected.isEmpty() && good > 0) {
            out.println("Anybody can make a key: compare that DID with the shop's own, or give it with --issuer.");
        }
        out.println(bad == 0 ? "PASS " + good + " verified" : "FAIL " + bad + " of " + (good + bad) + " not verified");
        return bad == 0 ? Main.DONE : Main.REFUSED;
    }

    private String check(String jwt, Set<VerifyingKey> expected) {
        try {
            SignedRecord record = SignedRecord.verify(jwt);
            if (!expected.isEmpty() && !expected.contains(Dids.keyOf(record.issuer()))) {
                throw new Refusal("It is signed by another issuer than the one given.");
            }
            shopsByDid.put(record.issuer(), record.shop());
            good++;
            return "ok   " + record.summary();
        } catch (Refusal wrong) {
            bad++;
            return "BAD  Record " + (good + bad) + ": " + wrong.sentence();
        }
    }

    private static Stream<VerifyingKey> keysIn(String didOrFile) {
        String text = didOrFile.startsWith("did:") ? didOrFile : InputFile.text(Path.of(didOrFile), InputFile.MIB);
        List<String> dids = DID.matcher(text).results().map(MatchResult::group).toList();
        if (dids.isEmpty()) {
            throw new Misconfiguration(
                    Text.quoted(didOrFile) + " holds no did:key; ask the shop for `carded credential issuer --all`.");
        }
        return dids.stream().map(Dids::keyOf);
    }
}
