package app.carded.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.check.Obstacle;
import app.carded.evidence.Reason;
import app.carded.input.Json;
import app.carded.practice.Practice;
import app.carded.practice.ThrowAwayHome;
import app.carded.settings.Settings;
import app.carded.storage.Home;
import app.carded.testing.Cli;
import app.carded.testing.Client;
import app.carded.testing.TestKiosk;
import app.carded.trust.Publisher;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import tools.jackson.databind.JsonNode;

/** Every name that a script, a till or a wallet may rely on. A line of the file may be added, and never removed. */
class ReleasedInterfaceTest {
    private static final Path RELEASE = Path.of("fixtures/release");
    private static final String RANDOM_PART = "(?<!known/)(?<=/)[\\w-]{20,}";

    private final Set<String> offered = new TreeSet<>();

    @Test
    void commands_flags_routes_and_fields_are_those_of_the_file() throws IOException {
        noteCommand(Commands.tree("--help").getCommandSpec());
        try (ThrowAwayHome home = new ThrowAwayHome();
                TestKiosk kiosk = TestKiosk.start(home.home().root(), "es")) {
            Practice.install(kiosk.shop());
            kiosk.shop().trust().block(Publisher.newDid());
            kiosk.shop().journal().action("", "sample", "");
            noteTillApi(kiosk.client());
            noteWalletRoutes(kiosk);
            noteOutputs(kiosk.home());
        }
        Stream.of(Reason.values()).forEach(reason -> offered.add("reason " + reason.code()));
        Stream.of(Obstacle.values()).forEach(obstacle -> offered.add("obstacle " + obstacle.code()));

        assertThat(offered).hasSameElementsAs(Files.readAllLines(RELEASE.resolve("interface.txt")));
    }

    /** A key that is no longer known is refused, so reading them all is the test. */
    @Test
    void every_settings_key_is_still_read() throws IOException {
        Settings settings =
                Settings.parse(Files.readString(RELEASE.resolve("every-setting.toml")), "every-setting.toml");

        assertThat(settings.listener().maxOpenChecks()).isEqualTo(50);
        assertThat(settings.categories()).hasSize(1);
    }

    private void noteCommand(CommandSpec command) {
        String name = "command " + command.qualifiedName();
        offered.add(name
                + command.positionalParameters().stream()
                        .map(each -> " " + each.paramLabel())
                        .collect(Collectors.joining()));
        command.options().stream()
                .filter(option -> !option.usageHelp())
                .map(OptionSpec::names)
                .flatMap(Stream::of)
                .forEach(flag -> offered.add(name + " " + flag));
        command.subcommands().values().forEach(sub -> noteCommand(sub.getCommandSpec()));
    }

    private void noteTillApi(Client till) {
        HttpResponse<String> opened =
                till.till("POST", "/v1/checks", "{\"categories\":[\"alcohol\"],\"reference\":\"1\",\"display\":false}");
        String check = "/v1/checks/" + Client.json(opened).path("id").stringValue();
        Stream.of(
                        opened,
                        till.till("POST", "/v1/checks", "{\"minimumAge\":0}"),
                        till.till("GET", check + "?wait=0", ""),
                        till.till("DELETE", check, ""),
                        till.till("GET", "/v1/health", ""))
                .forEach(reply -> noteFields("till " + route(reply), Client.json(reply)));
        till.till("GET", "/metrics", "")
                .body()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .forEach(line -> offered.add("metric " + line.split(" ", 2)[0]));
    }

    private void noteWalletRoutes(TestKiosk kiosk) {
        Client phone = kiosk.client();
        Client.Opened check = phone.open("alcohol");
        check.links().forEach((profile, link) -> offered.add("link " + profile + " " + link.split("://", 2)[0]));
        kiosk.set("counter.take_away", true);
        String kioskUrl = kiosk.shop().settings().listener().url("");
        Stream.concat(
                        Stream.of("es", "w3c", "eudi").map(profile -> check.parameter(profile, "request_uri")),
                        Stream.of(
                                check.link("page"),
                                kioskUrl + "/.well-known/openid-credential-issuer",
                                kioskUrl + "/.well-known/oauth-authorization-server"))
                .forEach(url -> offered.add("wallet " + route(phone.get(url))));
        Stream.concat(
                        Stream.of(
                                check.parameter("es", "client_id"),
                                check.parameter("w3c", "client_id"),
                                check.parameter("eu-av", "response_uri")),
                        Stream.of("token", "nonce", "credential").map(name -> kioskUrl + "/issuer/" + name))
                .forEach(url -> offered.add("wallet " + route(phone.postForm(url, ""))));
    }

    private void noteOutputs(Home home) {
        for (String command : List.of(
                "journal export --format json",
                "journal export --format json --actions",
                "trust list --json",
                "doctor --json")) {
            noteFields(
                    "json " + command,
                    Json.parse(Cli.on(home, (Object[]) command.split(" ", -1)).out(), command));
        }
        for (String command : List.of("journal export", "report refusals", "report checks --csv")) {
            offered.add("csv " + command + ": "
                    + Cli.on(home, (Object[]) command.split(" ", -1))
                            .out()
                            .lines()
                            .findFirst()
                            .orElseThrow());
        }
    }

    private void noteFields(String source, JsonNode json) {
        noteFields(source + ": ", "", json);
    }

    private void noteFields(String source, String path, JsonNode json) {
        if (json.isObject()) {
            json.forEachEntry((name, value) -> noteFields(source, path + "." + name, value));
        } else if (json.isArray() && json.path(0).isObject()) {
            json.forEach(item -> noteFields(source, path + "[]", item));
        } else {
            offered.add(source + path);
        }
    }

    private static String route(HttpResponse<String> reply) {
        return String.join(
                " ",
                reply.request().method(),
                reply.uri().getPath().replaceAll(RANDOM_PART, "{id}"),
                "" + reply.statusCode());
    }
}
