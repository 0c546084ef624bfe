package rebus.cli.commands;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import rebus.api.BadInputException;
import rebus.api.PluginException;
import rebus.api.text.Spelling;
import rebus.cli.terminal.Terminal;

/** Tells the user why a command failed, and chooses the exit status. */
final class Failures {
    private static final String DEBUG = "rebus.debug";

    private final String program;
    private final Terminal terminal;

    Failures(Invocation invocation) {
        program = invocation.program();
        terminal = invocation.terminal();
    }

    int report(Throwable failure) {
        int status = explain(failure);
        if (Boolean.getBoolean(DEBUG)) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            trace.toString().replace("\t", "    ").lines().forEach(terminal::warn);
        }
        return status;
    }

    /** Looks through the wrappers that the parser and thread pools put around a failure. */
    private int explain(Throwable failure) {
        if (failure instanceof ParameterException usage) {
            return badUsage(usage);
        } else if (failure instanceof BadInputException bad) {
            bad.faults().forEach(fault -> error(fault.toString()));
            return ExitStatus.BAD_INPUT;
        } else if (failure instanceof PluginException) {
            String.valueOf(failure.getMessage()).lines().forEach(this::error);
            return ExitStatus.FAULT;
        } else if (failure instanceof OutOfMemoryError) {
            error("out of memory; allow more, for example with JAVA_OPTS=-Xmx4g");
            return ExitStatus.FAULT;
        } else if (failure instanceof IOException unreachable) {
            error(describe(unreachable));
            return ExitStatus.BAD_INPUT;
        } else if (failure.getCause() != null) {
            return explain(failure.getCause());
        }
        error("a fault in the program: " + failure);
        terminal.warn("To see where it arose, run again with JAVA_OPTS=-D" + DEBUG + "=true");
        return ExitStatus.FAULT;
    }

    private int badUsage(ParameterException usage) {
        CommandSpec command = usage.getCommandLine().getCommandSpec();
        if (usage instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            error(describeUnknown(unmatched.getUnmatched().get(0), command));
        } else {
            error(String.valueOf(usage.getMessage()));
        }
        terminal.warn("Try \"" + command.qualifiedName() + " --help\".");
        return ExitStatus.BAD_INPUT;
    }

    private static String describeUnknown(String argument, CommandSpec command) {
        if (argument.startsWith("-")) {
            String option = argument.split("=", 2)[0];
            List<String> known =
                    command.options().stream().map(each -> each.longestName()).toList();
            return "there is no option \"" + option + "\"" + Spelling.suggestion(option, known);
        }
        return command.subcommands().isEmpty()
                ? "\"" + argument + "\" is one argument too many"
                : noSuchCommand(argument, command);
    }

    static String noSuchCommand(String name, CommandSpec program) {
        return "there is no command \"" + name + "\""
                + Spelling.suggestion(name, program.subcommands().keySet());
    }

    private static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + ": there is no such file or folder";
        } else if (failure instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied";
        }
        return failure.getMessage() == null ? failure.toString() : failure.getMessage();
    }

    private void error(String message) {
        terminal.warn(program + ": " + message);
    }
}
