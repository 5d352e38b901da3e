package app.carded.testing;

import static org.assertj.core.api.Assertions.assertThat;

import app.carded.cli.Main;
import app.carded.storage.Home;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;

/** One run of the command line, in this process. */
public record Cli(int status, String out, String err) {
    public static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }

    /** Runs a command on a home. */
    public static Cli on(Home home, Object... args) {
        return run(Stream.concat(Arrays.stream(args), Stream.of("--home", home.root()))
                .toArray());
    }

    public Cli succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    public String lastLine() {
        return out.lines().reduce("", (earlier, later) -> later);
    }
}
