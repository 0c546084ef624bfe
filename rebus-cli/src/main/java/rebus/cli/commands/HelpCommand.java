package rebus.cli.commands;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import rebus.api.BadInputException;

@Command(name = "help", description = "Show the help of a command.")
final class HelpCommand implements Runnable {
    private final Invocation invocation;

    @Parameters(paramLabel = "COMMAND", arity = "0..1", description = "The command to explain.")
    @Nullable
    String command;

    HelpCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        CommandLine program = Commands.commandLine(invocation);
        Map<String, CommandLine> commands = program.getSubcommands();
        CommandLine subject = command == null ? program : commands.get(command);
        if (subject == null) {
            throw new BadInputException("", Failures.noSuchCommand(String.valueOf(command), program.getCommandSpec()));
        }
        subject.usage(program.getOut());
    }
}
