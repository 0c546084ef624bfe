package rebus.cli.commands;

import java.lang.reflect.Constructor;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.TypeConversionException;
import rebus.api.BadInputException;
import rebus.api.text.Durations;

/** Finds the command that the arguments name, and runs it. */
public final class Commands {
    /** In the order of the help. Each is a {@code Runnable}, or a {@code Callable} that gives the exit status. */
    private static final List<Class<?>> ALL = List.of(
            // Planning
            PlanCommand.class,
            CheckCommand.class,
            ExplainCommand.class,
            // Other files
            ImportCommand.class,
            ExportCommand.class,
            GenerateCommand.class,
            // Live days
            SimulateCommand.class,
            CalibrateCommand.class,
            ServeCommand.class,
            // Studies
            StudyCommand.class,
            // Plugins
            PluginsCommand.class,
            NewPluginCommand.class,
            // Help
            CompletionCommand.class,
            HelpCommand.class);

    private Commands() {}

    /** Runs a command and gives its exit status. It throws nothing. */
    public static int run(Invocation invocation, String[] args) {
        int status;
        try {
            CommandLine line = commandLine(invocation, needed(args));
            status = new CommandLine.RunLast().execute(line.parseArgs(args));
        } catch (RuntimeException | Error failure) {
            status = new Failures(invocation).report(failure);
        }
        invocation.terminal().clearStatus();
        invocation.terminal().verbatim().flush();
        invocation.interruption().finish(status);
        return status;
    }

    /** The parser that knows every command. */
    static CommandLine commandLine(Invocation invocation) {
        return commandLine(invocation, ALL);
    }

    private static CommandLine commandLine(Invocation invocation, List<Class<?>> commands) {
        CommandLine line = new CommandLine(RootCommand.class, factory(invocation)).setCommandName(invocation.program());
        line.getCommandSpec().version(invocation.product().toString().replace("%", "%%"));
        commands.forEach(line::addSubcommand);
        return line.setExpandAtFiles(false) // An id may start with @.
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpLongOptionsMaxWidth(24)
                .registerConverter(Duration.class, Commands::duration)
                .registerConverter(LocalDate.class, Commands::date)
                .setOut(invocation.terminal().verbatim());
    }

    /** Only the command that is named, since making one loads the modules that it works with. */
    private static List<Class<?>> needed(String[] args) {
        for (Class<?> command : ALL) {
            if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
                return List.of(command);
            }
        }
        return ALL;
    }

    private static CommandLine.IFactory factory(Invocation invocation) {
        return new CommandLine.IFactory() {
            @Override
            public <K> K create(Class<K> type) throws Exception {
                for (Constructor<?> constructor : type.getDeclaredConstructors()) {
                    if (List.of(constructor.getParameterTypes()).equals(List.of(Invocation.class))) {
                        return type.cast(constructor.newInstance(invocation));
                    }
                }
                return CommandLine.defaultFactory().create(type);
            }
        };
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException bad) {
            throw new TypeConversionException("\"" + text + "\" is not a date; write it like 2027-03-01");
        }
    }

    private static Duration duration(String text) {
        try {
            return Durations.parse(text);
        } catch (BadInputException bad) {
            throw new TypeConversionException(bad.getMessage());
        }
    }
}
