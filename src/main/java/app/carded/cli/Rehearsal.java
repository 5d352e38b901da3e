package app.carded.cli;

import app.carded.check.Outcome;
import app.carded.practice.Scenario;
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/**
 * Runs make-believe checks before the first customer, so that their check meets loaded classes and compiled code. They
 * run on a practice kiosk of their own: the shop's journal and trust never see them.
 */
final class Rehearsal {
    private static final Duration LENGTH = Duration.ofSeconds(4);

    private final PracticeKiosk stage;
    private final Caller caller;

    private Rehearsal(PracticeKiosk stage) {
        this.stage = stage;
        this.caller = new Caller(stage.kiosk().shop());
    }

    /** A kiosk that cannot rehearse is only slower at first, so nothing that goes wrong here stops it. */
    static void before(Kiosk real) {
        try {
            Caller caller = new Caller(real.shop());
            real.shop().trust().snapshot();
            try (PracticeKiosk stage = PracticeKiosk.open("en")) {
                Thread tidy = new Thread(stage::close);
                Runtime.getRuntime().addShutdownHook(tidy);
                new Rehearsal(stage).play();
                Runtime.getRuntime().removeShutdownHook(tidy);
            }
            // Hands the rehearsal's memory back to the system.
            System.gc();
            real.checks().prepare();
            // A port that is taken is another program's, which must not get the token.
            if (real.answersOnLoopback()) {
                caller.knock();
            }
        } catch (IOException | RuntimeException unrehearsed) {
            // The first check loads what it needs itself.
        }
    }

    private void play() throws IOException {
        stage.kiosk().start();
        Collection<Scenario> adults = stage.practice().scenarios().stream()
                .filter(scenario -> scenario.expected() == Outcome.PASS)
                .collect(Collectors.toMap(Scenario::link, scenario -> scenario, (first, later) -> first))
                .values();
        long start = System.nanoTime();
        do {
            for (Scenario adult : adults) {
                JsonNode check = caller.till("/v1/checks", "{\"category\":\"alcohol\",\"reference\":\"rehearsal\"}");
                stage.practice()
                        .play(adult, check.path("links").path(adult.link()).stringValue());
                caller.till("/v1/checks/" + check.path("id").stringValue() + "?wait=1", "");
                caller.connectAsNewPhone();
            }
        } while (System.nanoTime() - start < LENGTH.toNanos());
    }
}
