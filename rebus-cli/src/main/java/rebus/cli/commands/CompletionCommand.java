package rebus.cli.commands;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(name = "completion", description = "Print a script that completes commands in bash and zsh.")
final class CompletionCommand implements Runnable {
    private final Invocation invocation;

    CompletionCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        String script = AutoComplete.bash(invocation.program(), Commands.commandLine(invocation));
        invocation.terminal().verbatim().print(script);
    }
}
