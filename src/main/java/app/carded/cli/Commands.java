package app.carded.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.OptionSpec;

/** The tree of commands. */
final class Commands {
    /** In the order that the help lists them. */
    private static final List<Class<?>> ALL = List.of(
            DemoCommand.class,
            InitCommand.class,
            ServeCommand.class,
            DoctorCommand.class,
            SettingsCommand.class,
            TrustCommand.class,
            VerifierCommand.class,
            AcmeCommand.class,
            VerifyCommand.class,
            DocumentCommand.class,
            StaffCommand.class,
            CredentialCommand.class,
            SchemaCommand.class,
            JournalCommand.class,
            ReportCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            ChainCommand.class,
            TillCommand.class,
            ClockCommand.class,
            AutostartCommand.class);

    private Commands() {}

    /** Building a command takes reflection, so where the arguments name one, the others are left out. */
    static CommandLine tree(String... args) {
        String first = args.length == 0 ? "" : args[0];
        List<Class<?>> named = ALL.stream()
                .filter(type ->
                        requireNonNull(type.getAnnotation(Command.class)).name().equals(first))
                .toList();
        boolean opensWindow = args.length == 0 || (first.startsWith("--home") && args.length <= 2);
        CommandLine root = new CommandLine(new RootCommand());
        (named.isEmpty() && !opensWindow ? ALL : named).forEach(root::addSubcommand);
        root.getCommandSpec()
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the release.")
                        .build());
        addHelp(root);
        return root;
    }

    private static void addHelp(CommandLine command) {
        if (command.getCommandSpec().findOption("--help") == null) {
            command.getCommandSpec()
                    .addOption(OptionSpec.builder("-h", "--help")
                            .usageHelp(true)
                            .description("Show this help.")
                            .build());
        }
        command.getSubcommands().values().forEach(Commands::addHelp);
    }

    /** The release, from the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Carded " + Objects.toString(Commands.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
