package rebus.cli.plugins;

import java.util.Map;
import rebus.api.plugin.Parameter;
import rebus.api.text.ParameterText;
import rebus.cli.terminal.Table;
import rebus.cli.terminal.Terminal;
import rebus.core.LoadedPlugin;
import rebus.core.Settings;

/** Prints each key with the value in force, its default where that differs, and its meaning. */
public final class PluginListing {
    private final Terminal terminal;
    private final Settings settings;
    private final Map<String, String> given;

    /** For settings that have been checked. */
    public PluginListing(Terminal terminal, Settings settings) {
        this.terminal = terminal;
        this.settings = settings;
        this.given = settings.asMap();
    }

    /** One plugin. */
    public void plugin(LoadedPlugin plugin) {
        terminal.say(plugin.name() + ": " + plugin.kind().label() + ", from " + plugin.jar());
        terminal.say("  " + plugin.description());
        Table table = new Table("lll");
        plugin.parameters()
                .forEach(parameter -> addRows(table, plugin.keyPrefix() + "." + parameter.name(), parameter));
        terminal.say(table);
        terminal.say("");
    }

    /** The keys that belong to no plugin. */
    public void otherSettings() {
        terminal.say("Other settings");
        Table table = new Table("lll");
        settings.sections().forEach((section, parameters) -> {
            String prefix = section.isEmpty() ? "" : section + ".";
            parameters.forEach(parameter -> addRows(table, prefix + parameter.name(), parameter));
        });
        terminal.say(table);
        terminal.say("");
    }

    private void addRows(Table table, String key, Parameter<?> parameter) {
        if (parameter.type() != Parameter.Type.NUMBERS_BY_NAME) {
            table.row(key, valueOf(key, parameter), meaningOf(parameter));
            return;
        }
        table.row(key + ".<name>", parameter.isRequired() ? "required" : "none", meaningOf(parameter));
        given.forEach((entry, value) -> {
            if (entry.startsWith(key + ".")) {
                table.row(entry, value);
            }
        });
    }

    private String valueOf(String key, Parameter<?> parameter) {
        String byDefault = parameter.defaultValue().map(ParameterText::format).orElse("");
        String value = given.getOrDefault(key, byDefault);
        if (value.isBlank()) {
            return parameter.isRequired() ? "required" : "none";
        }
        return value.equals(byDefault) || byDefault.isEmpty() ? value : value + " (default " + byDefault + ")";
    }

    private static String meaningOf(Parameter<?> parameter) {
        if (!parameter.choices().isEmpty()) {
            return parameter.meaning() + ": " + String.join(", ", parameter.choices());
        }
        boolean hasOwnRange = parameter.min() != 0 || parameter.max() < Integer.MAX_VALUE;
        return hasOwnRange
                ? parameter.meaning() + "; from " + ParameterText.format(parameter.min()) + " to "
                        + ParameterText.format(parameter.max())
                : parameter.meaning();
    }
}
