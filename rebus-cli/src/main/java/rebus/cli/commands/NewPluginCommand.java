package rebus.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rebus.api.BadInputException;
import rebus.cli.plugins.PluginProject;
import rebus.cli.terminal.Terminal;
import rebus.core.Plugins;

@Command(name = "new-plugin", description = "Start a Maven project for a plugin.", sortOptions = false)
final class NewPluginCommand implements Runnable {
    private final Invocation invocation;

    @Parameters(paramLabel = "NAME", description = "Lower-case letters, digits and hyphens, such as ride-comfort.")
    String name;

    @Option(names = "--kind", paramLabel = "KIND", description = "cost (the default), constraint, statistic or export.")
    PluginProject.Kind kind = PluginProject.Kind.COST;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "A new or empty folder.")
    Path out;

    NewPluginCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        PluginProject project = new PluginProject(name, kind);
        if (Plugins.installed().list().stream().anyMatch(plugin -> plugin.name().equals(name))) {
            throw new BadInputException(
                    "", "\"" + name + "\" is the name of a built-in plugin; choose another, such as my-" + name);
        }
        Path home = invocation
                .home()
                .orElseThrow(() -> new BadInputException(
                        "",
                        "the installation is not known; start the program through its launcher, or set -Drebus.home"));
        project.write(out, home);
        Terminal terminal = invocation.terminal();
        terminal.say("Wrote a Maven project in " + out + ". The plugin is " + out.resolve(project.source()) + ".");
        terminal.say(
                "Build it with \"mvn package\" in that folder, and copy target/" + name + ".jar to the plugin folder"
                        + invocation
                                .pluginFolder()
                                .map(folder -> ", " + folder + (Files.exists(folder) ? "" : " (create it first)"))
                                .orElse("")
                        + ".");
    }
}
